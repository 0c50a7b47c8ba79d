package dev.entente.theory.lra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs one solver by hand, and holds everything that it says against {@link FourierMotzkin}. */
final class Session extends PlainEnvironment implements TheoryContext {
  final TheorySolver solver = new LraTheory().newSolver(this);
  final List<Integer> assumed = new ArrayList<>();
  final List<Integer> conflict = new ArrayList<>();
  final List<int[]> lemmas = new ArrayList<>();
  boolean stopping;

  private final List<Term> atoms = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();
  private final List<Integer> propagated = new ArrayList<>();

  /** For each literal that was propagated, how many were assumed at the time. */
  private final Map<Integer, Integer> times = new LinkedHashMap<>();

  private int registered;

  int register(Term atom) {
    int literal = literal(atom);
    registerNewAtoms();
    return literal;
  }

  int assume(Term atom) {
    return assume(register(atom));
  }

  int assume(int literal) {
    assumed.add(literal);
    solver.assume(literal);
    return literal;
  }

  int atomCount() {
    return atoms.size();
  }

  int level() {
    return levels.size();
  }

  void push() {
    levels.add(assumed.size());
    solver.pushLevel();
  }

  void backtrackTo(int level) {
    assumed.subList(levels.get(level), assumed.size()).clear();
    levels.subList(level, levels.size()).clear();
    times.keySet().retainAll(assumed);
    solver.backtrackTo(level);
  }

  /** Checks until nothing more is propagated. */
  Verdict check(Effort effort) {
    Verdict verdict = solver.check(effort);
    registerNewAtoms();
    if (verdict == Verdict.CONFLICT) {
      assertThat(assumed).containsAll(conflict);
      assertInconsistent(conflict);
      propagated.clear();
    }
    if (propagated.isEmpty()) {
      return verdict;
    }
    propagated.forEach(this::assume);
    propagated.clear();
    return verdict == Verdict.CONSISTENT ? check(effort) : verdict;
  }

  List<Integer> explain(int literal) {
    List<Integer> reasons = new ArrayList<>();
    solver.explain(literal, reasons::add);
    return reasons;
  }

  void checkExplanations() {
    times.forEach(
        (literal, time) -> {
          List<Integer> reasons = explain(literal);
          assertThat(assumed.subList(0, time)).containsAll(reasons);
          reasons.add(Literals.negate(literal));
          assertInconsistent(reasons);
        });
  }

  /** The model, which must satisfy every assumed literal. */
  Model model() {
    ModelBuilder builder = new ModelBuilder();
    solver.buildModel(builder);
    Model model = builder.build();
    assertThat(model.evaluate(formulas(assumed))).allMatch(Term::isTrue);
    return model;
  }

  private void assertInconsistent(List<Integer> literals) {
    assertThat(FourierMotzkin.isSatisfiable(formulas(literals))).as("%s", literals).isFalse();
  }

  private List<Term> formulas(List<Integer> literals) {
    List<Term> formulas = new ArrayList<>();
    for (int literal : literals) {
      Term atom = atoms.get(Literals.variable(literal));
      formulas.add(Literals.isPositive(literal) ? atom : Terms.not(atom));
    }
    return formulas;
  }

  private void registerNewAtoms() {
    for (; registered < atoms.size(); registered++) {
      solver.register(atoms.get(registered), Literals.positive(registered));
    }
  }

  @Override
  public LiteralSink conflict() {
    conflict.clear();
    return conflict::add;
  }

  @Override
  public boolean propagate(int literal) {
    if (isAssigned(literal)) {
      return false;
    }
    times.put(literal, assumed.size());
    return propagated.add(literal);
  }

  @Override
  public boolean isTrue(int literal) {
    return assumed.contains(literal) || propagated.contains(literal);
  }

  @Override
  public int literal(Term atom) {
    if (!atoms.contains(atom)) {
      atoms.add(atom);
    }
    return Literals.positive(atoms.indexOf(atom));
  }

  @Override
  public void lemma(int... literals) {
    assertInconsistent(Arrays.stream(literals).map(Literals::negate).boxed().toList());
    lemmas.add(literals);
  }

  @Override
  public void onBacktrack(Runnable action) {
    throw new UnsupportedOperationException("the simplex keeps its own trail");
  }

  @Override
  public boolean shouldStop() {
    return stopping;
  }
}
