package dev.entente.api.theory;

/** How hard a {@link TheorySolver#check} must try. */
public enum Effort {
  /**
   * Early pruning, called after almost every round of propagation. Find the conflicts and the
   * consequences that come cheaply. Missing some is allowed.
   */
  PARTIAL,

  /**
   * Decide the assumed literals. Every lemma so far is satisfied and its atoms are assigned, but
   * other registered atoms may be unassigned.
   */
  FULL
}
