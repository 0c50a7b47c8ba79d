package dev.entente.dpll;

import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.engine.Pruning;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import java.util.List;

/**
 * The usual engine, named {@code dpll}: conflict-driven clause learning modulo a theory. This class
 * declares the engine's options, offers the other settings that further threads try, and creates a
 * {@link Search} for each solver. The algorithm is in that class.
 */
public final class Dpll implements EngineFactory {
  /** When the search restarts: undoes its decisions, but keeps its learned clauses. */
  public enum RestartSchedule {
    /** After 100 conflicts times the numbers 1, 1, 2, 1, 1, 2, 4, ... */
    LUBY,
    /** After 100 conflicts, and then at intervals that grow by half each time. */
    GEOMETRIC,
    /** When the latest learned clauses span more decision levels than usual. */
    ADAPTIVE,
    /** Never. */
    NEVER
  }

  /** The restart schedule. */
  public static final Option<RestartSchedule> RESTARTS =
      Option.choice(
          "dpll.restarts",
          RestartSchedule.LUBY,
          "When the search gives up its decisions and starts over.");

  /** The longest theory conflict or explanation that is kept as a clause. */
  public static final Option<Long> KEPT_EXPLANATION =
      Option.integer(
          "dpll.kept-explanation",
          8,
          0,
          Integer.MAX_VALUE,
          "The most literals in a theory conflict or explanation that is kept as a clause.");

  /** Whether a theory chooses the sign of a decided atom. */
  public static final Option<Boolean> THEORY_SIGNS =
      Option.flag(
          "dpll.theory-signs",
          true,
          "Let the theory choose the sign of a decided atom, rather than take its last value.");

  /** How long the theory chooses signs, before the engine has a turn at it. */
  public static final Option<Long> SIGN_TURN =
      Option.integer(
          "dpll.sign-turn",
          128_000_000,
          0,
          Integer.MAX_VALUE,
          "The work after which the theory first leaves the signs of decisions to the engine, for as much work again. Later turns are longer. 0 for never.");

  /** Whether decisions take their signs from the longest recent assignment. */
  public static final Option<Boolean> TARGET_PHASES =
      Option.flag(
          "dpll.target-phases",
          true,
          "Give a decided variable its value in the longest recent assignment without a conflict, rather than its last value.");

  /** The most levels that a backjump undoes. */
  public static final Option<Long> LONGEST_BACKJUMP =
      Option.integer(
          "dpll.longest-backjump",
          100,
          1,
          Integer.MAX_VALUE,
          "Where a backjump would undo more decisions than this, undo only the last.");

  /** Whether Boolean variables are eliminated by resolution. */
  public static final Option<Boolean> ELIMINATION =
      Option.flag(
          "dpll.elimination",
          true,
          "In a long search, eliminate Boolean variables by resolution, where that adds few clauses.");

  /** Whether learned clauses are shortened by vivification. */
  public static final Option<Boolean> VIVIFICATION =
      Option.flag(
          "dpll.vivification",
          true,
          "In a long search, shorten the best learned clauses by unit propagation.");

  /** The number of conflicts before the first round of elimination and vivification. */
  public static final Option<Long> INPROCESSING_INTERVAL =
      Option.integer(
          "dpll.inprocessing-interval",
          1000,
          0,
          Integer.MAX_VALUE,
          "The conflicts before the first round of elimination and vivification. Later rounds come ever more rarely.");

  /** The work that elimination and vivification may do, against the search's. */
  public static final Option<Long> INPROCESSING_EFFORT =
      Option.integer(
          "dpll.inprocessing-effort",
          20,
          1,
          1_000_000,
          "The percentage of the search's work that vivification may add. Elimination waits until this share matches the size of the clauses.");

  /** The engine has no settings but its options. */
  public Dpll() {}

  @Override
  public String name() {
    return "dpll";
  }

  @Override
  public String description() {
    return "conflict-driven clause learning modulo theories";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        RESTARTS,
        KEPT_EXPLANATION,
        THEORY_SIGNS,
        SIGN_TURN,
        TARGET_PHASES,
        LONGEST_BACKJUMP,
        ELIMINATION,
        VIVIFICATION,
        INPROCESSING_INTERVAL,
        INPROCESSING_EFFORT,
        Techniques.EARLY_PRUNING,
        Techniques.THEORY_BACKJUMPING,
        Techniques.MEMOIZING,
        Techniques.THEORY_PROPAGATION,
        Techniques.STATIC_LEARNING,
        Techniques.THEORY_LEARNING,
        Techniques.DROP_PURE_ATOMS);
  }

  @Override
  public List<Options> variations() {
    return List.of(
        Options.DEFAULTS.with(THEORY_SIGNS, false),
        Options.DEFAULTS
            .with(RESTARTS, RestartSchedule.ADAPTIVE)
            .with(Techniques.DROP_PURE_ATOMS, true),
        Options.DEFAULTS
            .with(RESTARTS, RestartSchedule.GEOMETRIC)
            .with(Techniques.THEORY_PROPAGATION, Techniques.Propagation.OFF));
  }

  @Override
  public int cost() {
    return 10;
  }

  @Override
  public Engine newEngine(Theory theory, EngineContext context) {
    return new Search(new SearchParts(theory, context));
  }

  @Override
  public boolean prunesEarly(Options options) {
    return options.get(Techniques.EARLY_PRUNING) != Pruning.OFF;
  }

  @Override
  public boolean exploitsPureAtoms(Options options) {
    return options.get(Techniques.DROP_PURE_ATOMS);
  }

  @Override
  public boolean justifies() {
    return true;
  }
}
