package dev.entente.api.internal;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.theory.Theory;

/**
 * The service behind {@link dev.entente.api.contract.Contracts}; the checker module provides it.
 */
public interface ContractChecker {
  /** What {@link dev.entente.api.contract.Contracts#checked} gives. */
  Theory checked(Theory theory, EngineFactory engine);
}
