package dev.entente.z3.dialect;

import dev.entente.api.script.Notation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on the total weight of the formulas that are true, as a comparison of a sum. {@code
 * ((_ pble 5 2 -3) p q)} is {@code 2p - 3q <= 5}: the bound comes first, and then a weight for each
 * formula. In {@code ((_ at-most 1) p q)} every weight is 1.
 */
record PseudoBoolean(String spelling, Symbol comparison, boolean isWeighted) implements Notation {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

  static void addTo(Map<String, Notation> notations) {
    for (PseudoBoolean constraint :
        List.of(
            new PseudoBoolean("at-most", Arithmetic.LE, false),
            new PseudoBoolean("at-least", Arithmetic.GE, false),
            new PseudoBoolean("pble", Arithmetic.LE, true),
            new PseudoBoolean("pbge", Arithmetic.GE, true),
            new PseudoBoolean("pbeq", Core.EQ, true))) {
      notations.put(constraint.spelling, constraint);
    }
  }

  @Override
  public Term apply(List<String> indices, List<Term> formulas, @Nullable Sort result) {
    if (formulas.isEmpty() || indices.size() != (isWeighted ? 1 + formulas.size() : 1)) {
      throw new SortException(
          spelling
              + " takes one or more formulas, and as indices a bound"
              + (isWeighted ? " and a weight for each formula" : " alone"));
    }
    Term[] summands = new Term[formulas.size()];
    for (int i = 0; i < summands.length; i++) {
      Term formula = formulas.get(i);
      if (!formula.sort().isBool()) {
        throw new SortException(
            "argument "
                + (i + 1)
                + " of "
                + spelling
                + " has sort "
                + formula.sort()
                + ", but Bool is needed");
      }
      Term truth = Coercion.number(formula);
      summands[i] = isWeighted ? Terms.multiply(number(indices.get(i + 1)), truth) : truth;
    }
    return Terms.apply(comparison, Terms.add(summands), number(indices.get(0)));
  }

  private Term number(String index) {
    if (!NUMBER.matcher(index).matches()) {
      throw new SortException("the index " + index + " of " + spelling + " is not a number");
    }
    Rational value = Rational.parse(index);
    return Terms.numeral(value, value.isInteger() ? Sort.INT : Sort.REAL);
  }
}
