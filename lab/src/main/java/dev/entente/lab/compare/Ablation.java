package dev.entente.lab.compare;

import dev.entente.api.engine.Pruning;
import dev.entente.api.option.Option;
import dev.entente.dpll.Dpll;
import dev.entente.dpll.Techniques;
import dev.entente.lab.Lab;
import dev.entente.lab.experiment.Configuration;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * The configurations of an ablation study: each of eight techniques by which the engine and the
 * theories help each other, such as early pruning and theory propagation, is switched off in turn,
 * to show what it is worth.
 */
public final class Ablation {
  /** A technique: what to call it, the option that switches it, and its counter. */
  private record Technique<T>(String name, Option<T> option, T on, T off, String counter) {
    /** Turns the technique on. If it is on already, the user's variant is kept. */
    Lab turnedOn(Lab lab) {
      return lab.options().get(option).equals(off) ? lab.with(option, on) : lab;
    }

    Lab turnedOff(Lab lab) {
      return lab.with(option, off);
    }
  }

  private static final List<Technique<?>> TECHNIQUES =
      List.of(
          flag("preprocessing atoms", SolverOptions.SIMPLIFY, "solver.rewritten_atoms"),
          new Technique<>(
              "early pruning",
              Techniques.EARLY_PRUNING,
              Pruning.BEFORE_DECISION,
              Pruning.OFF,
              "dpll.early_prunings"),
          flag("backjumping", Techniques.THEORY_BACKJUMPING, "dpll.theory_backjumps"),
          flag("memoizing", Techniques.MEMOIZING, "dpll.memo_hits"),
          new Technique<>(
              "deduction",
              Techniques.THEORY_PROPAGATION,
              Techniques.Propagation.LAZY,
              Techniques.Propagation.OFF,
              "dpll.theory_propagations"),
          flag("static learning", Techniques.STATIC_LEARNING, "dpll.static_clauses"),
          flag("theory learning", Techniques.THEORY_LEARNING, "dpll.theory_learned_clauses"),
          flag("dropping pure atoms", Techniques.DROP_PURE_ATOMS, "dpll.dropped_literals"));

  /** The counter of each technique. */
  static final List<String> COUNTERS = TECHNIQUES.stream().map(Technique::counter).toList();

  private Ablation() {}

  private static Technique<Boolean> flag(String name, Option<Boolean> option, String counter) {
    return new Technique<>(name, option, true, false, counter);
  }

  /** All techniques, all but each one, none, and last the lab's own settings. */
  public static List<Configuration> configurations(Lab base) {
    Lab given = base.with(SolverOptions.ENGINE, new Dpll().name());
    Lab all = given;
    Lab none = given;
    for (Technique<?> technique : TECHNIQUES) {
      all = technique.turnedOn(all);
      none = technique.turnedOff(none);
    }
    List<Configuration> configurations = new ArrayList<>(List.of(Configuration.named("all", all)));
    for (Technique<?> technique : TECHNIQUES) {
      configurations.add(
          Configuration.named("without " + technique.name(), technique.turnedOff(all)));
    }
    configurations.add(Configuration.named("none", none));
    configurations.add(Configuration.named("default", given));
    return configurations;
  }
}
