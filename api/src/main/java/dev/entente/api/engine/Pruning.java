package dev.entente.api.engine;

/** When an engine has the theory check an assignment that is not complete yet. */
public enum Pruning {
  /** Never. */
  OFF,
  /** When unit propagation has ended. */
  BEFORE_DECISION,
  /** After each new atom. */
  EAGER
}
