package dev.entente.combination.common.probing;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import java.util.BitSet;
import java.util.List;

/**
 * The base of a {@link TheoryContext} that lets a theory's solver use atoms which the engine never
 * learns of. Nelson-Oppen, for example, hides its interface equalities in this way.
 *
 * <p>The hidden atoms are <em>private</em>. Those that the enclosing context, the <em>outside</em>,
 * has too are <em>public</em>. The solver sees both kinds in one numbering, the <em>local</em>
 * literals, which this class translates to and from the outside's. A conflict set is kept here
 * until {@link #reportConflict} passes it on. Lemmas are dropped, unless a subclass handles them.
 */
public abstract class PrivateAtomContext extends ForwardingEnvironment implements TheoryContext {
  private final TheoryContext outer;
  private final Abbreviations abbreviations = new Abbreviations();

  /** What each local variable stands for. */
  private final TermIndex formulas = new TermIndex();

  /** The local variables that stand for no atom, and so are never registered. */
  private final BitSet nonAtoms = new BitSet();

  private final IntList outerLiterals = new IntList();
  private final IntList localLiterals = new IntList();
  private final IntList conflictSet = new IntList();
  private int registered;

  /** Stands inside the given context. */
  protected PrivateAtomContext(TheoryContext outer) {
    super(outer);
    this.outer = outer;
  }

  /** Whether the outside is to decide an atom that a solver asks for. */
  protected abstract boolean isPublic(Term atom);

  /** Takes in an atom of the outside, and gives its local literal. */
  public final int adopt(Term atom, int outerLiteral) {
    int literal = privateLiteral(atom);
    if (outerLiterals.get(Literals.variable(literal)) == Literals.NONE) {
      outerLiterals.set(Literals.variable(literal), outerLiteral);
    }
    localLiterals.growTo(Literals.variable(outerLiteral) + 1, Literals.NONE);
    localLiterals.set(Literals.variable(outerLiteral), literal);
    return literal;
  }

  /** The local literal of an atom, which is private unless the outside has it too. */
  public final int privateLiteral(Term atom) {
    int variable = formulas.add(Atoms.oriented(atom));
    outerLiterals.growTo(variable + 1, Literals.NONE);
    return Literals.positive(variable);
  }

  /** Whether the outside has given this context an atom. */
  final boolean hasAdopted(Term atom) {
    int variable = formulas.find(Atoms.oriented(atom));
    return variable != TermIndex.ABSENT && outerLiterals.get(variable) != Literals.NONE;
  }

  /** The literal of the next atom that the solver lacks, or {@link Literals#NONE}. */
  public final int nextUnregistered() {
    registered = nonAtoms.nextClearBit(registered);
    return registered < formulas.size() ? Literals.positive(registered++) : Literals.NONE;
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

  /** A sink for local literals of public atoms, which passes them to a sink of the outside. */
  public final LiteralSink outward(LiteralSink sink) {
    return literal -> sink.add(outward(literal));
  }

  /** The atom of a local literal. */
  public final Term atom(int literal) {
    return formulas.term(Literals.variable(literal));
  }

  /** The last conflict set, in local literals. */
  public final IntList conflictSet() {
    return conflictSet;
  }

  /** Passes a conflict set of public literals to the outside. */
  public final Verdict reportConflict(IntList literals) {
    LiteralSink sink = outer.conflict();
    for (int i = 0; i < literals.size(); i++) {
      if (outward(literals.get(i)) == Literals.NONE) {
        throw new IllegalStateException(
            "a conflict set cites " + atom(literals.get(i)) + ", which the engine does not know");
      }
      sink.add(outward(literals.get(i)));
    }
    return Verdict.CONFLICT;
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
  public int literal(Term formula) {
    if (formula.is(Core.NOT)) {
      return Literals.negate(literal(formula.argument(0)));
    }
    if (!abbreviations.isPlainAtom(formula)) {
      int literal = privateLiteral(formula);
      nonAtoms.set(Literals.variable(literal));
      return literal;
    }
    return isPublic(formula) ? adopt(formula, outer.literal(formula)) : privateLiteral(formula);
  }

  @Override
  public final int newVariable() {
    String name = "private-variable-" + formulas.size();
    return literal(Terms.apply(FunctionSymbol.internal(name, List.of(), Sort.BOOL)));
  }

  @Override
  public void lemma(Term formula) {}

  @Override
  public final void lemma(int... literals) {}

  @Override
  public void onBacktrack(Runnable action) {
    outer.onBacktrack(action);
  }
}
