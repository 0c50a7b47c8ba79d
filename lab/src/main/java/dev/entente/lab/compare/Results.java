package dev.entente.lab.compare;

import com.google.common.base.Strings;
import dev.entente.lab.text.Text;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one experiment, by problem and by configuration. */
final class Results {
  static final List<String> TOTALS =
      List.of(
          "configuration",
          "solved",
          "sat",
          "unsat",
          "unknown",
          "errors",
          "all seconds",
          "seconds",
          "conflicts",
          "branches",
          "deductions");

  final List<Configuration> configurations;

  /** For each problem, a row for each configuration, in their order. */
  final List<List<Row>> problems = new ArrayList<>();

  Results(List<Configuration> configurations) {
    this.configurations = configurations;
  }

  static boolean disagree(List<Row> rows) {
    return rows.stream().filter(Row::isSolved).map(Row::answer).distinct().count() > 1;
  }

  static String answersOf(List<Row> rows) {
    return rows.get(0).key().problem()
        + ": "
        + rows.stream()
            .filter(Row::isSolved)
            .map(row -> row.answer() + " by " + row.key().configuration())
            .collect(Collectors.joining(", "));
  }

  List<String> disagreements() {
    return problems.stream().filter(Results::disagree).map(Results::answersOf).toList();
  }

  /** The start that the names of all files share, as far as it is whole folders. */
  String commonFolder() {
    String shared =
        problems.stream()
            .map(rows -> rows.get(0).key().file())
            .reduce(Strings::commonPrefix)
            .orElse("");
    return shared.substring(0, shared.lastIndexOf(File.separatorChar) + 1);
  }

  long errors() {
    return problems.stream()
        .flatMap(List::stream)
        .filter(row -> row.answer().equals(Row.ERROR))
        .count();
  }

  List<Row> of(int configuration) {
    return problems.stream().map(rows -> rows.get(configuration)).toList();
  }

  /** The problems that every configuration solved. Only sums over these can be compared. */
  List<List<Row>> solvedByAll() {
    return problems.stream().filter(rows -> rows.stream().allMatch(Row::isSolved)).toList();
  }

  /** The cells under {@link #TOTALS}. */
  List<String> totals(int configuration) {
    List<Row> rows = of(configuration);
    List<Row> common = solvedByAll().stream().map(all -> all.get(configuration)).toList();
    List<String> cells = new ArrayList<>(List.of(configurations.get(configuration).name()));
    cells.add(String.valueOf(rows.stream().filter(Row::isSolved).count()));
    for (String answer : List.of("sat", "unsat", "unknown", Row.ERROR)) {
      cells.add(String.valueOf(rows.stream().filter(row -> row.answer().equals(answer)).count()));
    }
    cells.add(Text.format("%.3f", rows.stream().mapToDouble(Row::seconds).sum()));
    cells.add(Text.format("%.3f", common.stream().mapToDouble(Row::seconds).sum()));
    cells.add(sum(common, "dpll.conflicts"));
    cells.add(sum(common, "no_br", "dtc_br"));
    cells.add(sum(common, "no_ded", "dtc_ded"));
    return cells;
  }

  String scopeOfSums() {
    return "All seconds include the runs without an answer. Seconds, conflicts, branches and deductions are summed over the "
        + Text.counted(solvedByAll().size(), "problem", "problems")
        + " that every configuration solved.";
  }

  /** The sum of some counters, or a dash if the rows have none of them. */
  static String sum(List<Row> rows, String... counters) {
    return rows.stream()
        .flatMap(row -> Stream.of(counters).map(row.counts()::get))
        .filter(Objects::nonNull)
        .reduce(Long::sum)
        .map(String::valueOf)
        .orElse("-");
  }
}
