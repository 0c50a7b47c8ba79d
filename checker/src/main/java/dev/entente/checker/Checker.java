package dev.entente.checker;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.internal.ContractChecker;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;

/** The service that {@link dev.entente.api.contract.Contracts#checked} loads. */
public final class Checker implements ContractChecker {
  /** For the service loader. */
  public Checker() {}

  @Override
  public Theory checked(Theory theory, EngineFactory engine) {
    return new ForwardingTheory(theory) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new CheckedSolver(theory, engine, context);
      }
    };
  }
}
