package dev.entente.examples.sets;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import java.util.List;

/** The theory of finite sets with cardinality. */
public final class SetTheory implements EGraphTheory {
  @Override
  public String name() {
    return "sets";
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Sets.SIGNATURE);
  }

  @Override
  public boolean isValue(Term term) {
    return term.symbol() instanceof EmptySet;
  }

  @Override
  public boolean isOpaque(Term application) {
    return application.symbol() instanceof FunctionSymbol function
        && function.isInternal()
        && function.spelling().equals(SetSolver.WITNESS);
  }

  @Override
  public Extension newExtension(EGraph graph, TheoryContext context) {
    return new SetSolver(graph, context);
  }
}
