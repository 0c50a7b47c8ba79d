package dev.entente.integration.fuzz;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.lab.Lab;
import dev.entente.lab.compare.Comparison;
import dev.entente.lab.compare.LocalFolder;
import dev.entente.lab.experiment.Configuration;
import dev.entente.lab.experiment.Experiment;
import dev.entente.lab.experiment.LocalExecutor;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.lab.experiment.Source;
import dev.entente.lab.experiment.Worker;
import dev.entente.lab.text.ProgressBar;
import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Resumes an experiment from any bytes as its table. Either the table is refused and left as it
 * was, or the experiment ends with a report and a table that can be resumed again.
 *
 * <p>It works in the current folder, which must hold the script {@code problem.smt2}.
 */
public final class TableFuzzer {
  private static final Path FOLDER = Path.of("experiment");
  private static final Path TABLE = FOLDER.resolve("results.csv");
  private static final PrintWriter NOWHERE = new PrintWriter(Writer.nullWriter());
  private static final Lab LAB = Lab.asWritten(SolverFactory.discover(), Options.DEFAULTS);
  private static final Experiment EXPERIMENT =
      new Experiment(
          List.of(new Source.File("problem.smt2")),
          List.of(Configuration.of("dtc", LAB), Configuration.of("no", LAB)));
  private static final RunExecutor EXECUTOR =
      new LocalExecutor(new Worker(LAB.factory(), name -> Files.newInputStream(Path.of(name))), 1);

  private TableFuzzer() {}

  /** Writes the table of a real run, which the fuzzer starts from. */
  public static void main(String[] arguments) {
    resume().run(EXECUTOR, NOWHERE);
  }

  public static void fuzzerTestOneInput(byte[] table) throws IOException {
    Files.write(TABLE, table);
    Comparison comparison;
    try {
      comparison = resume();
    } catch (EntenteException clearError) {
      if (!Arrays.equals(Files.readAllBytes(TABLE), table)) {
        throw new AssertionError("a refused table was changed", clearError);
      }
      return;
    }
    comparison.run(EXECUTOR, NOWHERE);
    resume();
  }

  private static Comparison resume() {
    return new Comparison(EXPERIMENT, new LocalFolder(FOLDER), new ProgressBar(NOWHERE, false));
  }
}
