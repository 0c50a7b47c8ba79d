package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Parser;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs a problem again with interpolants for a {@link RandomCut} of each unsatisfiable check, and
 * has an {@link Oracle} judge them.
 *
 * <p>The generated assertions share nearly all their symbols, which makes interpolation trivial. So
 * they are put into groups, and each group gets its own copies of most constants, with equalities
 * that tie the copies to the originals. No answer changes by that.
 */
final class InterpolationTrial {
  private static final int GROUPS = 4;
  private static final Set<Step.Kind> KEPT = Set.of(Step.Kind.PUSH, Step.Kind.POP, Step.Kind.CHECK);

  /** An interpolant whose tree is larger is not put to the oracle. */
  private static final int MOST_NODES = 50_000;

  private final Oracle oracle;
  private final Logic logic;
  private final Dice dice;
  private final Map<String, Integer> groups = new HashMap<>();
  private final Map<String, Boolean> copied = new HashMap<>();
  private final Parser parser;
  private final String script;
  private final Run run;
  private String fault;
  private int confirmed;
  private int lostAnswers;
  private int nodes;

  /** Takes the answers that the problem's checks are known to have. */
  InterpolationTrial(Problem given, List<Answer> answers, SolverFactory factory, Oracle oracle) {
    this.oracle = oracle;
    logic = given.logic();
    dice = new Dice(given.steps().toString().hashCode());
    Problem problem = withGroups(given);
    List<RandomCut> cuts = new ArrayList<>();
    problem.queries().forEach(query -> cuts.add(new RandomCut(query, groups, dice)));
    script = scriptOf(problem, answers, cuts);
    parser = new Parser(factory.signatures());
    parser.formulas(
        script.lines().filter(line -> line.startsWith("(declare")).collect(Collectors.joining()));
    Map<String, String> settings = problem.settingsWithoutLatticeConflicts();
    run = new Run(script, settings, factory);
    boolean mayGiveUp = settings.containsKey(SolverOptions.WORK_LIMIT.key());
    for (int i = 0; i < answers.size() && fault == null; i++) {
      String answer = run.nextResponse();
      String response = answers.get(i) == Answer.UNSAT ? run.nextResponse() : null;
      if (answers.get(i) == Answer.UNKNOWN || (answer.equals("unknown") && mayGiveUp)) {
        lostAnswers += answers.get(i) == Answer.UNKNOWN ? 0 : 1;
        continue;
      }
      if (!answer.equals(answers.get(i).toString())) {
        fault = "with interpolants, the answer is " + answer;
      } else if (response != null && response.startsWith("(error")) {
        fault = isExcused(response, mayGiveUp) ? null : response;
      } else if (response != null) {
        judge(cuts.get(i), response);
      }
    }
  }

  /** Whether a problem is one that interpolants are checked for. */
  static boolean suits(Problem problem) {
    return !problem.logic().hasBitVectors()
        && !problem.logic().hasDatatypes()
        && problem.steps().stream()
            .allMatch(step -> Plugins.standard(step.formulas()).equals(step.formulas()));
  }

  private boolean isExcused(String error, boolean mayGiveUp) {
    return (logic.hasArrays() && error.contains("arrays cannot interpolate"))
        || (mayGiveUp && error.contains("interpolation has stopped"));
  }

  private Problem withGroups(Problem problem) {
    List<Step> steps = new ArrayList<>();
    for (Step step : problem.steps()) {
      if (step.kind() == Step.Kind.ASSERT || step.kind() == Step.Kind.ASSERT_NAMED) {
        int group = dice.below(GROUPS);
        groups.put(Problem.name(steps.size()), group);
        Map<Expr, Expr> copies = new LinkedHashMap<>();
        List<Expr> conjuncts = new ArrayList<>(List.of(Expr.TRUE));
        conjuncts.add(withCopies(step.formulas().get(0), group, copies));
        copies.forEach((original, copy) -> conjuncts.add(Expr.of("=", Type.BOOL, copy, original)));
        steps.add(Step.of(Step.Kind.ASSERT_NAMED, List.of(Expr.of("and", Type.BOOL, conjuncts))));
      } else if (KEPT.contains(step.kind())) {
        steps.add(step);
      }
    }
    return problem.withSteps(steps);
  }

