package dev.entente.combination.common.probing;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;

/**
 * A context with atoms of its own, which the context outside never hears of. It keeps a numbering
 * of literals that covers both kinds. Lemmas stay inside and are dropped, and conflict sets wait
 * here.
 */
public abstract class Shield extends ForwardingEnvironment implements TheoryContext {
  private final TheoryContext outer;
  private final TermIndex atoms = new TermIndex();
  private final IntList outerLiterals = new IntList();
  private final IntList localLiterals = new IntList();
  private final IntList conflictSet = new IntList();
  private int registered;

  /** Shields the given context. */
  protected Shield(TheoryContext outer) {
    super(outer);
    this.outer = outer;
  }

  /** Whether an atom that is asked for is the outside's business. */
  protected abstract boolean isPublic(Term atom);

  /** Takes in an atom that the outside registers, and gives its local literal. */
  public final int adopt(Term atom, int outerLiteral) {
    int local = number(atom);
    if (outerLiterals.get(Literals.variable(local)) == Literals.NONE) {
      outerLiterals.set(Literals.variable(local), outerLiteral);
    }
    localLiterals.growTo(Literals.variable(outerLiteral) + 1, Literals.NONE);
    localLiterals.set(Literals.variable(outerLiteral), local);
    return local;
  }

  private int number(Term atom) {
    int variable = atoms.add(Atoms.oriented(atom));
    outerLiterals.growTo(variable + 1, Literals.NONE);
    return Literals.positive(variable);
  }

  /**
   * Registers with the solver the atoms of both kinds that it lacks, and tells whether there were
   * any.
   */
  public final boolean registerNewAtoms(TheorySolver solver) {
    boolean any = registered < atoms.size();
    for (; registered < atoms.size(); registered++) {
      solver.register(atoms.term(registered), Literals.positive(registered));
    }
    return any;
  }

  /** The local literal for one of the outside. */
  public final int inward(int outerLiteral) {
    return Literals.negateUnless(
        Literals.isPositive(outerLiteral), localLiterals.get(Literals.variable(outerLiteral)));
  }

  /** The outside's literal for a local one, or {@link Literals#NONE} if its atom is private. */
  public final int outward(int literal) {
    int positive = outerLiterals.get(Literals.variable(literal));
    return positive == Literals.NONE
        ? positive
        : Literals.negateUnless(Literals.isPositive(literal), positive);
  }

  /** The atom of a local literal. */
  public final Term atom(int literal) {
    return atoms.term(Literals.variable(literal));
  }

  /** The last conflict set, in local literals. */
  public final IntList conflictSet() {
    return conflictSet;
  }

  /** Passes a conflict set of public literals to the outside. */
  public final Verdict reportConflict(IntList literals) {
    LiteralSink sink = outer.conflict();
    for (int i = 0; i < literals.size(); i++) {
      sink.add(outward(literals.get(i)));
    }
    return Verdict.CONFLICT;
  }

  /** Has the solver explain a literal of the outside, in the outside's literals. */
  public final void explain(TheorySolver solver, int outerLiteral, LiteralSink reasons) {
    solver.explain(inward(outerLiteral), reason -> reasons.add(outward(reason)));
  }

  @Override
  public final LiteralSink conflict() {
    conflictSet.clear();
    return conflictSet;
  }

  @Override
  public boolean propagate(int literal) {
    return outward(literal) != Literals.NONE && outer.propagate(outward(literal));
  }

  @Override
  public boolean isTrue(int literal) {
    return outward(literal) != Literals.NONE && outer.isTrue(outward(literal));
  }

  @Override
  public final int literal(Term atom) {
    if (atom.is(Core.NOT)) {
      return Literals.negate(literal(atom.argument(0)));
    }
    return isPublic(atom) ? adopt(atom, outer.literal(atom)) : number(atom);
  }

  @Override
  public final void lemma(int... literals) {}

  @Override
  public void onBacktrack(Runnable action) {
    outer.onBacktrack(action);
  }
}
