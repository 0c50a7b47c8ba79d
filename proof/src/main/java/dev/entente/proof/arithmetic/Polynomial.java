package dev.entente.proof.arithmetic;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sum of multiples of terms, read the way RESOLUTE reads it: one sum of products, and no deeper.
 * A sum inside a sum, or any difference, counts as one opaque term here. Such a term is a
 * <em>nested operation</em>, and an axiom is needed to open it.
 */
final class Polynomial {
  /** No coefficient is zero. A term is greater than its arguments. */
  private final TreeMap<Term, Rational> multiples = new TreeMap<>();

  private Rational constant = Rational.ZERO;

  /** Adds a multiple of a term. */
  Polynomial add(Rational factor, Term term) {
    if (term.is(Arithmetic.ADD)) {
      for (int i = 0; i < term.arity(); i++) {
        addProduct(factor, term.argument(i));
      }
    } else {
      addProduct(factor, term);
    }
    return this;
  }

  /** Adds a multiple of the left side of a comparison less its right side. */
  Polynomial addDifference(Rational factor, Term comparison) {
    return add(factor, comparison.argument(0)).add(factor.negate(), comparison.argument(1));
  }

  private void addProduct(Rational coefficient, Term product) {
    boolean isProduct = product.is(Arithmetic.MULTIPLY);
    List<Term> factors = new ArrayList<>(1);
    for (int i = 0; i < (isProduct ? product.arity() : 1); i++) {
      Term factor = isProduct ? product.argument(i) : product;
      Rational number = numberOf(factor);
      if (number != null) {
        coefficient = coefficient.multiply(number);
      } else {
        boolean isConversion = factor.is(Arithmetic.TO_REAL) && !isConvertedNegation(factor);
        factors.add(isConversion ? factor.argument(0) : factor);
      }
    }
    if (factors.isEmpty()) {
      constant = constant.add(coefficient);
      return;
    }
    Collections.sort(factors);
    Term key = factors.size() == 1 ? factors.get(0) : Terms.apply(Arithmetic.MULTIPLY, factors);
    Rational sum = multiples.getOrDefault(key, Rational.ZERO).add(coefficient);
    if (sum.isZero()) {
      multiples.remove(key);
    } else {
      multiples.put(key, sum);
    }
  }

  /** The value of a term that RESOLUTE takes for a number; null for any other term. */
  static @Nullable Rational numberOf(Term term) {
    if (term.is(Arithmetic.DIVIDE) && term.arity() == 2) {
      Rational numerator = signedNumberOf(term.argument(0));
      Rational denominator = signedNumberOf(term.argument(1));
      if (numerator == null || denominator == null) {
        return null;
      }
      boolean isFraction =
          numerator.isInteger() && denominator.isInteger() && denominator.signum() > 0;
      return isFraction ? numerator.divide(denominator) : null;
    }
    return signedNumberOf(term);
  }

  private static @Nullable Rational signedNumberOf(Term term) {
    boolean negated = term.is(Arithmetic.SUBTRACT) && term.arity() == 1;
    Term numeral = negated ? term.argument(0) : term;
    numeral = numeral.is(Arithmetic.TO_REAL) ? numeral.argument(0) : numeral;
    if (numeral.symbol() instanceof WrittenSymbol.Value value) {
      numeral = value.unfold(numeral);
    }
    if (!numeral.isNumeral()) {
      return null;
    }
    Rational number = numeral.number();
    if (!negated) {
      return number;
    }
    // A negative fraction is printed as a negation already, and only one is looked through.
    return number.signum() < 0 && !number.isInteger() ? null : number.negate();
  }

  /**
   * Whether a term is like {@code (to_real (- (- 1)))}. RESOLUTE takes its argument for a number,
   * but not the whole, since it looks for the minus sign only outside the conversion.
   */
  private static boolean isConvertedNegation(Term term) {
    return term.is(Arithmetic.TO_REAL)
        && numberOf(term) == null
        && numberOf(term.argument(0)) != null;
  }

  /** Whether a term is a linear operation that is opaque where it is nested. */
  static boolean isOperation(Term term) {
    if (term.is(Arithmetic.MULTIPLY)) {
      int variables = 0;
      for (int i = 0; i < term.arity(); i++) {
        variables += numberOf(term.argument(i)) == null ? 1 : 0;
      }
      return variables <= 1;
    }
    if (term.is(Arithmetic.DIVIDE)) {
      for (int i = 1; i < term.arity(); i++) {
        Rational divisor = numberOf(term.argument(i));
        if (divisor == null || divisor.isZero()) {
          return false;
        }
      }
      return true;
    }
    return term.is(Arithmetic.ADD) || term.is(Arithmetic.SUBTRACT) || isConvertedNegation(term);
  }

  /** The equation by which an axiom opens a nested operation. */
  static Term equationOf(Term operation) {
    if (operation.is(Arithmetic.DIVIDE)) {
      List<Term> factors = new ArrayList<>(operation.arguments());
      factors.add(operation);
      Term dividend = factors.remove(0);
      return Terms.eq(Terms.apply(Arithmetic.MULTIPLY, factors), dividend);
    }
    if (operation.is(Arithmetic.SUBTRACT)) {
      Term minusOne = Terms.numeral(Rational.MINUS_ONE, operation.sort());
      Term[] summands = new Term[operation.arity()];
      for (int i = 0; i < summands.length; i++) {
        boolean subtracted = i > 0 || summands.length == 1;
        summands[i] =
            subtracted ? Terms.multiply(minusOne, operation.argument(i)) : operation.argument(i);
      }
      return Terms.eq(operation, summands.length == 1 ? summands[0] : Terms.add(summands));
    }
    if (operation.is(Arithmetic.TO_REAL)) {
      Rational number = Objects.requireNonNull(numberOf(operation.argument(0)));
      Term numeral = Terms.numeral(number, operation.argument(0).sort());
      return Terms.eq(operation, Terms.apply(Arithmetic.TO_REAL, numeral));
    }
    Term one = Terms.numeral(Rational.ONE, operation.sort());
    return Terms.eq(Terms.multiply(one, operation), operation);
  }

  /**
   * Opens all nested operations, the outermost first, by adding multiples of their {@link
   * #equationOf equations}.
   *
   * @return the multiple of each operation's equation that has been added
   */
  Map<Term, Rational> openOperations() {
    Map<Term, Rational> opened = new LinkedHashMap<>();
    Term term = multiples.isEmpty() ? null : multiples.lastKey();
    for (; term != null; term = multiples.lowerKey(term)) {
      if (isOperation(term)) {
        Rational factor = Objects.requireNonNull(multiples.get(term)).negate();
        for (int i = 1; term.is(Arithmetic.DIVIDE) && i < term.arity(); i++) {
          factor = factor.divide(Objects.requireNonNull(numberOf(term.argument(i))));
        }
        addDifference(factor, equationOf(term));
        opened.put(term, factor);
        Watchdog.poll();
      }
    }
    return opened;
  }

  boolean isZero() {
    return multiples.isEmpty() && constant.isZero();
  }

  /**
   * This sum, whose operations have been opened. A product of variables is {@link Product wrapped}.
   */
  LinearForm toForm() {
    Map<Term, Rational> variables = new LinkedHashMap<>();
    for (Map.Entry<Term, Rational> multiple : multiples.entrySet()) {
      Term term = multiple.getKey();
      variables.put(term.is(Arithmetic.MULTIPLY) ? Product.wrap(term) : term, multiple.getValue());
    }
    return LinearForm.of(variables, constant);
  }
}
