package dev.entente.solver.assembly;

import dev.entente.api.Component;
import java.util.List;

/** Tells Entente's own components from those of third parties, whose models are checked. */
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
