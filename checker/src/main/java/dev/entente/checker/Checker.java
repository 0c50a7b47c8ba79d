package dev.entente.checker;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.internal.ContractChecker;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.checker.referee.Referee;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The entry point of the contract checker: it wraps a theory so that each of its solvers is a
 * {@link CheckedSolver}. {@link dev.entente.api.contract.Contracts#checked} finds this class with
 * the service loader.
 */
public final class Checker implements ContractChecker {
  /** For the service loader. */
  public Checker() {}

  @Override
  public Theory checked(Theory theory, EngineFactory engine) {
    Set<Set<Term>> searchedInVain = ConcurrentHashMap.newKeySet();
    return new ForwardingTheory(theory) {
      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return new CheckedSolver(
            theory, new Referee(theory, engine, context, searchedInVain), context);
      }
    };
  }
}
