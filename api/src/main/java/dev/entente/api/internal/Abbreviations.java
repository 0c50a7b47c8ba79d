package dev.entente.api.internal;

import dev.entente.api.EntenteException;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Divisible;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;

/**
 * Tells whether a term still needs rewriting before a theory may see it. An <em>abbreviation</em>
 * is a standard symbol that a {@link Rewriter} always expresses by others, such as {@code =>} or
 * {@code mod}. A theory would misread one: an implication as a conjunction, a remainder as a
 * variable. An instance caches its result for each term that it has looked through.
 */
public final class Abbreviations extends TermWalk<Boolean> {
  /** Starts with no term known. */
  public Abbreviations() {}

  /** Whether a theory's formula is an atom that can be used as it is, without rewriting. */
  public boolean isPlainAtom(Term formula) {
    boolean equality = formula.is(Core.EQ);
    return formula.sort().isBool()
        && (equality || (!Atoms.isConnective(formula) && !formula.isVariable()))
        && !valueOf(formula);
  }

  /** Whether there is an abbreviation anywhere in the term. */
  @Override
  protected Boolean leave(Term term) {
    boolean found = isAbbreviation(term) || isUnfoldedProduct(term);
    for (int i = 0; !found && i < term.arity(); i++) {
      found = known(term.argument(i));
    }
    return found;
  }

  /** Refuses a term, such as a plugin's rewriting has made, with an abbreviation at its top. */
  public static void requireNoneAtTop(Term term) {
    if (isAbbreviation(term)) {
      throw new EntenteException(
          "a plugin has made the term " + term + ", which is not rewritten: use Rewriter.apply");
    }
  }

  private static boolean isAbbreviation(Term term) {
    if (term.symbol() instanceof Core symbol) {
      return symbol == Core.IMPLIES
          || symbol == Core.XOR
          || symbol == Core.DISTINCT
          || (symbol == Core.EQ && term.arity() > 2);
    }
    if (term.symbol() instanceof Arithmetic symbol) {
      return symbol == Arithmetic.DIVIDE
          || symbol == Arithmetic.MOD
          || symbol == Arithmetic.POWER
          || symbol == Arithmetic.IS_INT
          || (symbol == Arithmetic.DIV && !dividesByOnePositiveNumber(term))
          || (term.arity() > 2 && term.sort().isBool());
    }
    return term.symbol() instanceof Divisible;
  }

  private static boolean dividesByOnePositiveNumber(Term quotient) {
    Term divisor = quotient.argument(1);
    return quotient.arity() == 2 && divisor.isNumeral() && divisor.number().signum() > 0;
  }

  /** Rewriting leaves only products of a numeral and a term, and refuses what is not linear. */
  private static boolean isUnfoldedProduct(Term term) {
    return term.is(Arithmetic.MULTIPLY) && (term.arity() != 2 || !term.argument(0).isNumeral());
  }
}
