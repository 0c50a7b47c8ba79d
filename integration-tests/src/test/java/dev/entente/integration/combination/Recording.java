package dev.entente.integration.combination;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CombinationListener;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.ScriptReader;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One check of a formula as written, with all that the engine and the combination said of it. */
final class Recording implements CombinationListener, SearchListener {
  static final SolverFactory FACTORY = SolverFactory.discover();

  /** Examples 2, 4 and 5 of the paper, with v3 = v5 stated so that the runs are those it draws. */
  static final String NON_CONVEX =
      """
      (declare-fun f (Int) Int) (declare-const v1 Int) (declare-const v2 Int) (declare-const v3 Int)
      (declare-const v4 Int) (declare-const v5 Int) (declare-const v6 Int)
      (assert (and (not (= (f v1) (f v2))) (not (= (f v2) (f v4))) (= (f v3) v5) (= (f v1) v6)))
      (assert (and (>= v1 0) (<= v1 1) (= v5 (- v4 1)) (= v3 0) (= v4 1) (>= v2 v6) (<= v2 (+ v6 1))))
      (assert (= v3 v5))
      """;

  /** Arithmetic makes x, y and z equal; w is free. */
  static final String CYCLE =
      """
      (declare-fun p (Real) Bool) (declare-const x Real) (declare-const y Real) (declare-const z Real)
      (declare-const w Real)
      (assert (and (<= x y) (<= y z) (<= z x) (<= w 9) (p x) (p y) (p z) (p w)))
      """;

  /** An event of the combination: its kind, its path, and its inference if it has one. */
  record Event(String kind, List<Step> path, Inference inference) {
    List<String> pathNames() {
      return path.stream().map(step -> name(step.literal())).toList();
    }
  }

  /** A theory's conflict clause, the decisions at the time, and what the engine learned from it. */
  record Lesson(Set<Integer> conflict, Set<Integer> decisions, Set<Integer> learned) {}

  final List<Event> events = new ArrayList<>();
  final List<Map<String, Long>> assignments = new ArrayList<>();
  final Map<Integer, Term> atoms = new HashMap<>();
  final List<Set<Integer>> lemmas = new ArrayList<>();
  final List<Lesson> lessons = new ArrayList<>();
  final List<Term> decided = new ArrayList<>();
  final Solver solver;
  final Answer answer;
  private final List<Integer> decisions = new ArrayList<>();
  private boolean lessonOpen;

  Recording(String script, String settings, Object... hooks) {
    Options options =
        Options.DEFAULTS
            .with("simplify", "false")
            .with("preprocess", "false")
            .with("check-model", "true");
    for (String setting : settings.split(" ", -1)) {
      options = options.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    solver = FACTORY.newSolver(options).attach(this);
    Stream.of(hooks).forEach(solver::attach);
    ScriptReader reader =
        new ScriptReader(
            new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)),
            FACTORY.signatures());
    for (Optional<Command> next = reader.next(); next.isPresent(); next = reader.next()) {
      if (next.get() instanceof Command.Assert assertion) {
        solver.add(assertion.formula());
      }
    }
    answer = solver.check();
  }

  /** An interface equality or its negation, as {@code v1=v4} or {@code v1!=v4}. */
  static String name(Term literal) {
    Term atom = literal.is(Core.NOT) ? literal.argument(0) : literal;
    return atom.arguments().stream()
        .map(Term::toString)
        .sorted()
        .collect(Collectors.joining(atom.equals(literal) ? "=" : "!="));
  }

  long count(String statistic) {
    return solver.statistics().get(statistic);
  }

  List<Event> events(String kind) {
    return events.stream().filter(event -> event.kind().equals(kind)).toList();
  }

  Term formula(int literal) {
    Term atom = atoms.getOrDefault(Literals.variable(literal), Terms.TRUE);
    return Literals.isPositive(literal) ? atom : Terms.not(atom);
  }

  private static Set<Integer> set(int[] literals) {
    return Arrays.stream(literals).boxed().collect(Collectors.toSet());
  }

  @Override
  public void deduced(List<Step> path, Inference deduction) {
    events.add(new Event("deduced", path, deduction));
  }

  @Override
  public void refuted(List<Step> path, Inference conflict) {
    events.add(new Event("refuted", path, conflict));
  }

  @Override
  public void satisfied(List<Step> path) {
    events.add(new Event("satisfied", path, null));
  }

  @Override
  public void assignmentFinished(Map<String, Long> counts) {
    assignments.add(counts);
  }

  @Override
  public void atomAdded(int literal, Term atom) {
    atoms.put(Literals.variable(literal), atom);
  }

  @Override
  public void lemmaAdded(int[] clause) {
    lemmas.add(set(clause));
  }

  @Override
  public void decided(int literal) {
    decisions.add(literal);
    decided.add(formula(literal));
  }

  @Override
  public void backjumped(int level) {
    decisions.subList(level, decisions.size()).clear();
  }

  @Override
  public void theoryConflict(int[] clause) {
    lessons.add(new Lesson(set(clause), Set.copyOf(decisions), new HashSet<>()));
    lessonOpen = true;
  }

  @Override
  public void learned(int[] clause) {
    if (lessonOpen) {
      lessons.get(lessons.size() - 1).learned().addAll(set(clause));
    }
    lessonOpen = false;
  }
}
