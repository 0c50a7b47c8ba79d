package dev.entente.examples.arrangements;

import dev.entente.api.theory.Combination;
import dev.entente.testkit.CombinationContract;

class ArrangementsTest extends CombinationContract {
  @Override
  protected Combination combination() {
    return new ArrangementsPlugin();
  }
}
