package dev.entente.integration.differential;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import dev.entente.dpll.Techniques;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Draws the options of one case. */
final class Settings {
  /** How {@link Option#range} starts for an option with a few values. */
  private static final String ENUMERATED = "one of ";

  /** Flags that put many questions to a second solver at each step, and so get small problems. */
  private static final Set<String> PROBING = Set.of("check-contracts", "minimal-conflicts");

  /** Flags without which the search may enumerate assignments, in exponential time. */
  private static final Set<String> LEARNING =
      Set.of(Techniques.THEORY_BACKJUMPING.key(), Techniques.THEORY_LEARNING.key());

  /** Such a search, and any other that {@link #mayBeSlow}, may run out of this much work. */
  private static final String ENUMERATION_WORK = "2000000";

  /** Gdpll has no unit propagation, and may be as slow on a problem that is mostly Boolean. */
  private static final String GDPLL_WORK = "20000000";

  /** A problem with wide multipliers can be arbitrarily hard. */
  private static final String CIRCUIT_WORK = "500000";

  private static final String PROBED_CIRCUIT_WORK = "100000";

  private static final String COMBINATION = SolverOptions.COMBINATION.key();
  private static final String DEDUCTION = "deduction";
  private static final String ENGINE = SolverOptions.ENGINE.key();
  private static final String WORK_LIMIT = SolverOptions.WORK_LIMIT.key();

  private final Map<String, String> values = new TreeMap<>();
  private final Dice dice;

  /** The fixed settings take the place of those that are drawn. */
  Settings(
      Logic logic,
      boolean hasWideWords,
      Dice dice,
      SolverFactory factory,
      Map<String, String> fixed) {
    this.dice = dice;
    if (dice.chance(65)) {
      drawEnumerated(factory.options());
      drawNumbers();
      drawTheories(factory.theories());
      drawCombination(factory);
      drawEngine(logic);
    }
    drawInprocessing();
    if (logic.hasBitVectors()) {
      sometimes(50, "bv.abstraction-width", dice.pick("0", "1", "1", "3"));
      sometimes(30, "bv.eager-gates", dice.pick("0", "0", "200"));
      values.remove(SolverOptions.CHECK_CONTRACTS.key()); // It would examine every gate's clauses.
      if (hasWideWords || dice.chance(70)) {
        values.remove(COMBINATION); // All but the default build each circuit many times.
      }
    }
    values.putAll(fixed);
    if (has(COMBINATION, "no") && !fixed.containsKey(DEDUCTION)) {
      values.remove(DEDUCTION); // Nelson-Oppen refuses theories that deduce less than all.
    }
    if (logic.hasBitVectors()) {
      boolean rebuildsCircuits = !values.getOrDefault(COMBINATION, "dtc").equals("dtc");
      values.putIfAbsent(WORK_LIMIT, rebuildsCircuits ? PROBED_CIRCUIT_WORK : CIRCUIT_WORK);
    } else if (enumerates() || mayBeSlow()) {
      values.putIfAbsent(WORK_LIMIT, ENUMERATION_WORK);
    } else if (has(ENGINE, "gdpll")) {
      values.putIfAbsent(WORK_LIMIT, GDPLL_WORK);
    }
  }

  Map<String, String> values() {
    return values;
  }

  boolean needSmallProblem() {
    return enumerates() || PROBING.stream().anyMatch(key -> has(key, "true"));
  }

  /**
   * Limits the work of an optimisation in which every integer model comes from splits. Their bounds
   * can hide, in one assignment after another, that an objective is unbounded.
   */
  void limitOptimisationBySplits() {
    if (has("lia.only-splits", "true")) {
      values.putIfAbsent(WORK_LIMIT, ENUMERATION_WORK);
    }
  }

  /** Whether the search on lattices may refute, as some problems of integer division need. */
  boolean haveLatticeConflicts() {
    return !has("lia.lattice-search", "false")
        && !has("lia.only-splits", "true")
        && !has(SolverOptions.PRODUCE_PROOFS.key(), "true")
        && !has(SolverOptions.PRODUCE_INTERPOLANTS.key(), "true");
  }

  private boolean enumerates() {
    return has(COMBINATION, "dtc-basic")
        || has(COMBINATION, "arrangements")
        || LEARNING.stream().anyMatch(key -> has(key, "false"));
  }

