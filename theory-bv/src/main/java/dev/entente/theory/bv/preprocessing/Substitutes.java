package dev.entente.theory.bv.preprocessing;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Words;
import java.util.List;

/** Makes the new constants that take the place of an eliminated one. */
final class Substitutes {
  private Substitutes() {}

  /** A constant is eliminated only once, so a name that is made from its own is new. */
  static Term of(Term constant, String role, int width) {
    boolean isInternal = ((FunctionSymbol) constant.symbol()).isInternal();
    String name =
        "bv-"
            + role
            + "-of-"
            + Words.width(constant)
            + (isInternal ? "-internal-" : "-declared-")
            + constant.symbol().spelling();
    return Terms.apply(FunctionSymbol.internal(name, List.of(), Words.sort(width)));
  }
}
