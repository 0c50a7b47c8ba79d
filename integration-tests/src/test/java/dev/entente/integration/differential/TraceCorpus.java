package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.lab.Lab;
import dev.entente.lab.RunResult;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.replay.Replay;
import dev.entente.lab.text.UserFiles;
import dev.entente.lab.trace.Traces;
import dev.entente.solver.SolverFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Traces many problems in one process, replays each, and counts what they reached. */
public final class TraceCorpus {
  private static final List<Logic> LOGICS = Logic.traceable();
  private static final List<String> COMBINATIONS =
      List.of("dtc", "no", "dtc-strategy1", "dtc-basic");

  /** A generated run that takes more work is cut short, and its trace ends in unknown. */
  private static final String WORK_LIMIT = "300000";

  private final SolverFactory factory = SolverFactory.discover();
  private final BiConsumer<String, String> takeQueries;
  final Map<String, Long> steps = new TreeMap<>();
  final Map<String, Long> answers = new TreeMap<>();

  /** How many refutations used each theory, and each combination of several. */
  final Map<String, Long> refutations = new TreeMap<>();

  /** The name and the script of queries of each trace go to the consumer. */
  TraceCorpus(BiConsumer<String, String> takeQueries) {
    this.takeQueries = takeQueries;
  }

  /**
   * Takes a folder for the queries, a number of generated refutations, and then arguments of the
   * form FILE,KEY=VALUE,... with a semicolon for each comma in a value.
   */
  public static void main(String[] arguments) throws IOException {
    TraceCorpus corpus =
        new TraceCorpus(
            (name, queries) -> UserFiles.save(Path.of(arguments[0], name + ".smt2"), queries));
    corpus.generate(Long.getLong("traces.seed", 0), Integer.parseInt(arguments[1]));
    corpus.report("generated");
    for (int i = 2; i < arguments.length; i++) {
      corpus.refute("real-" + (i - 1), List.of(arguments[i].split(",", -1)));
    }
    corpus.report("real");
  }

  /** Goes through the seeds, and so the logics, until enough of their last checks are unsat. */
  void generate(long firstSeed, int wanted) throws IOException {
    for (long seed = firstSeed; answers.getOrDefault("unsat", 0L) < wanted; seed++) {
      Logic logic = LOGICS.get(Math.floorMod(seed, LOGICS.size()));
      String combination =
          COMBINATIONS.get(Math.floorMod(seed / LOGICS.size(), COMBINATIONS.size()));
      Map<String, String> fixed =
          Map.of(
              "engine",
              "dpll",
              "threads",
              "1",
              "combination",
              combination,
              "work-limit",
              WORK_LIMIT);
      Problem problem = Generator.generate(seed, logic, factory, fixed);
      int checks = problem.queries().size();
      String script = problem.script(Collections.nCopies(checks, Answer.UNKNOWN));
      Map<String, String> settings = new HashMap<>(problem.settings());
      settings.putIfAbsent("simplify", String.valueOf(seed % 3 == 0));
      trace("seed-" + seed, script.getBytes(StandardCharsets.UTF_8), checks, settings);
    }
  }

  private void refute(String name, List<String> parts) throws IOException {
    Map<String, String> settings = new HashMap<>();
    for (String setting : parts.subList(1, parts.size())) {
      String[] pair = setting.split("=", 2);
      settings.put(pair[0], pair[1].replace(';', ','));
    }
    Answer answer = trace(name, UserFiles.load(Path.of(parts.get(0))), 1, settings);
    if (answer != Answer.UNSAT) {
      throw new AssertionError(parts + " is " + answer);
    }
  }

  Answer trace(String name, byte[] script, int check, Map<String, String> settings)
      throws IOException {
    Options options = Options.DEFAULTS;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.with(setting.getKey(), setting.getValue());
    }
    Lab lab = Lab.asWritten(factory, options);
    var problem = new ScriptProblems(name, script, lab).check(check);
    StringWriter trace = new StringWriter();
    StringBuilder queries = new StringBuilder();
    try {
      RunResult run = Traces.writeJson(lab, problem, trace);
      byte[] bytes = trace.toString().getBytes(StandardCharsets.UTF_8);
      Replay replay = Replay.of(new ByteArrayInputStream(bytes), queries);
      replay.requireAssertionsOf(Traces.statement(problem));
      count(run, replay, settings.getOrDefault("combination", "dtc"));
      takeQueries.accept(name, queries.toString());
      return run.answer();
    } catch (RuntimeException failure) {
      throw new AssertionError(name + " under " + new TreeMap<>(settings), failure);
    }
  }

  private void count(RunResult run, Replay replay, String combination) {
    replay.counts().forEach((rule, count) -> steps.merge(rule, count, Long::sum));
    answers.merge(replay.answer(), 1L, Long::sum);
    if (run.answer() == Answer.UNSAT) {
      run.theories().forEach(theory -> refutations.merge(theory.name(), 1L, Long::sum));
      if (run.theories().size() > 1) {
        refutations.merge(combination, 1L, Long::sum);
      }
    }
  }

  private void report(String kind) {
    long total = steps.values().stream().mapToLong(Long::longValue).sum();
    System.out.println(kind + " traces replayed: " + answers + ", " + total + " steps");
    System.out.println("  refutations by theory and combination: " + refutations);
    System.out.println("  steps: " + steps);
    List.of(steps, answers, refutations).forEach(Map::clear);
  }
}
