package dev.entente.lab.compare;

import dev.entente.lab.experiment.Configuration;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes the results of an experiment, which compares configurations of the solver, as one HTML
 * page of tables and plots that needs no other file.
 */
final class HtmlReport {
  private static final List<String> OTHER_COUNTERS =
      List.of(
          "assignments",
          "theory_calls",
          "theory_conflicts",
          "learned_clauses",
          "dropped_disequalities",
          "work");

  private final Results results;
  private final List<LinePlot> linePlots;
  private final StringBuilder html = new StringBuilder();

  HtmlReport(Results results, List<LinePlot> linePlots) {
    this.linePlots = linePlots;
    this.results = results;
  }

  String html() {
    html.append("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n");
    html.append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n");
    html.append("<title>Entente: a comparison</title>\n<style>\n")
        .append(resource("report.css"))
        .append("</style></head><body>\n");
    element(
        "h1",
        Text.counted(results.problems().size(), "problem", "problems")
            + " under "
            + Text.counted(results.configurations.size(), "configuration", "configurations"));
    verdict();
    totals();
    linePlots();
    pluginCounters();
    techniques();
    plots();
    runs();
    html.append(resource("glossary.html"));
    element("h2", "Options");
    html.append("<dl>");
    for (Configuration configuration : results.configurations) {
      element("dt", configuration.name());
      element("dd", configuration.options());
    }
    html.append("</dl>\n<script>\n")
        .append(resource("report.js"))
        .append("</script></body></html>\n");
    return html.toString();
  }

  private void verdict() {
    List<String> disagreements = results.disagreements();
    html.append(
        disagreements.isEmpty() && results.errors() == 0
            ? "<div class='good'>"
            : "<div class='bad'>");
    element(
        "p",
        disagreements.isEmpty()
            ? "No two configurations disagree on an answer."
            : "Configurations DISAGREE. Some of these answers are wrong:");
    disagreements.forEach(text -> element("p", text));
    if (results.errors() > 0) {
      element(
          "p",
          Text.counted(results.errors(), "run", "runs")
              + " ended in an error; the table of runs says why.");
    }
    html.append("</div>\n");
  }

  private void totals() {
    element("h2", "Totals");
    element(
        "p",
        results.scopeOfSums()
            + " A dash means that the configuration does not count this, or that there was only one theory.");
    table(
        Results.TOTALS,
        1,
        IntStream.range(0, results.configurations.size()).mapToObj(results::totals).toList());
  }

  private void linePlots() {
    Map<String, List<LinePlot>> sections = new LinkedHashMap<>();
    for (LinePlot plot : linePlots) {
      sections
          .computeIfAbsent(
              "By " + plot.parameter() + ": " + plot.group(), title -> new ArrayList<>())
          .add(plot);
    }
    sections.forEach(
        (title, plots) -> {
          element("h2", title);
          element(
              "p",
              "A dot is the median over the seeds and any other parameters, and a bar joins the quartiles. An unsolved run counts as infinite, so a dot is missing where half are unsolved. Each plot is also a file in the folder plots.");
          html.append(
              LinePlot.figure(
                  plots,
                  Math.min(plots.size(), plots.size() == 4 ? 4 : 3),
                  results.configurations));
        });
  }

  private void pluginCounters() {
    List<String> counters = results.pluginCounters();
    if (!counters.isEmpty()) {
      element("h2", "The plugins' counters");
      sums(counters, counters);
    }
  }

  private void techniques() {
    element("h2", "What the integration techniques did");
    sums(
        Ablation.COUNTERS,
        Ablation.COUNTERS.stream()
            .map(name -> name.substring(name.indexOf('.') + 1).replace('_', ' '))
            .toList());
  }

  private void sums(List<String> counters, List<String> titles) {
    element("p", "Each counter is summed over all runs of a configuration, solved or not.");
    List<String> headings = new ArrayList<>(List.of("configuration"));
    headings.addAll(titles);
    List<List<String>> rows = new ArrayList<>();
    for (Configuration configuration : results.configurations) {
      List<Row> runs = results.of(rows.size());
      List<String> cells = new ArrayList<>(List.of(configuration.name()));
      counters.forEach(name -> cells.add(Results.sum(runs, name)));
      rows.add(cells);
    }
    table(headings, 1, rows);
  }

  private void plots() {
    element("h2", "Problems solved in a given time");
    element(
        "p",
        "Each line shows how many problems a configuration solves if each may take so long. Lower and further right is better.");
    html.append(Plots.cactus(results));
    String baseline = results.configurations.get(0).name();
    for (Plots.Measure measure : Plots.Measure.values()) {
      List<String> plots = Plots.scatters(results, measure);
      if (!plots.isEmpty()) {
        element("h2", measure.title + ", against “" + baseline + "”");
        element(
            "p",
            "Each dot is a problem; point at it for its name. Below the diagonal, the configuration in the title needs less than “"
                + baseline
                + "”. "
                + measure.remark);
        html.append("<div class='plots'>").append(String.join("", plots)).append("</div>\n");
      }
    }
  }

  private void runs() {
    element("h2", "Every run");
    String folder = results.commonFolder();
    element(
        "p",
        "Click a heading to sort by it." + (folder.isEmpty() ? "" : " The files are in " + folder));
    List<String> headings =
        new ArrayList<>(
            List.of("problem", "configuration", "answer", "seconds", "branches", "deductions"));
    OTHER_COUNTERS.forEach(name -> headings.add(name.replace('_', ' ')));
    table(
        headings,
        3,
        results.problems().stream().flatMap(List::stream).map(row -> cells(row, folder)).toList());
  }

  private static List<String> cells(Row row, String folder) {
    List<Row> alone = List.of(row);
    List<String> cells =
        new ArrayList<>(
            List.of(row.key().problem().substring(folder.length()), row.key().configuration()));
    cells.add(row.answer() + (row.note().isEmpty() ? "" : ": " + row.note()));
    cells.add(Text.format("%.4f", row.seconds()));
    cells.add(Results.sum(alone, Row.BRANCHES));
    cells.add(Results.sum(alone, Row.DEDUCTIONS));
    OTHER_COUNTERS.forEach(name -> cells.add(Results.sum(alone, name)));
    return cells;
  }

  /** A sortable table, whose first columns hold words and the others numbers. */
  private void table(List<String> headings, int wordColumns, List<List<String>> rows) {
    html.append("<div class='scroll'><table><thead><tr>");
    for (int i = 0; i < headings.size(); i++) {
      html.append(i < wordColumns ? "<th class='words'>" : "<th>");
      element("button", headings.get(i));
      html.append("</th>");
    }
    html.append("</tr></thead><tbody>\n");
    for (List<String> row : rows) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        html.append(i < wordColumns ? "<td class='words'>" : "<td>")
            .append(Text.markup(row.get(i)))
            .append("</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(Text.markup(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  private static String resource(String name) {
    return Text.resource(HtmlReport.class, name);
  }
}
