package dev.entente.optimiser;

/** How several objectives relate to each other. A later release may add more ways. */
public enum Priority {
  /**
   * An earlier objective matters more than all later ones: each is optimised among the models that
   * are best for those before it. If no model attains an objective's optimum, the later objectives
   * are optimised among the models that are at least as good for it as the best one found.
   */
  LEXICOGRAPHIC,

  /** Each objective is optimised as if it were the only one, and gets a model of its own. */
  INDEPENDENT
}
