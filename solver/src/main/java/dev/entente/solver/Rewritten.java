package dev.entente.solver;

import dev.entente.api.EntenteException;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Divisible;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;

/**
 * Refuses the terms that no {@link Rewriter} leaves. Only a plugin can bring one in, and it would
 * be misread: an implication as a conjunction, a remainder as a variable.
 */
final class Rewritten {
  private Rewritten() {}

  /** Looks at the top of the term alone. */
  static void require(Term term) {
    if (term.arity() > 0 && isAbbreviation(term)) {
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
}
