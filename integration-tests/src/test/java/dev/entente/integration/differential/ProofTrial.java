package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.integration.proofs.ProofChecker;
import dev.entente.integration.proofs.ProofChecker.Verdict;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Runs a problem once more, with proofs, and has the {@link ProofChecker} judge the proof of each
 * unsat. The checker is given the assertions of the open scopes, with the assumptions as further
 * assertions. Few theories may leave holes; a plugin's symbols are unknown to the checker.
 */
final class ProofTrial {
  private static final String BEGIN = "\"proof\"";
  private static final Pattern WORD = Pattern.compile("#([bx])(\\p{XDigit}+)");
  private static final String END = "\"end\"";

  private final List<Verdict> verdicts = new ArrayList<>();
  private String failure;
  private int lostAnswers;

  /** Takes the problem's script, and the answers that Entente gave to it without proofs. */
  ProofTrial(Problem problem, String script, List<Answer> answers, SolverFactory factory) {
    if (!answers.contains(Answer.UNSAT)
        || "false".equals(problem.settings().get(SolverOptions.PRODUCE_PROOFS.key()))) {
      return;
    }
    Map<String, String> settings = problem.settingsWithoutLatticeConflicts();
    settings.put(SolverOptions.PRODUCE_PROOFS.key(), "true");
    String request = "(echo " + BEGIN + ")$0(get-proof)(echo " + END + ")";
    Run run = new Run(script.replaceAll("(?m)^\\(check-sat.*$", request), settings, factory);
    List<Query> queries = problem.queries();
    for (int i = 0; i < answers.size() && failure == null; i++) {
      run.responsesUntil(BEGIN);
      String answer = run.nextResponse();
      String proof = String.join("\n", run.responsesUntil(END));
      boolean isDecided = answers.get(i) != Answer.UNKNOWN && !answer.equals("unknown");
      lostAnswers += answers.get(i) != Answer.UNKNOWN && !isDecided ? 1 : 0;
      if (isDecided && !answer.equals(answers.get(i).toString())) {
        failure = "with proofs, the answer is " + answer;
      } else if (answer.equals("unsat")) {
        judge(problem.logic(), queries.get(i), proof);
      }
    }
  }

  private void judge(Logic logic, Query query, String proof) {
    ProofChecker.Report report =
        ProofChecker.check(forChecker(scriptOf(logic, query)), forChecker(proof));
    // The checker's concat takes two operands. It makes null of a longer one, and then crashes.
    if (proof.contains("(concat ") && report.complaint().contains("NullPointerException")) {
      verdicts.add(Verdict.UNREADABLE);
      return;
    }
    verdicts.add(report.verdict());
    if (proof.startsWith("(error")) {
      failure = proof;
    } else if (report.verdict() == Verdict.INVALID) {
      failure = "the checker rejects a proof: " + report.complaint();
    } else if (report.verdict() == Verdict.UNREADABLE && !mayBeUnreadable(logic, query)) {
      failure =
          "the checker cannot read the script, so a proof goes unchecked: " + report.complaint();
    } else if (report.verdict() == Verdict.HOLEY && !mayHaveHoles(logic, query)) {
      failure = "a proof has holes";
    }
  }

  /** Bit-vectors leave holes, and so may a constant array whose indices hold a declared sort. */
  private static boolean mayHaveHoles(Logic logic, Query query) {
    return logic.hasBitVectors()
        || query.formulas().stream()
            .flatMap(Expr::parts)
            .filter(term -> term.head().equals("const"))
            .anyMatch(array -> array.type().index().parts().anyMatch(Type::isDeclared));
  }

  /** The checker lacks a plugin's symbols, and some of those of bit-vectors. */
  private static boolean mayBeUnreadable(Logic logic, Query query) {
    return logic.hasBitVectors() || !Plugins.standard(query.formulas()).equals(query.formulas());
  }

  /** The checker knows the conversions of bit-vectors only by their older names. */
  private static String forChecker(String text) {
    return withIndexedWords(text)
        .replace("ubv_to_int", "bv2nat")
        .replaceAll("int_to_bv|int2bv", "nat2bv");
  }

  /**
   * To the checker, two occurrences of {@code #b01} are different terms, so no proof could use one.
   */
  private static String withIndexedWords(String text) {
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              int bitsPerDigit = word.group(1).equals("b") ? 1 : 4;
              BigInteger value = new BigInteger(word.group(2), 1 << bitsPerDigit);
              return "(_ bv" + value + " " + bitsPerDigit * word.group(2).length() + ")";
            });
  }

  /** The checker knows few of the logics, and needs one only for the sort of numerals. */
  private static String scriptOf(Logic logic, Query query) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "(set-logic " + (logic.hasReals() && !logic.hasIntegers() ? "QF_UFLRA" : "ALL") + ")");
    lines.addAll(Problem.declarations(query.formulas()));
    query.unnamed().forEach(formula -> lines.add("(assert " + formula + ")"));
    query
        .named()
        .forEach((name, formula) -> lines.add("(assert (! " + formula + " :named " + name + "))"));
    query.assumptions().forEach(formula -> lines.add("(assert " + formula + ")"));
    return String.join("\n", lines);
  }

  /** What the checker said of each proof. */
  List<Verdict> verdicts() {
    return verdicts;
  }

  /** The number of checks that have an answer, but ran out of work or time in this run. */
  int lostAnswers() {
    return lostAnswers;
  }

  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
