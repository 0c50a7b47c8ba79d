package dev.entente.z3.dialect;

import dev.entente.api.script.Notation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Z3's functions that abbreviate the standard's. */
enum Operator implements Notation {
  IMPLIES("implies"),
  IFF("iff"),
  IF("if"),
  /** The Euclidean remainder, with the sign of the divisor. */
  REM("rem"),
  POWER(Power.SPELLING);

  private final String spelling;

  Operator(String spelling) {
    this.spelling = spelling;
  }

  static void addTo(Map<String, Notation> notations) {
    for (Operator operator : values()) {
      notations.put(operator.spelling, operator);
    }
  }

  @Override
  public Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result) {
    requireNoIndices(spelling, indices);
    if ((this == REM || this == POWER) && arguments.size() != 2) {
      throw new SortException(spelling + " takes 2 arguments, not " + arguments.size());
    }
    return switch (this) {
      case IMPLIES -> Terms.apply(Core.IMPLIES, arguments);
      case IFF -> Coercion.apply(Core.EQ, arguments);
      case IF -> Coercion.apply(Core.ITE, arguments);
      case REM -> remainder(Coercion.apply(Arithmetic.MOD, arguments));
      case POWER -> Power.of(Coercion.number(arguments.get(0)), Coercion.number(arguments.get(1)));
    };
  }

  static void requireNoIndices(String spelling, List<String> indices) {
    if (!indices.isEmpty()) {
      throw new SortException(spelling + " takes no index");
    }
  }

  private static Term remainder(Term modulo) {
    Term divisor = modulo.argument(1);
    return divisor.isNumeral() && divisor.number().signum() >= 0
        ? modulo
        : Terms.ite(
            Terms.ge(divisor, Terms.integer(0)), modulo, Terms.apply(Arithmetic.SUBTRACT, modulo));
  }
}
