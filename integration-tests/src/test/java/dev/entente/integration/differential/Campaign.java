package dev.entente.integration.differential;

import dev.entente.solver.SolverFactory;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the cases of consecutive seeds, and stops at the first failure.
 *
 * @param logics each seed takes the next of these, round and round
 * @param settings options that every case runs under, whatever it draws
 */
record Campaign(long firstSeed, int cases, List<Logic> logics, Map<String, String> settings) {
  /** The campaign that the system properties {@code campaign.*} describe. */
  static Campaign fromSystemProperties() {
    List<Logic> logics = listProperty("campaign.logics").map(Logic::valueOf).toList();
    Map<String, String> settings = new TreeMap<>();
    listProperty("campaign.options")
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    return new Campaign(
        Long.getLong("campaign.seed", 0),
        Integer.getInteger("campaign.cases"),
        logics.isEmpty() ? List.of(Logic.values()) : logics,
        settings);
  }

  private static Stream<String> listProperty(String name) {
    return Pattern.compile(" +")
        .splitAsStream(System.getProperty(name, ""))
        .filter(item -> !item.isEmpty());
  }

  /**
   * Runs the cases, and prints a table of what they reached.
   *
   * @throws AssertionError with the shrunk script, if a case fails
   */
  Tally run(SolverFactory factory) {
    Tally total = new Tally();
    Map<Logic, Tally> byLogic = new EnumMap<>(Logic.class);
    for (long seed = firstSeed; seed < firstSeed + cases; seed++) {
      Logic logic = logics.get(Math.floorMod(seed, logics.size()));
      Problem problem = Generator.generate(seed, logic, factory, settings);
      Trial trial = new Trial(problem, factory);
      if (trial.failure().isPresent()) {
        throw new AssertionError(
            "seed " + seed + " fails in " + logic + "\n" + report(problem, trial, factory));
      }
      total.add(logic, trial);
      byLogic.computeIfAbsent(logic, unused -> new Tally()).add(logic, trial);
    }
    System.out.println(Tally.HEADER);
    byLogic.forEach((logic, tally) -> System.out.println(tally.row(logic.name())));
    System.out.println(total.row("total"));
    return total;
  }

  private static String report(Problem problem, Trial trial, SolverFactory factory) {
    Optional<Trial.Fault> fault = fault(trial);
    Problem shrunk =
        Shrinker.shrink(problem, smaller -> fault(new Trial(smaller, factory)).equals(fault));
    Trial again = new Trial(shrunk, factory);
    Trial.Failure failure = again.failure().or(trial::failure).orElseThrow();
    StringBuilder report = new StringBuilder();
    failure.detail().lines().forEach(line -> report.append("; " + line + "\n"));
    report.append("; entente --check-model");
    shrunk.settings().forEach((key, value) -> report.append(" --set " + key + "=" + value));
    return report + "\n" + again.script();
  }

  private static Optional<Trial.Fault> fault(Trial trial) {
    return trial.failure().map(Trial.Failure::fault);
  }
}
