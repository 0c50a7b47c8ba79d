package dev.entente.examples.arrangements;

import dev.entente.api.Plugin;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.combination.common.CombinedTheory;
import java.util.List;

/** Installs the combination {@code arrangements}. */
public final class ArrangementsPlugin extends Plugin implements Combination {
  @Override
  protected void configure() {
    addCombination(this);
  }

  @Override
  public String name() {
    return "arrangements";
  }

  @Override
  public Theory combine(List<Theory> members, Options options) {
    return new CombinedTheory(name(), members) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new ArrangementSearch(members(), context);
      }
    };
  }
}
