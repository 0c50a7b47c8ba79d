package dev.entente.integration.differential;

import dev.entente.solver.SolverFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the cases of consecutive seeds, on all processors. Where the oracle leaves a case undecided
 * or contradicts Entente, SMTInterpol is heard too.
 */
public final class Campaign {
  private static final int MOST_FAILURES = 20;
  private static final int CASES_PER_REPORT = 50_000;

  /** The options that the table has a row for, with their values. */
  private static final List<String> TABULATED = List.of("combination", "engine", "threads");

  private final SolverFactory bundle = SolverFactory.discover();
  private final List<Logic> logics;
  private final Map<String, String> settings;
  private int pluginPercent;
  private int objectivePercent;
  private int structuredPercent;
  private final Tally total = new Tally();
  private final Map<String, Tally> rows = new ConcurrentSkipListMap<>();
  private final List<Long> failures = new CopyOnWriteArrayList<>();
  private final List<Long> overruled = new CopyOnWriteArrayList<>();
  private final List<Long> retracted = new CopyOnWriteArrayList<>();
  private final AtomicLong secondOpinions = new AtomicLong();

  /**
   * A campaign that has not started.
   *
   * @param logics each seed takes the next of these, round and round
   * @param settings options that every case runs under, whatever it draws
   */
  Campaign(List<Logic> logics, Map<String, String> settings) {
    this.logics = logics;
    this.settings = settings;
  }

