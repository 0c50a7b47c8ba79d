package dev.entente.theory.bv.preprocessing;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.theory.bv.rewriting.Flattening;
import dev.entente.theory.bv.rewriting.Polynomials;
import dev.entente.theory.bv.terms.Operator;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the words that multiply out to the same {@link Polynomials polynomial}, such as {@code x(y
 * + z)} and {@code xy + xz}, wherever they occur. Only products and the sums of products are
 * multiplied out, since their circuits cost far more than that.
 */
final class EqualPolynomials {
  /** Zero and the other constants have one polynomial in every width, so each width has a table. */
  private final Map<Sort, Map<Map<List<Term>, BigInteger>, Term>> representatives = new HashMap<>();

  /** The words that have been multiplied out. */
  private final Set<Term> expanded = new HashSet<>();

  /** The first word seen that has the polynomial of a term. Its arguments must have come first. */
  Term representative(Term term) {
    Map<List<Term>, BigInteger> polynomial = hasProduct(term) ? Polynomials.of(term) : null;
    if (polynomial == null) {
      return term;
    }
    expanded.add(term);
    Term earlier =
        representatives
            .computeIfAbsent(term.sort(), sort -> new HashMap<>())
            .putIfAbsent(polynomial, term);
    return earlier == null ? term : earlier;
  }

  private boolean hasProduct(Term term) {
    return Polynomials.isProduct(term)
        || (!expanded.isEmpty() && Flattening.isLinear(term) && hasExpandedOperand(term));
  }

  private boolean hasExpandedOperand(Term linear) {
    for (Term operand :
        linear.is(Operator.CONCAT) ? linear.argument(0).arguments() : linear.arguments()) {
      if (expanded.contains(operand)) {
        return true;
      }
    }
    return false;
  }
}
