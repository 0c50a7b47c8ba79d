package dev.entente.integration.metamorphic;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs each benchmark under each of the {@link Changes}, and expects its known answers. */
public final class ChangedBenchmarks {
  private static final long PATIENCE_MILLIS = 5000;

  /** Changes recurse on the depth of a term. */
  private static final long STACK_BYTES = 1L << 30;

  private static final SolverFactory FACTORY = SolverFactory.discover();

  private ChangedBenchmarks() {}

  /** Takes a folder with an answers.tsv, a seed, and n to run every n-th benchmark. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    Path folder = Path.of(arguments[0]);
    long seed = Long.parseLong(arguments[1]);
    List<String> rows = Files.readAllLines(folder.resolve("answers.tsv"));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(),
            task -> new Thread(null, task, "changes", STACK_BYTES));
    Map<String, Integer> tally = new ConcurrentSkipListMap<>();
    List<Future<?>> runs = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += Integer.parseInt(arguments[2])) {
      String[] cells = rows.get(i).split("\t", -1);
      long ownSeed = seed * rows.size() + i;
      runs.add(pool.submit(() -> judge(folder.resolve(cells[0]), cells[1], ownSeed, tally)));
    }
    pool.shutdown();
    for (Future<?> run : runs) {
      run.get();
    }
    tally.forEach((outcome, count) -> System.out.println(outcome + ": " + count));
    if (tally.keySet().stream().anyMatch(outcome -> outcome.endsWith("FAILED"))) {
      throw new AssertionError("a changed benchmark fails");
    }
  }

  private static void judge(Path file, String answers, long seed, Map<String, Integer> tally) {
    String script;
    try {
      script = Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    for (Changes.Kind kind : Changes.Kind.values()) {
      List<String> responses = answers(new Changes(seed).apply(kind, script));
      String outcome = outcome(List.of(answers.split(" ", -1)), responses);
      if (!outcome.equals("kept")) {
        System.out.println(
            file
                + ", "
                + kind
                + ", "
                + outcome
                + ": "
                + responses.stream().distinct().limit(4).toList());
      }
      tally.merge(kind + ", answers " + outcome, 1, Integer::sum);
    }
  }

  static String outcome(List<String> expected, List<String> responses) {
    boolean fails =
        responses.size() != expected.size()
            || IntStream.range(0, expected.size())
                .anyMatch(i -> !List.of(expected.get(i), "unknown").contains(responses.get(i)));
    if (fails) {
      return "FAILED";
    }
    return responses.equals(expected) ? "kept" : "not found in time";
  }

  /** The errors of a script, and the answers of its checks but the extra ones. */
  static List<String> answers(String script) {
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.CHECK_MODEL, true)
            .with(SolverOptions.TIMEOUT_MS, PATIENCE_MILLIS);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    new ScriptRunner(FACTORY, options)
        .run(new ByteArrayInputStream(script.getBytes(UTF_8)), output, output);
    return output
        .toString(UTF_8)
        .replaceAll(Changes.EXTRA_CHECK + "\n\\w+\n", "")
        .lines()
        .filter(line -> line.matches("sat|unsat|unknown|\\(error .*"))
        .toList();
  }
}