  private Expr withCopies(Expr term, int group, Map<Expr, Expr> copies) {
    String name = term.head() + "_" + group;
    if (term.kind() == Expr.Kind.DECLARED
        && term.arguments().isEmpty()
        && !term.type().isArray()
        && copied.computeIfAbsent(name, unused -> dice.chance(80))) {
      return copies.computeIfAbsent(
          term, unused -> new Expr(term.kind(), name, term.type(), List.of()));
    }
    return term.withArguments(
        term.arguments().stream().map(argument -> withCopies(argument, group, copies)).toList());
  }

  private static String scriptOf(Problem problem, List<Answer> answers, List<RandomCut> cuts) {
    StringBuilder script = new StringBuilder("(set-option :produce-interpolants true)\n");
    Iterator<Answer> answer = answers.iterator();
    Iterator<RandomCut> cut = cuts.iterator();
    for (String line : problem.script(answers).lines().toList()) {
      if (!line.startsWith("(get-") && !line.startsWith("(set-option")) {
        script.append(line).append('\n');
      }
      if (line.startsWith("(check-sat")) {
        String query = cut.next().command();
        script.append(answer.next() == Answer.UNSAT ? query + "\n" : "");
      }
    }
    return script.toString();
  }

  /** The response has one interpolant on each line. */
  private void judge(RandomCut cut, String firstLine) {
    List<Expr> interpolants = new ArrayList<>();
    nodes = 0;
    for (int part = 0; part < cut.size() - 1; part++) {
      String line = (part == 0 ? firstLine : run.nextResponse()).substring(1);
      String text = part == cut.size() - 2 ? line.substring(0, line.length() - 1) : line;
      interpolants.add(exprOf(parser.term(text)));
    }
    interpolants.add(Expr.FALSE);
    boolean decided = nodes <= MOST_NODES;
    for (int part = 0; part < cut.size() && decided && fault == null; part++) {
      Set<String> allowed = symbolsOf(cut.side(part, true));
      allowed.retainAll(symbolsOf(cut.side(part, false)));
      allowed.addAll(symbolsOf(cut.background()));
      List<Expr> step = new ArrayList<>(cut.formulas(part));
      step.addAll(cut.background());
      cut.children(part).forEach(child -> step.add(interpolants.get(child)));
      step.add(Expr.not(interpolants.get(part)));
      Answer answer = oracle.decide(step);
      decided = answer != Answer.UNKNOWN;
      if (!allowed.containsAll(symbolsOf(List.of(interpolants.get(part))))) {
        fault = "interpolant " + part + " has a local symbol: " + interpolants.get(part);
      } else if (answer == Answer.SAT) {
        fault = "interpolant " + part + " does not follow: " + interpolants;
      }
    }
    confirmed += decided && fault == null ? 1 : 0;
  }

  private static Set<String> symbolsOf(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(Expr::parts)
        .filter(part -> part.kind() == Expr.Kind.DECLARED)
        .map(Expr::head)
        .collect(Collectors.toSet());
  }

  private Expr exprOf(Term term) {
    Type type = typeOf(term.sort());
    if (++nodes > MOST_NODES) {
      return Expr.TRUE;
    }
    if (term.isNumeral()) {
      String fraction = term.number().numerator() + "/" + term.number().denominator();
      return new Expr(Expr.Kind.NUMBER, fraction, type, List.of());
    }
    return new Expr(
        term.symbol() instanceof FunctionSymbol ? Expr.Kind.DECLARED : Expr.Kind.STANDARD,
        term.symbol().spelling(),
        type,
        term.arguments().stream().map(this::exprOf).toList());
  }

  private static Type typeOf(Sort sort) {
    return new Type(
        sort.symbol().name(), sort.parameters().stream().map(InterpolationTrial::typeOf).toList());
  }

  /** What went wrong, followed by the script that shows it. */
  Optional<String> fault() {
    return Optional.ofNullable(fault).map(detail -> detail + "\nin the script\n" + script);
  }

  /** The number of checks whose interpolants the oracle has confirmed. */
  int confirmed() {
    return confirmed;
  }

  /** The number of checks that have an answer, but ran out of work in this run. */
  int lostAnswers() {
    return lostAnswers;
  }

  /** Whether a refutation has resolved on an atom that mixes the parts. */
  boolean reachedMixedAtoms() {
    return run.statistic("interpolation.mixed_resolutions") > 0;
  }
}
