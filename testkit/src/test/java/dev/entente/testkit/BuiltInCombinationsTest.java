package dev.entente.testkit;

import dev.entente.api.theory.Combination;
import org.junit.jupiter.api.Nested;

class BuiltInCombinationsTest {
  abstract static class Named extends CombinationContract {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    @Override
    protected Combination combination() {
      return SolverSetup.builtInCombinations().stream()
          .filter(combination -> combination.name().equals(name))
          .findFirst()
          .orElseThrow();
    }
  }

  @Nested
  class Dtc extends Named {
    Dtc() {
      super("dtc");
    }
  }

  @Nested
  class Strategy1 extends Named {
    Strategy1() {
      super("dtc-strategy1");
    }
  }

  @Nested
  class BasicDtc extends Named {
    BasicDtc() {
      super("dtc-basic");
    }
  }

  @Nested
  class NelsonOppen extends Named {
    NelsonOppen() {
      super("no");
    }
  }
}
