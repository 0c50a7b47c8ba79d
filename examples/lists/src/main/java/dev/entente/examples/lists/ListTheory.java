package dev.entente.examples.lists;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import java.util.List;

/**
 * The theory of finite lists. It is not convex: every {@code x} equals {@code nil} or {@code (cons
 * (head x) (tail x))}, and neither alone follows.
 */
public final class ListTheory implements EGraphTheory {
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
  public boolean isValue(Term term) {
    return term.symbol() instanceof Nil;
  }

  @Override
  public Extension newExtension(EGraph graph, TheoryContext context) {
    return new ListSolver(graph, context);
  }
}
