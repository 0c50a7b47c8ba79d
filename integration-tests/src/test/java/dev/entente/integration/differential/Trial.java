package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.integration.proofs.ProofChecker;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One problem, run by Entente and judged by an {@link Oracle}. The oracle answers first, unless the
 * problem has bit-vectors: their models are slow to find, so the oracle is offered a {@link
 * Witness}.
 */
final class Trial {
  /** What can go wrong. A failure is shrunk only to others of its kind. */
  enum Fault {
    WRONG_ANSWER,
    WRONG_PROOF,
    WRONG_CORE,
    WRONG_OPTIMUM,
    WRONG_INTERPOLANT,
    UNKNOWN,
    ERROR
  }

  record Failure(Fault fault, String detail) {}

  private final Oracle oracle;
  private final String script;
  private final Run run;
  private final List<Answer> answers = new ArrayList<>();
  private final long workLimit;
  private final List<ProofChecker.Verdict> proofVerdicts = new ArrayList<>();
  private final boolean mayLackMinimisation;
  private final Set<String> kindsOfOptima = new HashSet<>();
  private int lostAnswers;
  private boolean undecided;
  private boolean outOfWork;
  private Failure failure;
  private InterpolationTrial interpolation;

  /** What Entente last refuted. More formulas are refuted too, and hardly easier for the oracle. */
  private List<Expr> lastRefuted;

  private Answer answerToLastRefuted;

  Trial(Problem problem, SolverFactory factory, Oracle oracle) {
    this.oracle = oracle;
    List<Query> queries = problem.queries();
    List<Answer> expected =
        problem.logic().hasBitVectors()
            ? Collections.nCopies(queries.size(), null)
            : queries.stream().map(query -> decide(query.formulas())).toList();
    script = problem.script(expected);
    run = new Run(script, problem.settings(), factory);
    workLimit =
        Long.parseLong(problem.settings().getOrDefault(SolverOptions.WORK_LIMIT.key(), "0"));
    mayLackMinimisation =
        "gdpll".equals(problem.settings().get(SolverOptions.ENGINE.key()))
            || factory.equals(Plugins.FACTORY);
    for (int i = 0; i < queries.size() && failure == null; i++) {
      judge(queries.get(i), expected.get(i));
    }
    checkProofs(problem, factory);
    checkInterpolants(problem, factory);
  }

  private void checkInterpolants(Problem problem, SolverFactory factory) {
    if (failure == null && answers.contains(Answer.UNSAT) && InterpolationTrial.suits(problem)) {
      interpolation = new InterpolationTrial(problem, answers, factory, oracle);
      lostAnswers += interpolation.lostAnswers();
      interpolation
          .fault()
          .ifPresent(fault -> failure = new Failure(Fault.WRONG_INTERPOLANT, fault));
    }
  }

  private void checkProofs(Problem problem, SolverFactory factory) {
    if (failure == null) {
      ProofTrial proofs = new ProofTrial(problem, script, answers, factory);
      lostAnswers += proofs.lostAnswers();
      proofVerdicts.addAll(proofs.verdicts());
      proofs.failure().ifPresent(detail -> failure = new Failure(Fault.WRONG_PROOF, detail));
    }
  }

  /** What the checker said of the proof of each unsat. */
  List<ProofChecker.Verdict> proofVerdicts() {
    return proofVerdicts;
  }

  /** How often a check that has an answer was left without one, with proofs or interpolants on. */
  int lostAnswers() {
    return lostAnswers;
  }

  private Answer decide(List<Expr> formulas) {
    return oracle.decide(Plugins.standard(formulas));
  }

  private Answer decide(List<Expr> formulas, Answer claimed, String values) {
    if (claimed == Answer.SAT) {
      boolean confirmed = decide(new Witness(formulas, values).instance()) == Answer.SAT;
      return confirmed ? Answer.SAT : decide(formulas);
    }
    if (lastRefuted == null || !formulas.containsAll(lastRefuted)) {
      lastRefuted = formulas;
      answerToLastRefuted = decide(formulas);
    }
    return answerToLastRefuted;
  }

