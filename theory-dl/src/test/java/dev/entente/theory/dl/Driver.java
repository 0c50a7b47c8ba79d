package dev.entente.theory.dl;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plays the engine for one solver: it keeps the assignment, and records what the solver says. */
final class Driver extends PlainEnvironment implements TheoryContext {
  final DlSolver solver;
  final List<Term> atoms = new ArrayList<>();
  final List<Integer> trail = new ArrayList<>();
  final List<Integer> conflict = new ArrayList<>();
  final List<int[]> lemmas = new ArrayList<>();

  /** For each propagated literal that stands, how many literals had been assumed before it. */
  final Map<Integer, Integer> propagated = new LinkedHashMap<>();

  boolean stop;

  private final Map<Term, Integer> literals = new HashMap<>();
  private final Set<Integer> assigned = new HashSet<>();
  private final List<Integer> levels = new ArrayList<>();
  private int registered;
  private int told;

  Driver(DlTheory.Propagation propagation) {
    super(Options.DEFAULTS.with(DlTheory.PROPAGATION, propagation));
    solver = new DlSolver(this);
  }

  int register(Term atom) {
    int literal = literal(atom);
    flush();
    return literal;
  }

  int assume(Term atom) {
    return assume(register(atom));
  }

  int assume(int literal) {
    assigned.add(literal);
    trail.add(literal);
    return literal;
  }

  /** Checks until the solver has been told all its own propagations. */
  Verdict check(Effort effort) {
    Verdict verdict;
    do {
      flush();
      verdict = solver.check(effort);
    } while (verdict == Verdict.CONSISTENT && told < trail.size());
    return verdict;
  }

  private void flush() {
    for (; registered < atoms.size(); registered++) {
      solver.register(atoms.get(registered), Literals.positive(registered));
    }
    for (; told < trail.size(); told++) {
      solver.assume(trail.get(told));
    }
  }

  int level() {
    return levels.size();
  }

  void pushLevel() {
    levels.add(trail.size());
    solver.pushLevel();
  }

  void backtrackTo(int level) {
    told = levels.get(level);
    while (trail.size() > told) {
      Integer literal = trail.remove(trail.size() - 1);
      assigned.remove(literal);
      propagated.remove(literal);
    }
    levels.subList(level, levels.size()).clear();
    solver.backtrackTo(level);
  }

  List<Integer> explain(int literal) {
    List<Integer> reasons = new ArrayList<>();
    solver.explain(literal, reasons::add);
    return reasons;
  }

  Term formula(int literal) {
    Term atom = atoms.get(Literals.variable(literal));
    return Literals.isPositive(literal) ? atom : Terms.not(atom);
  }

  Model model() {
    ModelBuilder builder = new ModelBuilder();
    solver.buildModel(builder);
    return builder.build();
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
    propagated.put(assume(literal), told);
    return true;
  }

  @Override
  public boolean isTrue(int literal) {
    return assigned.contains(literal);
  }

  @Override
  public int literal(Term atom) {
    if (literals.putIfAbsent(atom, Literals.positive(atoms.size())) == null) {
      atoms.add(atom);
    }
    return literals.get(atom);
  }

  @Override
  public void lemma(int... clause) {
    lemmas.add(clause);
  }

  @Override
  public void onBacktrack(Runnable action) {
    throw new UnsupportedOperationException("the solver keeps its own levels");
  }

  @Override
  public boolean shouldStop() {
    return stop;
  }
}
