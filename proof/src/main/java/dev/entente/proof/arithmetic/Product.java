package dev.entente.proof.arithmetic;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a product of variables be one variable of a {@link LinearForm}, which would refuse the
 * product itself. Rewriting meets such products where one factor is a choice between numerals.
 */
final class Product {
  private static final String NAME = "proof.product";

  private Product() {}

  static Term wrap(Term product) {
    return Terms.apply(
        FunctionSymbol.internal(NAME, List.of(product.sort()), product.sort()), product);
  }

  /** The term that a variable of a form stands for. */
  static Term unwrap(Term variable) {
    boolean isWrapped =
        variable.symbol() instanceof FunctionSymbol function
            && function.isInternal()
            && function.spelling().equals(NAME);
    return isWrapped ? variable.argument(0) : variable;
  }

  /** A form over integer variables, as a term. */
  static Term integerTerm(LinearForm form) {
    Term[] summands = new Term[form.size()];
    for (int i = 0; i < summands.length; i++) {
      Term variable = unwrap(form.variable(i));
      List<Term> factors =
          new ArrayList<>(
              variable.is(Arithmetic.MULTIPLY) ? variable.arguments() : List.of(variable));
      if (!form.coefficient(i).equals(Rational.ONE)) {
        factors.add(0, Terms.numeral(form.coefficient(i), Sort.INT));
      }
      summands[i] =
          factors.size() == 1 ? factors.get(0) : Terms.apply(Arithmetic.MULTIPLY, factors);
    }
    return summands.length == 1 ? summands[0] : Terms.add(summands);
  }
}
