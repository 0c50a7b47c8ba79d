package dev.entente.examples.arrangements;

import dev.entente.api.theory.Combination;

class ArrangementsTest extends CombinationContract {
  @Override
  protected Combination combination() {
    return new ArrangementsPlugin();
  }
}
