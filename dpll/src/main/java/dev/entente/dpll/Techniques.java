package dev.entente.dpll;

import dev.entente.api.engine.Pruning;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;

/**
 * The options that switch on and off the ways in which the engine and the theory help each other,
 * such as early pruning and theory propagation. They are for experiments, and follow section 4 of
 * Sebastiani's survey of DPLL-based procedures. The survey's eighth technique, preprocessing atoms,
 * is the solver's option {@code simplify}. With all techniques off, the engine is the survey's
 * basic schema: it enumerates the assignments that satisfy the clauses, and checks each in the
 * theory.
 */
public final class Techniques {
  /** When the theory may give values to the atoms that the assignment entails. */
  public enum Propagation {
    /** Never. */
    OFF,
    /** When unit propagation has ended. */
    LAZY,
    /** After each new atom. */
    EAGER
  }

  /** Early pruning. Its counter is {@code dpll.early_prunings}. */
  public static final Option<Pruning> EARLY_PRUNING =
      Option.choice(
          "dpll.early-pruning",
          Pruning.BEFORE_DECISION,
          "When to check a partial assignment in the theory: never, before each decision, or after each new atom.");

  /** Theory-driven backjumping. Its counter is {@code dpll.theory_backjumps}. */
  public static final Option<Boolean> THEORY_BACKJUMPING =
      Option.flag(
          "dpll.theory-backjumping",
          true,
          "After a theory conflict, go back as far as its conflict set allows, rather than flip the last decision.");

  /** Memoizing. Its counter is {@code dpll.memo_hits}. */
  public static final Option<Boolean> MEMOIZING =
      Option.flag(
          "dpll.memoizing",
          false,
          "Skip the check of an assignment that extends an inconsistent one, or is part of a consistent one.");

  /** Deduction of unassigned atoms. Its counter is {@code dpll.theory_propagations}. */
  public static final Option<Propagation> THEORY_PROPAGATION =
      Option.choice(
          "dpll.theory-propagation",
          Propagation.LAZY,
          "When the theory deduces unassigned atoms: never, before each decision, or after each new atom. Needs early pruning.");

  /** Static learning. Its counter is {@code dpll.static_clauses}. */
  public static final Option<Boolean> STATIC_LEARNING =
      Option.flag(
          "dpll.static-learning",
          false,
          "Before the search, add a clause for each inconsistent pair of literals over the same variables.");

  /** Theory-driven learning. Its counter is {@code dpll.theory_learned_clauses}. */
  public static final Option<Boolean> THEORY_LEARNING =
      Option.flag(
          "dpll.theory-learning",
          true,
          "Keep the clauses that follow from the theory's conflict sets and explanations.");

  /** Dropping pure atoms. Its counter is {@code dpll.dropped_literals}. */
  public static final Option<Boolean> DROP_PURE_ATOMS =
      Option.flag(
          "dpll.drop-pure-atoms",
          false,
          "Keep from the theory each literal whose atom occurs only with the other sign. Implies one-sided-gates.");

  private Techniques() {}

  /** Whether the options ask for anything that the plain link to the theory does not do. */
  static boolean changeTheoryLink(Options options) {
    return options.get(EARLY_PRUNING) != Pruning.BEFORE_DECISION
        || options.get(THEORY_PROPAGATION) != Propagation.LAZY
        || options.get(MEMOIZING)
        || options.get(STATIC_LEARNING)
        || options.get(DROP_PURE_ATOMS)
        || !options.get(THEORY_LEARNING);
  }

  /** Whether the options restrict backjumping or learning. */
  static boolean changeRecovery(Options options) {
    return !options.get(THEORY_BACKJUMPING) || !options.get(THEORY_LEARNING);
  }
}
