package dev.entente.examples.order;

import dev.entente.api.term.Signature;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The theory of partial orders. */
public final class OrderTheory implements Theory {
  @Override
  public String name() {
    return "partial-order";
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Orders.SIGNATURE);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CONVEX, Trait.SELF_CONTAINED);
  }

  @Override
  public Optional<Interpolator> interpolator() {
    return Optional.of(new OrderInterpolator());
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new OrderSolver(context);
  }
}
