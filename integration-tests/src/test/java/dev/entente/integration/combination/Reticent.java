package dev.entente.integration.combination;

import dev.entente.api.support.ForwardingTheory;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.Set;

/** A theory with no capability: it shows no candidate model, and deduces no equality. */
final class Reticent extends ForwardingTheory {
  Reticent(Theory base) {
    super(base);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of();
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    TheorySolver solver = base().newSolver(context);
    return (TheorySolver)
        Proxy.newProxyInstance(
            TheorySolver.class.getClassLoader(),
            new Class<?>[] {TheorySolver.class},
            (proxy, method, arguments) ->
                method.getName().equals("capability")
                    ? Optional.empty()
                    : method.invoke(solver, arguments));
  }
}
