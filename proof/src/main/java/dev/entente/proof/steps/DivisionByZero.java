package dev.entente.proof.steps;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewriting turns a division by zero into an internal function of the dividend. A proof defines
 * that function as the division that it stands for.
 */
public final class DivisionByZero {
  private DivisionByZero() {}

  /** The division that a symbol stands for; null if it is no such function. */
  public static @Nullable Arithmetic divisionOf(Symbol symbol) {
    if (symbol instanceof FunctionSymbol function && function.isInternal()) {
      for (Arithmetic division : List.of(Arithmetic.DIVIDE, Arithmetic.DIV, Arithmetic.MOD)) {
        if (function.spelling().equals(division.spelling() + "0")) {
          return division;
        }
      }
    }
    return null;
  }
}
