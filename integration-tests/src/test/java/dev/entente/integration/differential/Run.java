package dev.entente.integration.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What Entente said to one script, with every model checked. */
final class Run {
  /** No generated check needs nearly so much; the limit turns an endless search into a failure. */
  private static final long MOST_WORK = 500_000_000;

  /** For a loop that counts no work. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Deque<String> responses = new ArrayDeque<>();
  private Map<String, Long> statistics = Map.of();

  Run(String script, Map<String, String> settings, SolverFactory factory) {
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.CHECK_MODEL, true)
            .with(SolverOptions.WORK_LIMIT, MOST_WORK)
            .with(SolverOptions.TIMEOUT_MS, PATIENCE.toMillis());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.with(setting.getKey(), setting.getValue());
    }
    InputStream input = new ByteArrayInputStream(script.getBytes(UTF_8));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    String crash = "";
    try {
      statistics = new ScriptRunner(factory, options).run(input, output, output).statistics();
    } catch (RuntimeException | AssertionError thrown) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      crash = trace.toString().lines().limit(12).collect(Collectors.joining("\n"));
    }
    output.toString(UTF_8).lines().forEach(responses::add);
    responses.add("(error \"no response\") " + crash);
  }

  /** The next line of output; after the last, an error. */
  String nextResponse() {
    return responses.size() > 1 ? responses.remove() : responses.element();
  }

  /** The lines before the next that equals a mark, which is skipped; all the rest if none does. */
  List<String> responsesUntil(String mark) {
    List<String> lines = new ArrayList<>();
    while (responses.size() > 1 && !responses.element().equals(mark)) {
      lines.add(responses.remove());
    }
    nextResponse();
    return lines;
  }

  long statistic(String name) {
    return statistics.getOrDefault(name, 0L);
  }
}