  private boolean mayBeSlow() {
    return !values.getOrDefault(COMBINATION, "dtc").equals("dtc")
        || has(Techniques.EARLY_PRUNING.key(), "off")
        || has(SolverOptions.MERGE_THEORIES.key(), "false");
  }

  private boolean has(String key, String value) {
    return value.equals(values.get(key));
  }

  private void sometimes(int percent, String key, Object value) {
    if (dice.chance(percent)) {
      values.put(key, value.toString());
    }
  }

  /** Draws from every installed option that has a few values, so a new one is tested unasked. */
  private void drawEnumerated(List<Option<?>> options) {
    for (Option<?> option : options) {
      if (option.range().startsWith(ENUMERATED)) {
        String value = dice.pick(option.range().substring(ENUMERATED.length()).split(", "));
        sometimes(PROBING.contains(option.key()) ? 15 : 35, option.key(), value);
      }
    }
    values.remove(SolverOptions.CHECK_MODEL.key());
  }

  /** A low limit on work cuts some checks short, and the later ones must still be right. */
  private void drawNumbers() {
    sometimes(100, Options.SEED.key(), dice.below(1000));
    sometimes(25, "dpll.kept-explanation", dice.pick("0", "1", "2", "4", "1000"));
    sometimes(50, "lra.pivot-credit", dice.pick("0", "20", "500"));
    sometimes(60, "lra.cardinality-clauses", dice.pick("10", "1000"));
    sometimes(25, "dtc.round-size", dice.between(1, 4));
    sometimes(60, SolverOptions.EXPANDED_DISTINCT.key(), 2);
    sometimes(60, "arrays.table-size", dice.between(1, 3));
    sometimes(25, "auto.share", dice.between(1, 100));
    sometimes(4, SolverOptions.THREADS.key(), dice.between(2, 4));
    sometimes(2, WORK_LIMIT, dice.between(100, 20_000));
  }

  /** By default, inprocessing waits for more conflicts and more work than a small case has. */
  private void drawInprocessing() {
    if (dice.chance(50)) {
      values.put("dpll.inprocessing-interval", dice.pick("0", "0", "1", "3"));
      values.put("dpll.inprocessing-effort", dice.pick("1000000", "1000000", "2000"));
    }
    sometimes(30, "dpll.sign-turn", dice.pick("1", "30", "1000"));
    sometimes(40, "dpll.longest-backjump", dice.pick("1", "1", "2"));
  }

  private void drawTheories(List<Theory> theories) {
    List<Theory> withoutDl = theories.stream().filter(one -> !one.name().equals("dl")).toList();
    sometimes(20, SolverOptions.THEORIES.key(), names(withoutDl));
    sometimes(30, SolverOptions.CHAIN.key(), names(chain(theories)));
  }

  /** Draws a last link, and then goes back through the theories that each link includes. */
  private Deque<Theory> chain(List<Theory> theories) {
    List<Theory> ends = theories.stream().filter(end -> !end.signatures().isEmpty()).toList();
    Deque<Theory> links = new ArrayDeque<>(List.of(dice.pick(ends)));
    for (int i = theories.size() - 1; i >= 0; i--) {
      if (links.getFirst().includes(theories.get(i)) && dice.chance(75)) {
        links.addFirst(theories.get(i));
      }
    }
    for (Theory weakest : theories) {
      if (links.getFirst().includes(weakest) && dice.chance(50)) {
        links.addFirst(weakest);
      }
    }
    return links;
  }

  private static String names(Collection<Theory> theories) {
    return theories.stream().map(Theory::name).collect(Collectors.joining(","));
  }

  private void drawCombination(SolverFactory factory) {
    sometimes(40, COMBINATION, dice.pick(factory.combinations()).name());
    String power = dice.pick("complete", "partial", "none");
    String one = dice.pick(factory.theories()).name();
    sometimes(50, DEDUCTION, dice.chance(70) ? power : one + "=" + power);
  }

  /** Names an engine, or makes the turns of auto so short that the engines alternate. */
  private void drawEngine(Logic logic) {
    if (logic.suitsGdpll() && dice.chance(25)) {
      values.put(ENGINE, "gdpll");
    } else if (dice.chance(15)) {
      values.put(ENGINE, "dpll");
    } else {
      sometimes(70, "auto.first-turn", 1 << dice.below(11));
    }
  }
}
