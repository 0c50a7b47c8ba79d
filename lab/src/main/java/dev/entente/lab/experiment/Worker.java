package dev.entente.lab.experiment;

import com.google.common.hash.Hashing;
import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.generate.CombinationGenerator;
import dev.entente.lab.purify.PureParts;
import dev.entente.lab.text.UserFiles;
import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Performs one {@link Run} of an experiment at a time: solves the script under the run's
 * configuration, and returns a {@link Row} of results for each {@code check-sat}. A fault of a
 * script or a solver becomes a row with the answer {@code error}, so that no problem can end an
 * experiment. A worker is thread-safe; keep one for each process, since it warms up once for each
 * configuration.
 */
public final class Worker {
  private static final int DIGEST_LENGTH = 16;

  /** So many small problems are solved first, so that no row's time includes class loading. */
  private static final int WARM_UP_RUNS = 10;

  private final SolverFactory factory;
  private final Opener opener;
  private final Map<Configuration, Lab> warm = new ConcurrentHashMap<>();

  /** A worker with the plugins of a factory, which reads files through an opener. */
  public Worker(SolverFactory factory, Opener opener) {
    this.factory = factory;
    this.opener = opener;
  }

  /**
   * Gives a row for each check of the run's script, in order, and at least one. A check that is
   * among the run's finished rows is not solved again: that row is given.
   */
  public void perform(Run run, Consumer<Row> rows) {
    byte[] text;
    try {
      text = run.source().text(opener);
    } catch (IOException failure) {
      rows.accept(
          error(run, key(run, "", 1), UserFiles.cannot("read", run.source().name(), failure)));
      return;
    } catch (OutOfMemoryError exhausted) {
      rows.accept(error(run, key(run, "", 1), exhausted));
      return;
    }
    String digest = Hashing.sha256().hashBytes(text).toString().substring(0, DIGEST_LENGTH);
    Map<Row.Key, Row> finished = new HashMap<>();
    run.finished().forEach(row -> finished.put(row.key(), row));
    ScriptProblems script =
        new ScriptProblems(run.source().name(), text, run.configuration().lab(factory));
    for (int check = 1; ; check++) {
      Row.Key key = key(run, digest, check);
      Optional<Problem> problem;
      try {
        problem = check == 1 ? Optional.of(script.check(1)) : script.next();
      } catch (EntenteException | OutOfMemoryError unreadable) {
        rows.accept(error(run, key, unreadable));
        return;
      }
      if (problem.isEmpty()) {
        return;
      }
      Row known = finished.get(key);
      rows.accept(known != null ? known : measure(key, run, problem.get()));
    }
  }

  private static Row.Key key(Run run, String digest, int check) {
    Configuration configuration = run.configuration();
    return new Row.Key(
        run.source().name(), digest, check, configuration.name(), configuration.options());
  }

  private Row measure(Row.Key key, Run run, Problem problem) {
    try {
      RunResult result = warm.computeIfAbsent(run.configuration(), this::warmUp).run(problem);
      Map<String, Long> counts = new HashMap<>();
      result.statistics().forEach((name, count) -> counts.put(Row.columnOf(name), count));
      interfaceSize(problem).ifPresent(size -> counts.put(Row.INTERFACE_SIZE, size));
      return new Row(
          key,
          result.answer().toString(),
          result.reason(),
          result.time().toNanos() / 1e9,
          Row.withSums(counts),
          run.source().origin());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      return error(run, key, fault);
    }
  }

  /**
   * What {@code lab purify} counts under the default options, so the same in all of a problem's
   * rows.
   */
  private Optional<Long> interfaceSize(Problem problem) {
    try {
      Lab defaults = new Lab(factory, Options.DEFAULTS);
      return Optional.of((long) new PureParts(defaults, problem).interfaceVariables().size());
    } catch (EntenteException needsOtherOptions) {
      return Optional.empty();
    }
  }

  private static Row error(Run run, Row.Key key, Throwable fault) {
    String note =
        fault instanceof OutOfMemoryError
            ? "out of memory"
            : fault instanceof EntenteException
                ? String.valueOf(fault.getMessage())
                : "internal error: " + fault;
    return new Row(key, Row.ERROR, note, 0, Map.of(), run.source().origin());
  }

  private Lab warmUp(Configuration configuration) {
    Lab lab = configuration.lab(factory);
    for (int seed = 0; seed < WARM_UP_RUNS; seed++) {
      try {
        lab.run(new CombinationGenerator(6, seed % 2, 4).problem(seed, lab));
      } catch (RuntimeException unsuited) {
        break; // The configuration is for other theories. Its own problems may still run.
      }
    }
    return lab;
  }
}
