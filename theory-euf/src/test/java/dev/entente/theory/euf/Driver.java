package dev.entente.theory.euf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.egraph.CongruenceSolver;
import dev.entente.theory.euf.egraph.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plays the engine's part for one solver, and records what the solver says. */
final class Driver extends Surroundings implements TheoryContext {
  final TheorySolver solver;
  final List<Term> atoms = new ArrayList<>();
  final List<Integer> trail = new ArrayList<>();
  final List<Integer> conflict = new ArrayList<>();
  final List<List<Integer>> hints = new ArrayList<>();

  /** For each propagated literal, how many literals had been assumed by then. */
  final Map<Integer, Integer> propagatedAt = new LinkedHashMap<>();

  private final List<Integer> levelStarts = new ArrayList<>();
  private int registered;
  private int told;

  Driver(Options chosen) {
    options = chosen;
    solver = new EufTheory().newSolver(this);
  }

  Driver(Nodes nodes) {
    options = Options.DEFAULTS;
    solver = new CongruenceSolver(this, nodes, true);
  }

  int assume(Term formula) {
    boolean negated = formula.is(Core.NOT);
    int literal = Literals.negateUnless(!negated, literal(negated ? formula.argument(0) : formula));
    trail.add(literal);
    return literal;
  }

  /** Checks until the solver has heard all atoms and literals, its own too. */
  Verdict check() {
    Verdict verdict;
    do {
      for (; registered < atoms.size(); registered++) {
        solver.register(atoms.get(registered), Literals.positive(registered));
      }
      for (; told < trail.size(); told++) {
        solver.assume(trail.get(told));
      }
      verdict = solver.check(Effort.PARTIAL);
    } while (verdict == Verdict.CONSISTENT && (told < trail.size() || registered < atoms.size()));
    return verdict;
  }

  int level() {
    return levelStarts.size();
  }

  void push() {
    assertThat(check()).isEqualTo(Verdict.CONSISTENT);
    levelStarts.add(trail.size());
    solver.pushLevel();
  }

  void backtrackTo(int level) {
    told = levelStarts.get(level);
    levelStarts.subList(level, levelStarts.size()).clear();
    trail.subList(told, trail.size()).clear();
    propagatedAt.keySet().retainAll(trail);
    solver.backtrackTo(level);
  }

  List<Integer> explain(int literal) {
    List<Integer> reasons = new ArrayList<>();
    solver.explain(literal, reasons::add);
    return reasons;
  }

  List<Set<Integer>> deductions() {
    List<Set<Integer>> pairs = new ArrayList<>();
    EqualityDeduction deduction = solver.capability(EqualityDeduction.class).orElseThrow();
    boolean more = true;
    while (more) {
      more = deduction.deduce(Effort.PARTIAL, (one, other) -> pairs.add(Set.of(one, other)));
    }
    return pairs;
  }

  List<Set<Integer>> objections(int... proposed) {
    List<Set<Integer>> pairs = new ArrayList<>();
    CandidateModel model = solver.capability(CandidateModel.class).orElseThrow();
    int[] own = new int[proposed.length];
    model.partition(own);
    model.objections(own, proposed, (one, other) -> pairs.add(Set.of(one, other)));
    return pairs;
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
    propagatedAt.put(literal, told);
    return trail.add(literal);
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.contains(literal);
  }

  @Override
  public int literal(Term atom) {
    int known = atoms.indexOf(atom);
    if (known < 0 && atom.is(Core.EQ)) {
      known = atoms.indexOf(Terms.eq(atom.argument(1), atom.argument(0)));
    }
    if (known < 0) {
      atoms.add(atom);
    }
    return Literals.positive(known < 0 ? atoms.size() - 1 : known);
  }

  @Override
  public void lemma(int... literals) {
    throw new AssertionError("congruence closure needs no lemma");
  }

  @Override
  public void hint(int... literals) {
    hints.add(Arrays.stream(literals).boxed().toList());
  }

  @Override
  public void onBacktrack(Runnable action) {
    throw new AssertionError("the solver keeps its own trail");
  }
}
