package dev.entente.combination.chain;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An engine without clauses, which a test moves by hand. */
final class Stage extends PlainEnvironment implements TheoryContext {
  final ChainSolver chain;
  final List<int[]> lemmas = new ArrayList<>();
  private final List<Term> atoms = new ArrayList<>();
  private final IntList trail = new IntList();
  private final IntList conflict = new IntList();
  private final UndoTrail undo = new UndoTrail();
  private int registered;
  private int told;

  Stage(Theory theory, Term... atoms) {
    chain = (ChainSolver) theory.newSolver(this);
    Arrays.stream(atoms).forEach(this::literal);
  }

  /** Runs two theories as links, whether or not they form a chain. */
  Stage(Theory first, Theory last) {
    chain = new ChainSolver(List.of(first, last), this);
  }

  /** Makes the constraints true, and checks once. */
  Verdict step(Effort effort, Term... constraints) {
    Arrays.stream(constraints).forEach(constraint -> propagate(literal(constraint)));
    for (; registered < atoms.size(); registered++) {
      chain.register(atoms.get(registered), Literals.positive(registered));
    }
    while (told < trail.size()) {
      chain.assume(trail.get(told++));
    }
    return chain.check(effort);
  }

  /** Makes the constraints true, and checks until nothing more follows. */
  Verdict settle(Term... constraints) {
    Verdict verdict = step(Effort.PARTIAL, constraints);
    while (verdict == Verdict.LEMMAS || (verdict == Verdict.CONSISTENT && told < trail.size())) {
      verdict = step(Effort.PARTIAL);
    }
    return verdict;
  }

  void push() {
    int size = trail.size();
    undo.pushLevel();
    undo.add(() -> trail.truncate(size));
    chain.pushLevel();
  }

  void pop() {
    undo.backtrackTo(undo.level() - 1);
    told = trail.size();
    chain.backtrackTo(undo.level());
  }

  List<Integer> label(Term constraint) {
    int literal = literal(constraint);
    return List.of(chain.labels.lower(literal), chain.labels.upper(literal));
  }

  long count(String name) {
    return counter("chain." + name).value();
  }

  List<Term> conflictSet() {
    return formulas(conflict);
  }

  List<Term> reasons(Term constraint) {
    IntList reasons = new IntList();
    chain.explain(literal(constraint), reasons);
    return formulas(reasons);
  }

  private List<Term> formulas(IntList literals) {
    return Arrays.stream(literals.toArray()).mapToObj(this::formula).toList();
  }

  private Term formula(int literal) {
    Term atom = atoms.get(Literals.variable(literal));
    return Literals.isPositive(literal) ? atom : Terms.not(atom);
  }

  @Override
  public int literal(Term constraint) {
    if (constraint.is(Core.NOT)) {
      return Literals.negate(literal(constraint.argument(0)));
    }
    if (!atoms.contains(constraint)) {
      atoms.add(constraint);
    }
    return Literals.positive(atoms.indexOf(constraint));
  }

  @Override
  public boolean propagate(int literal) {
    boolean open = !isAssigned(literal);
    if (open) {
      trail.add(literal);
    }
    return open;
  }

  @Override
  public LiteralSink conflict() {
    conflict.clear();
    return conflict;
  }

  @Override
  public boolean isTrue(int literal) {
    return trail.contains(literal);
  }

  @Override
  public void onBacktrack(Runnable action) {
    undo.add(action);
  }

  @Override
  public void lemma(int... literals) {
    lemmas.add(literals);
  }

  @Override
  public Options options() {
    return Options.DEFAULTS.with("dl.propagation", "dense");
  }
}
