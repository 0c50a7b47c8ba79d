package dev.entente.integration.plugin;

import dev.entente.api.Plugin;
import dev.entente.api.term.Signature;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.List;

/** Contributes a theory from outside the product, through the public interfaces alone. */
final class MirrorPlugin extends Plugin {
  private static final class MirrorTheory implements Theory {
    @Override
    public String name() {
      return "mirrors";
    }

    @Override
    public List<Signature> signatures() {
      return List.of(Mirrors.SIGNATURE);
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      return new MirrorSolver(context);
    }
  }

  @Override
  protected void configure() {
    addTheory(new MirrorTheory());
  }
}
