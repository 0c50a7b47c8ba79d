package dev.entente.theory.datatypes;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import java.util.List;
import java.util.Optional;

/** The theory of all algebraic datatypes. It extends the e-graph. */
public final class DatatypesTheory implements EGraphTheory {
  /** The theory; it has no state. */
  public DatatypesTheory() {}

  @Override
  public String name() {
    return "datatypes";
  }

  @Override
  public String description() {
    return "algebraic datatypes, by unification and splitting on demand";
  }

  @Override
  public List<Signature> signatures() {
    return List.of(DatatypeSignature.INSTANCE);
  }

  @Override
  public int cost() {
    return 45;
  }

  @Override
  public boolean bounds(Sort sort) {
    return Datatype.isDatatype(sort) && Datatype.of(sort).canRunOutOfValues();
  }

  @Override
  public List<Preprocessor> preprocessors() {
    return List.of(new Pigeonhole());
  }

  @Override
  public Extension newExtension(EGraph graph, TheoryContext context) {
    return new DatatypeSolver(graph, context);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(DatatypeJustifier.INSTANCE);
  }
}
