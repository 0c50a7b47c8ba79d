package dev.entente.integration.differential;

import dev.entente.api.Answer;
import java.util.List;

/** Another solver, which judges generated problems. */
interface Oracle extends AutoCloseable {
  /** Whether the formulas have a model; unknown if the oracle refuses them, fails or is slow. */
  Answer decide(List<Expr> formulas);

  @Override
  default void close() {}

  /**
   * Whether an oracle may miss a model. It takes every declared sort to be infinite, and a constant
   * array over one can tell the difference.
   */
  static boolean missesFiniteModels(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(Expr::parts)
        .filter(part -> part.head().equals("const"))
        .anyMatch(array -> array.type().index().parts().anyMatch(Type::isDeclared));
  }
}
