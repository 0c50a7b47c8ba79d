package dev.entente.solver.assembly;

import dev.entente.api.Component;
import java.util.List;

/**
 * Tells Entente's own components, the <em>bundle</em>, from third-party plugins. The solver needs
 * to know because, by default, it checks each model that a third party's plugin had a part in.
 */
final class Bundle {
  private static final List<String> PACKAGES =
      List.of(
          "dev.entente.theory.",
          "dev.entente.combination.chain.",
          "dev.entente.combination.dtc.",
          "dev.entente.combination.no.",
          "dev.entente.dpll.",
          "dev.entente.gdpll.");

  private Bundle() {}

  static boolean holds(Component component) {
    for (String prefix : PACKAGES) {
      if (component.getClass().getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  static boolean holdsAll(List<? extends Component> components) {
    for (Component component : components) {
      if (!holds(component)) {
        return false;
      }
    }
    return true;
  }
}
