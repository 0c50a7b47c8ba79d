package dev.entente.api.internal;

import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;

/**
 * The rule that says which theory a term belongs to. The choice of theories, purification and the
 * combinations all go by it.
 *
 * <p>An application belongs to the signature of its symbol, and is a variable to every other
 * theory: {@code x + 1} belongs to arithmetic, and EUF treats it as a variable. A constant or a
 * defined term belongs to no signature. An equality belongs to the signature of its sides' sort,
 * unless a side belongs to another signature, as in {@code f(x) = y + 1}. Such an equality is
 * <em>mixed</em>, and its sides are shared terms.
 */
public final class Ownership {
  private Ownership() {}

  /** The signature that is to decide an atom or an application; for an equality, its sort's. */
  public static Signature signatureOf(Term term) {
    return term.is(Core.EQ) ? term.argument(0).sort().signature() : term.symbol().signature();
  }

  /** Whether a theory interprets the symbol at the top of a term. */
  public static boolean interprets(Theory theory, Term term) {
    return !term.isVariable() && theory.signatures().contains(term.symbol().signature());
  }

  /** Whether a term belongs to some signature other than the given one. */
  public static boolean isForeign(Term term, Signature signature) {
    return !term.isVariable() && !term.belongsTo(signature);
  }

  /** Whether a side of an equality belongs to a signature other than that of its sort. */
  public static boolean isMixed(Term equality) {
    Signature owner = signatureOf(equality);
    return isForeign(equality.argument(0), owner) || isForeign(equality.argument(1), owner);
  }

  /** Whether an atom applies a predicate, other than equality, that a theory does not interpret. */
  public static boolean isForeignPredicate(Theory theory, Term atom) {
    return !atom.is(Core.EQ) && !atom.isVariable() && !interprets(theory, atom);
  }

  /**
   * Whether an atom is no concern of a theory: another theory's predicate, or the truth value of a
   * formula that the theory does not interpret. Every theory can decide any other equality.
   */
  public static boolean isForeignAtom(Theory theory, Term atom) {
    if (Atoms.equatesFormulas(atom)) {
      return !interprets(theory, atom.argument(0)) && !interprets(theory, atom.argument(1));
    }
    return !atom.is(Core.EQ) && !interprets(theory, atom);
  }
}