  /** The oracle's answer is null if it has not been asked yet. */
  private void judge(Query query, Answer known) {
    String response = run.nextResponse();
    boolean asksForCore = known == null || known == Answer.UNSAT;
    String core = asksForCore && !query.named().isEmpty() ? run.nextResponse() : "()";
    String failed = asksForCore && !query.assumptions().isEmpty() ? run.nextResponse() : "()";
    boolean asksForValues = known == null && !Witness.unknowns(query.formulas()).isEmpty();
    String values = asksForValues ? run.nextResponse() : "()";
    OptimumCheck optima = new OptimumCheck(query, run, this::decide);
    if (response.equals("unknown") && mayBeUnknown(query)) {
      outOfWork = true;
      judgeOptima(optima, Answer.UNKNOWN);
      answers.add(Answer.UNKNOWN);
      return;
    }
    if (!response.equals("sat") && !response.equals("unsat")) {
      fail(response.equals("unknown") ? Fault.UNKNOWN : Fault.ERROR, response);
      return;
    }
    Answer answer = response.equals("sat") ? Answer.SAT : Answer.UNSAT;
    if (answer == Answer.SAT && values.startsWith("(error")) {
      fail(Fault.ERROR, values);
      return;
    }
    Answer expected = known == null ? decide(query.formulas(), answer, values) : known;
    boolean refuted = expected == Answer.UNSAT;
    if (expected == Answer.UNKNOWN
        || (refuted && answer == Answer.SAT && Oracle.missesFiniteModels(query.formulas()))) {
      undecided = true;
    } else if (answer != expected) {
      fail(Fault.WRONG_ANSWER, response + ", but the oracle says " + expected);
    } else if (refuted && (core.startsWith("(error") || failed.startsWith("(error"))) {
      fail(Fault.ERROR, core + " " + failed);
    } else if (refuted) {
      judgeCore(query, core, failed);
    } else {
      judgeOptima(optima, answer);
    }
    answers.add(answer);
  }

  private boolean mayBeUnknown(Query query) {
    return (workLimit > 0 && run.statistic("work") >= workLimit)
        || (!query.objectives().isEmpty() && mayLackMinimisation);
  }

  private void judgeOptima(OptimumCheck optima, Answer answer) {
    optima.fault(answer).ifPresent(detail -> fail(Fault.WRONG_OPTIMUM, detail));
    undecided |= optima.isUndecided();
    kindsOfOptima.addAll(optima.kinds());
  }

  /** The core and the failed assumptions must be unsatisfiable with the unnamed assertions. */
  private void judgeCore(Query query, String core, String failed) {
    List<Expr> blamed = new ArrayList<>(query.unnamed());
    Map<String, Expr> offered = new HashMap<>(query.named());
    query.assumptions().forEach(literal -> offered.put(literal.toString(), literal));
    for (String item : items(core + failed)) {
      if (!offered.containsKey(item)) {
        fail(Fault.WRONG_CORE, item + " is no part of the check");
        return;
      }
      blamed.add(offered.get(item));
    }
    Answer answer = offered.isEmpty() ? Answer.UNSAT : decide(blamed);
    undecided |= answer == Answer.UNKNOWN;
    if (answer == Answer.SAT) {
      fail(Fault.WRONG_CORE, "the oracle finds a model of " + core + " under " + failed);
    }
  }

  private static List<String> items(String lists) {
    Pattern item = Pattern.compile("\\(not \\w+\\)|\\w+");
    return item.matcher(lists).results().map(match -> match.group()).toList();
  }

  private void fail(Fault fault, String detail) {
    failure = new Failure(fault, "check " + (answers.size() + 1) + ": " + detail);
  }

  String script() {
    return script;
  }

  Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** The second run, with interpolants, if the problem has had one. */
  Optional<InterpolationTrial> interpolation() {
    return Optional.ofNullable(interpolation);
  }

  /** Entente's answers, up to the first failure. */
  List<Answer> answers() {
    return answers;
  }

  /** Whether the oracle and Entente contradict each other. */
  boolean isDisputed() {
    return failure != null
        && Set.of(
                Fault.WRONG_ANSWER, Fault.WRONG_CORE, Fault.WRONG_OPTIMUM, Fault.WRONG_INTERPOLANT)
            .contains(failure.fault());
  }

  /** Whether the oracle left an answer or a core unconfirmed. */
  boolean isUndecided() {
    return undecided;
  }

  /** Whether a check used up the limit on work that the problem has. */
  boolean isOutOfWork() {
    return outOfWork;
  }

  /** Which kinds of optimum the oracle was asked about, such as attained and unbounded. */
  Set<String> kindsOfOptima() {
    return kindsOfOptima;
  }

  long statistic(String name) {
    return run.statistic(name);
  }
}
