package dev.entente.api.term;

import dev.entente.api.UnsupportedFeatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Adds up multiples of terms into a {@link LinearForm}: {@code 2(x + y) - x} becomes {@code x +
 * 2y}.
 *
 * <p>A subterm may be shared many times over, and must be expanded only once. So terms wait in a
 * queue that yields the greatest first, in the natural order of terms. An application is greater
 * than its arguments, so all the multiples of a subterm are in the queue before any comes out, and
 * they are added up first.
 */
final class LinearSum {
  private record Multiple(Term term, Rational factor) implements Comparable<Multiple> {
    @Override
    public int compareTo(Multiple other) {
      return other.term.compareTo(term);
    }
  }

  private final PriorityQueue<Multiple> waiting = new PriorityQueue<>();
  private Rational constant = Rational.ZERO;

  LinearSum addConstant(Rational number) {
    constant = Numeral.requireSizeLimit(constant.add(number));
    return this;
  }

  LinearSum add(Term term, Rational factor) {
    if (term.isNumeral()) {
      return addConstant(term.number().multiply(factor));
    }
    waiting.add(new Multiple(term, factor));
    return this;
  }

  LinearSum add(LinearForm form) {
    for (int i = 0; i < form.size(); i++) {
      add(form.variable(i), form.coefficient(i));
    }
    return addConstant(form.constant());
  }

  LinearForm toForm() {
    List<Multiple> descending = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Multiple next = waiting.remove();
      Rational factor = next.factor;
      while (!waiting.isEmpty() && waiting.element().term.equals(next.term)) {
        factor = factor.add(waiting.remove().factor);
      }
      if (factor.isZero()) {
        continue;
      }
      if (LinearForm.isOperator(next.term)) {
        expand(next.term, factor);
      } else {
        descending.add(new Multiple(next.term, factor));
      }
    }
    int size = descending.size();
    Term[] variables = new Term[size];
    Rational[] coefficients = new Rational[size];
    for (int i = 0; i < size; i++) {
      variables[i] = descending.get(size - 1 - i).term;
      coefficients[i] = descending.get(size - 1 - i).factor;
    }
    return new LinearForm(variables, coefficients, constant);
  }

  private void expand(Term term, Rational factor) {
    if (term.is(Arithmetic.MULTIPLY)) {
      expandProduct(term, factor);
      return;
    }
    for (int i = 0; i < term.arity(); i++) {
      boolean subtracted = term.is(Arithmetic.SUBTRACT) && (i > 0 || term.arity() == 1);
      add(term.argument(i), subtracted ? factor.negate() : factor);
    }
  }

  private void expandProduct(Term product, Rational factor) {
    Term variable = null;
    for (int i = 0; i < product.arity(); i++) {
      Term argument = product.argument(i);
      if (argument.isNumeral()) {
        factor = Numeral.requireSizeLimit(factor.multiply(argument.number()));
      } else if (variable == null) {
        variable = argument;
      } else {
        throw new UnsupportedFeatureException("the product " + product + " is not linear");
      }
    }
    if (variable == null) {
      addConstant(factor);
    } else {
      add(variable, factor);
    }
  }
}
