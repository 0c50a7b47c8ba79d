package dev.entente.lab.compare;

import com.google.common.hash.Hashing;
import dev.entente.api.EntenteException;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.generate.CombinationGenerator;
import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.TextTable;
import dev.entente.lab.text.UserFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Runs each check of some files under each configuration, and writes the table and the report. */
public final class Comparison {
  private static final String TABLE = "results.csv";
  private static final String REPORT = "report.html";
  private static final int DIGEST_LENGTH = 16;

  /**
   * This many small problems are solved first, so that the first rows' times do not include class
   * loading.
   */
  private static final int WARM_UP_RUNS = 10;

  private final List<Configuration> configurations;
  private final Path folder;
  private final ProgressBar progress;
  private final CsvTable table;
  private final Results results;
  private final Set<Configuration> warm = new HashSet<>();
  private long resumed;

  /** Starts an experiment in a folder, or resumes the one that is there. */
  public Comparison(List<Configuration> configurations, Path folder, ProgressBar progress) {
    this.configurations = List.copyOf(new LinkedHashSet<>(configurations));
    this.folder = folder;
    this.progress = progress;
    table = new CsvTable(folder.resolve(TABLE));
    results = new Results(this.configurations);
  }

  /**
   * Runs all, writes the totals, and tells whether there was neither a disagreement nor an error.
   */
  public boolean run(List<Path> files, PrintWriter out) {
    for (int i = 0; i < files.size(); i++) {
      progress.show(i, files.size(), String.valueOf(files.get(i).getFileName()));
      runFile(files.get(i));
    }
    progress.clear();
    UserFiles.save(folder.resolve(REPORT), new HtmlReport(results).html());
    TextTable totals = new TextTable(Results.TOTALS.toArray(new String[0]));
    for (int i = 0; i < configurations.size(); i++) {
      totals.add(results.totals(i));
    }
    totals.print(out);
    out.println(results.scopeOfSums());
    out.println(
        Text.visible(
            "Table: "
                + folder.resolve(TABLE)
                + (resumed > 0 ? " (" + resumed + " of its rows were there already)" : "")));
    out.println(Text.visible("Report: " + folder.resolve(REPORT)));
    results.disagreements().forEach(text -> out.println("DISAGREEMENT on " + Text.visible(text)));
    return results.disagreements().isEmpty() && results.errors() == 0;
  }

  private void runFile(Path file) {
    byte[] text;
    try {
      text = UserFiles.load(file);
    } catch (EntenteException unreadable) {
      addErrors(file, "", 1, unreadable);
      return;
    } catch (OutOfMemoryError exhausted) {
      addErrors(file, "", 1, outOfMemory());
      return;
    }
    String digest = Hashing.sha256().hashBytes(text).toString().substring(0, DIGEST_LENGTH);
    int before = results.problems.size();
    try {
      runChecks(file, digest, text);
    } catch (OutOfMemoryError exhausted) {
      addErrors(file, digest, results.problems.size() - before + 1, outOfMemory());
    }
  }

  /** One file that is too large must not end the experiment. */
  private static EntenteException outOfMemory() {
    return new EntenteException("out of memory");
  }

  private void runChecks(Path file, String digest, byte[] text) {
    ScriptProblems script = new ScriptProblems(file.toString(), text, configurations.get(0).lab());
    for (int check = 1; ; check++) {
      Optional<Problem> problem;
      try {
        problem = check == 1 ? Optional.of(script.check(1)) : script.next();
      } catch (EntenteException unreadable) {
        addErrors(file, digest, check, unreadable);
        return;
      }
      if (problem.isEmpty()) {
        return;
      }
      addRows(
          file, digest, check, (key, configuration) -> measure(key, configuration, problem.get()));
    }
  }

  private void addErrors(Path file, String digest, int check, EntenteException fault) {
    addRows(file, digest, check, (key, configuration) -> Row.error(key, fault));
  }

  private void addRows(
      Path file, String digest, int check, BiFunction<Row.Key, Configuration, Row> run) {
    List<Row> rows = new ArrayList<>();
    for (Configuration configuration : configurations) {
      Row.Key key =
          new Row.Key(
              file.toString(), digest, check, configuration.name(), configuration.settings());
      Optional<Row> finished = table.find(key);
      resumed += finished.isPresent() ? 1 : 0;
      rows.add(finished.orElseGet(() -> table.add(run.apply(key, configuration))));
    }
    results.problems.add(rows);
    rows.stream()
        .filter(row -> row.answer().equals(Row.ERROR))
        .map(Row::note)
        .distinct()
        .forEach(note -> progress.say("error on " + rows.get(0).key().problem() + ": " + note));
    if (Results.disagree(rows)) {
      progress.say("DISAGREEMENT on " + Results.answersOf(rows));
    }
  }

  private Row measure(Row.Key key, Configuration configuration, Problem problem) {
    if (warm.add(configuration)) {
      warmUp(configuration.lab());
    }
    try {
      return Row.of(key, configuration.lab().run(problem));
    } catch (EntenteException fault) {
      return Row.error(key, fault);
    } catch (OutOfMemoryError exhausted) {
      return Row.error(key, outOfMemory());
    }
  }

  private static void warmUp(Lab lab) {
    for (int seed = 0; seed < WARM_UP_RUNS; seed++) {
      try {
        lab.run(new CombinationGenerator(6, seed % 2, 4).problem(seed, lab));
      } catch (EntenteException otherTheories) {
        return;
      }
    }
  }
}
