package dev.entente.api.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes a product, quotient or power linear where an operand is a <em>choice between numerals</em>:
 * a term such as {@code (+ 1 (ite p 2 4))}, which has one of a few values in every model. The
 * operation becomes an {@code ite} with one case for each value, and the operand is a numeral in
 * each case.
 */
final class NumeralChoices {
  /** An operand with more possible values is not split. */
  private static final int MAX_VALUES = 1024;

  /** Nor is an operand whose values take more steps to list. */
  private static final int MAX_STEPS = 1 << 21;

  private final Map<Term, SortedSet<Rational>> known = new HashMap<>();
  private long steps;

  private NumeralChoices() {}

  /**
   * A rewritten binary application, split on one operand. Null if that operand is a numeral
   * already, or is no choice between numerals.
   */
  static @Nullable Term split(Term application, int position, Rewriter rewriter) {
    Term choice = application.argument(position);
    SortedSet<Rational> values = choice.isNumeral() ? null : new NumeralChoices().valuesOf(choice);
    if (values == null) {
      return null;
    }
    Term result = null;
    for (Rational value : values) {
      Term[] operands = {application.argument(0), application.argument(1)};
      operands[position] = Terms.numeral(value, choice.sort());
      Term outcome = rewriter.apply(application.symbol(), operands);
      result =
          result == null
              ? outcome
              : rewriter.apply(
                  Core.ITE, rewriter.apply(Core.EQ, choice, operands[position]), outcome, result);
    }
    return result;
  }

  /** All the values that a term can have, and perhaps more. Null if they are not few. */
  private @Nullable SortedSet<Rational> valuesOf(Term root) {
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term term = pending.element();
      if (!term.isNumeral() && !term.is(Core.ITE) && !LinearForm.isOperator(term)) {
        return null;
      }
      int before = pending.size();
      for (int i = firstOperand(term); i < term.arity(); i++) {
        if (!known.containsKey(term.argument(i))) {
          pending.push(term.argument(i));
        }
      }
      if (pending.size() == before && !known.containsKey(pending.pop())) {
        SortedSet<Rational> values = valuesFromOperands(term);
        if (isTooLarge(values)) {
          return null;
        }
        known.put(term, values);
      }
    }
    return known.get(root);
  }

  private static int firstOperand(Term term) {
    return term.is(Core.ITE) ? 1 : 0;
  }

  private boolean isTooLarge(SortedSet<Rational> values) {
    return values.size() > MAX_VALUES || steps > MAX_STEPS;
  }

  private SortedSet<Rational> valuesFromOperands(Term term) {
    if (term.isNumeral()) {
      return new TreeSet<>(List.of(term.number()));
    }
    SortedSet<Rational> values = new TreeSet<>(operand(term, firstOperand(term)));
    if (term.is(Core.ITE)) {
      values.addAll(operand(term, 2));
    } else if (term.is(Arithmetic.SUBTRACT) && term.arity() == 1) {
      values = combine(term, new TreeSet<>(List.of(Rational.ZERO)), values);
    } else {
      for (int i = 1; i < term.arity() && !isTooLarge(values); i++) {
        values = combine(term, values, operand(term, i));
      }
    }
    steps += values.size();
    return values;
  }

  private SortedSet<Rational> operand(Term term, int index) {
    return Objects.requireNonNull(known.get(term.argument(index)));
  }

  private SortedSet<Rational> combine(
      Term term, SortedSet<Rational> lefts, SortedSet<Rational> rights) {
    SortedSet<Rational> results = new TreeSet<>();
    for (Rational left : lefts) {
      for (Rational right : rights) {
        results.add(
            term.is(Arithmetic.MULTIPLY)
                ? Numeral.requireSizeLimit(left.multiply(right))
                : term.is(Arithmetic.ADD) ? left.add(right) : left.subtract(right));
      }
      steps += rights.size();
      if (isTooLarge(results)) {
        break;
      }
    }
    return results;
  }
}
