package dev.entente.api.engine;

/** When an engine asks the theory to check a partial assignment, which is called early pruning. */
public enum Pruning {
  /** Never. */
  OFF,
  /** When unit propagation has ended. */
  BEFORE_DECISION,
  /** After each new atom. */
  EAGER
}