  /**
   * Takes the path of Z3, the first seed, the number of cases, the logics, the settings, and the
   * percentages of cases for plugins, with objectives and with structured problems.
   */
  public static void main(String[] arguments) {
    List<Logic> logics = words(arguments[3]).map(Logic::valueOf).toList();
    Map<String, String> settings =
        words(arguments[4])
            .map(setting -> setting.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    new Campaign(logics.isEmpty() ? List.of(Logic.values()) : logics, settings)
        .withPlugins(Integer.parseInt(arguments[5]))
        .withObjectives(Integer.parseInt(arguments[6]))
        .withStructure(Integer.parseInt(arguments[7]))
        .run(
            Long.parseLong(arguments[1]), Long.parseLong(arguments[2]), () -> new Z3(arguments[0]));
  }

  /** Has the given percentage of the cases run with {@link Plugins}. */
  Campaign withPlugins(int percent) {
    pluginPercent = percent;
    return this;
  }

  /** Has the given percentage of the cases state objectives. */
  Campaign withObjectives(int percent) {
    objectivePercent = percent;
    return this;
  }

  /**
   * Offers the given percentage of the cases without plugins or objectives to {@link
   * StructuredProblems}.
   */
  Campaign withStructure(int percent) {
    structuredPercent = percent;
    return this;
  }

  /** The names of the table's rows so far. */
  Set<String> rows() {
    return rows.keySet();
  }

  private static Stream<String> words(String text) {
    return Pattern.compile(" +").splitAsStream(text).filter(word -> !word.isEmpty());
  }

  /**
   * Runs the cases, and prints a table of what they reached.
   *
   * @throws AssertionError if cases fail, whose shrunk scripts are printed
   */
  Tally run(long firstSeed, long cases, Supplier<Oracle> oracles) {
    AtomicLong started = new AtomicLong();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              try (Oracle oracle = oracles.get()) {
                for (long i;
                    failures.size() < MOST_FAILURES && (i = started.getAndIncrement()) < cases; ) {
                  run(firstSeed + i, oracle);
                  if (i > 0 && i % CASES_PER_REPORT == 0) {
                    System.out.println(i + " cases, " + failures.size() + " failures");
                  }
                }
              }
            });
    System.out.println(Tally.HEADER);
    rows.forEach((name, tally) -> System.out.println(tally.row(name)));
    System.out.println(total.row("total"));
    System.out.println(total.interpolationSummary());
    System.out.println(total.lostAnswersSummary());
    if (secondOpinions.get() > 0) {
      System.out.println(secondOpinions + " cases went to SMTInterpol too.");
      System.out.println("It sided with Entente against the oracle on the seeds " + overruled);
    }
    if (!retracted.isEmpty()) {
      System.out.println("With its models checked, Z3 no longer disputed the seeds " + retracted);
    }
    System.out.println("The checker's verdicts on the proofs: " + total.proofs());
    if (!failures.isEmpty()) {
      throw new AssertionError("the cases printed above fail: " + failures);
    }
    return total;
  }

  private void run(long seed, Oracle first) {
    Logic logic = logics.get(Math.floorMod(seed, logics.size()));
    boolean plugins = !logic.hasBitVectors() && Plugins.areDrawn(seed, pluginPercent);
    SolverFactory factory = plugins ? Plugins.FACTORY : bundle;
    boolean optimises = new Dice(seed + Integer.MAX_VALUE).chance(objectivePercent);
    Optional<Problem> structured =
        !plugins && !optimises && new Dice(seed + Integer.MIN_VALUE).chance(structuredPercent)
            ? StructuredProblems.generate(seed, logic, factory, settings)
            : Optional.empty();
    Problem problem =
        plugins
            ? Plugins.generate(seed, logic, settings, optimises)
            : structured.orElseGet(
                () -> Generator.generate(seed, logic, factory, settings, optimises));
    Oracle oracle = first;
    Trial trial = new Trial(problem, factory, oracle);
    boolean hasSecondOracle = !(first instanceof SmtInterpol) && !logic.hasBitVectors();
    if ((trial.isUndecided() || trial.isDisputed()) && hasSecondOracle) {
      secondOpinions.incrementAndGet();
      Trial second = new Trial(problem, factory, new SmtInterpol());
      if (!second.isUndecided() || second.failure().isPresent()) {
        if (trial.isDisputed() && second.failure().isEmpty()) {
          overruled.add(seed);
        }
        oracle = new SmtInterpol();
        trial = second;
      }
    }
    if (trial.isDisputed() && !hasSecondOracle && first instanceof Z3 z3) {
      try (Oracle careful = z3.checkingItsModels()) {
        Trial second = new Trial(problem, factory, careful);
        if (second.failure().isEmpty()) {
          retracted.add(seed);
          trial = second;
        }
      }
    }
    if (trial.failure().isPresent()) {
      failures.add(seed);
      String heading = "seed " + seed + " fails in " + logic;
      System.out.println(heading + "; shrinking it");
      System.out.println(heading + "\n" + report(problem, trial, factory, oracle));
    } else {
      count(problem, trial, plugins, structured.isPresent());
    }
  }

  private void count(Problem problem, Trial trial, boolean plugins, boolean isStructured) {
    List<String> names = new ArrayList<>(List.of(problem.logic().name()));
    if (plugins) {
      names.add("plugins");
    }
    if (isStructured) {
      names.add("structured");
    }
    trial.kindsOfOptima().forEach(kind -> names.add("optimum " + kind));
    if (trial.statistic("optimiser.cores") > 0) {
      names.add("optimum by cores");
    }
    problem
        .settings()
        .forEach(
            (key, value) -> {
              if (TABULATED.contains(key)) {
                names.add(key + "=" + value);
              } else if (key.equals("chain")) {
                names.add(key);
              }
            });
    names.forEach(
        name -> rows.computeIfAbsent(name, unused -> new Tally()).add(problem.logic(), trial));
    total.add(problem.logic(), trial);
  }

  private String report(Problem problem, Trial trial, SolverFactory factory, Oracle oracle) {
    Optional<Trial.Fault> fault = fault(trial);
    Problem shrunk =
        Shrinker.shrink(
            problem, smaller -> fault(new Trial(smaller, factory, oracle)).equals(fault));
    Trial again = new Trial(shrunk, factory, oracle);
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
