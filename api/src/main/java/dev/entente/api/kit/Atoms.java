package dev.entente.api.kit;

import dev.entente.api.term.Core;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;

/**
 * Static methods that tell atoms from connectives, and that put the sides of an equality in a fixed
 * order, so that {@code x = y} and {@code y = x} become the same atom.
 */
public final class Atoms {
  private Atoms() {}

  /** The atom itself; but the sides of an equality are put in one fixed order. */
  public static Term oriented(Term atom) {
    boolean swapped = atom.is(Core.EQ) && atom.argument(0).compareTo(atom.argument(1)) < 0;
    return swapped ? Terms.eq(atom.argument(1), atom.argument(0)) : atom;
  }

  /** Whether a term is a formula that some theory must decide. */
  public static boolean isAtom(Term term) {
    return term.sort().isBool() && !term.isConstant() && !isConnective(term);
  }

  /** Whether a formula is a truth value, or is made of other formulas by a symbol of Core. */
  public static boolean isConnective(Term formula) {
    return formula.symbol() instanceof Core
        && (formula.arity() == 0 || formula.argument(0).sort().isBool());
  }

  /** Whether the atom is an equality between formulas, as a theory asks for a Boolean argument. */
  public static boolean equatesFormulas(Term atom) {
    return atom.is(Core.EQ) && atom.argument(0).sort().isBool();
  }

  /**
   * The term itself.
   *
   * @throws SortException if it is not a formula
   */
  public static Term requireFormula(Term term) {
    if (!term.sort().isBool()) {
      throw new SortException(
          "a formula must have sort Bool, but " + term + " has sort " + term.sort());
    }
    return term;
  }
}
