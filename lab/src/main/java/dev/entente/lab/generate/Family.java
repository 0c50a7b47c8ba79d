package dev.entente.lab.generate;

/** The kinds of problem that the lab can generate. */
public enum Family {
  /** See {@link CombinationGenerator}. */
  RANDOM,
  /** See {@link MixtureGenerator}. */
  MIXTURE
}
