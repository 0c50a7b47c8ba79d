package dev.entente.lab.compare;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.entente.lab.experiment.Experiment;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.experiment.RunExecutor;
import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.TextTable;
import dev.entente.lab.text.UserFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Conducts an experiment, which runs many scripts under several configurations of the solver. It
 * reads the CSV table of any earlier attempt so as to resume, hands the remaining runs to an
 * executor, stores each row of results that comes back, and writes the report. The final table and
 * the report do not depend on the order in which the rows came.
 */
public final class Comparison {
  private static final String REPORT = "report.html";
  private static final String PLOTS = "plots";

  private final Experiment experiment;
  private final ResultsFolder folder;
  private final ProgressBar progress;
  private final CsvTable table;
  private final Results results;
  private final long runs;
  private long begun;
  private long resumed;

  /**
   * Starts an experiment in a folder, or resumes the one that is there.
   *
   * @throws dev.entente.api.EntenteException if the folder's table cannot be resumed
   */
  public Comparison(Experiment experiment, ResultsFolder folder, ProgressBar progress) {
    this.experiment = experiment;
    this.folder = folder;
    this.progress = progress;
    runs = experiment.size();
    table = new CsvTable(folder);
    results = new Results(experiment);
  }

  /** Runs all, prints the totals, and tells whether there was no disagreement and no error. */
  public boolean run(RunExecutor executor, PrintWriter out) {
    ListMultimap<List<String>, Row> finished = ArrayListMultimap.create();
    for (Row row : table.rows()) {
      finished.put(List.of(row.key().file(), row.key().configuration(), row.key().options()), row);
    }
    progress.show(0, runs, "");
    executor.execute(
        experiment.runs(
            (source, configuration) ->
                finished.get(
                    List.of(source.name(), configuration.name(), configuration.options()))),
        this::receive);
    progress.clear();
    table.endWith(results.rows());
    List<LinePlot> plots = SweepPlots.of(results);
    savePlots(plots);
    save(REPORT, new HtmlReport(results, plots).html());
    printSummary(out, !plots.isEmpty());
    return results.disagreements().isEmpty() && results.errors() == 0;
  }

  private synchronized void receive(Row delivered) {
    Row.Key key = delivered.key();
    if (results.has(key)) {
      return;
    }
    resumed += table.find(key).isPresent() ? 1 : 0;
    Row row = table.find(key).orElseGet(() -> table.add(delivered));
    List<Row> others = results.sameProblem(key);
    results.add(row);
    if (row.answer().equals(Row.ERROR)
        && others.stream().noneMatch(other -> other.note().equals(row.note()))) {
      progress.say("error on " + key.problem() + ": " + row.note());
    }
    if (!Results.disagree(others) && Results.disagree(results.sameProblem(key))) {
      progress.say("DISAGREEMENT on " + Results.answersOf(results.sameProblem(key)));
    }
    begun += key.check() == 1 ? 1 : 0;
    progress.show(begun, runs, key.file().substring(key.file().lastIndexOf('/') + 1));
  }

  /** Saves each plot alone, and those of branches and deductions together as one figure. */
  private void savePlots(List<LinePlot> plots) {
    for (LinePlot plot : plots) {
      save(
          PLOTS + "/" + plot.fileName(),
          LinePlot.figure(List.of(plot), 1, experiment.configurations()));
    }
    List<LinePlot> counts =
        plots.stream()
            .filter(plot -> List.of(Row.BRANCHES, Row.DEDUCTIONS).contains(plot.measure()))
            .toList();
    if (!counts.isEmpty()) {
      save(
          PLOTS + "/branches-and-deductions.svg",
          LinePlot.figure(counts, 2, experiment.configurations()));
    }
  }

  private void save(String name, String text) {
    try {
      folder.write(name, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw UserFiles.cannot("write", folder.locate(name), failure);
    }
  }

  private void printSummary(PrintWriter out, boolean hasPlots) {
    TextTable totals = new TextTable(Results.TOTALS.toArray(new String[0]));
    for (int i = 0; i < experiment.configurations().size(); i++) {
      totals.add(results.totals(i));
    }
    totals.print(out);
    out.println(results.scopeOfSums());
    out.println(
        Text.visible(
            "Table: "
                + folder.locate(CsvTable.NAME)
                + (resumed > 0 ? " (" + resumed + " of its rows were there already)" : "")));
    out.println(Text.visible("Report: " + folder.locate(REPORT)));
    if (hasPlots) {
      out.println(Text.visible("Plots: " + folder.locate(PLOTS)));
    }
    results.disagreements().forEach(text -> out.println("DISAGREEMENT on " + Text.visible(text)));
  }
}
