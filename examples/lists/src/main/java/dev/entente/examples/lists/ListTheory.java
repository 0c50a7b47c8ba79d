package dev.entente.examples.lists;

import dev.entente.api.term.Signature;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.List;

/**
 * The theory of finite lists. It is not convex: every {@code x} equals {@code nil} or {@code (cons
 * (head x) (tail x))}, and neither alone follows.
 */
public final class ListTheory implements Theory {
  @Override
  public String name() {
    return "lists";
  }

  @Override
  public String description() {
    return "Finite lists, by unification and splitting on demand";
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Lists.SIGNATURE);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new ListSolver(context);
  }
}
