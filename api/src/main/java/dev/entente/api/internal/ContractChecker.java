package dev.entente.api.internal;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.theory.Theory;

/**
 * Wraps a theory so that its solvers are tested, while they run, against the rules that every
 * theory's solver must keep. {@link dev.entente.api.contract.Contracts} calls this interface, and
 * the module {@code checker} implements it.
 */
public interface ContractChecker {
  /** What {@link dev.entente.api.contract.Contracts#checked} gives. */
  Theory checked(Theory theory, EngineFactory engine);
}
