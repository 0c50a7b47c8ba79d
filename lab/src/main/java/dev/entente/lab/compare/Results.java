package dev.entente.lab.compare;

import com.google.common.base.Strings;
import dev.entente.lab.experiment.Configuration;
import dev.entente.lab.experiment.Experiment;
import dev.entente.lab.experiment.Row;
import dev.entente.lab.experiment.Source;
import dev.entente.lab.text.Text;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of one experiment in memory: a row for each problem under each configuration of the
 * solver. It computes the totals for the report, and finds the errors and the problems on which
 * configurations disagree. Rows may be added in any order, and are read in the order of the
 * experiment.
 */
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

  /** How the names of the built-in components' counters start. */
  private static final Pattern BUILT_IN =
      Pattern.compile("(probe\\.)?(arrays|auto|chain|dl|dpll|dtc|euf|gdpll|lia|lra|solver)\\.");

  final List<Configuration> configurations;

  private final Experiment experiment;

  /** The rows by script, by check and by the configuration's name. */
  private final Map<String, SortedMap<Integer, Map<String, Row>>> received = new HashMap<>();

  private @Nullable List<List<Row>> problems;

  Results(Experiment experiment) {
    this.experiment = experiment;
    configurations = experiment.configurations();
  }

  void add(Row row) {
    received
        .computeIfAbsent(row.key().file(), file -> new TreeMap<>())
        .computeIfAbsent(row.key().check(), check -> new HashMap<>())
        .put(row.key().configuration(), row);
    problems = null;
  }

  boolean has(Row.Key key) {
    return byConfiguration(key).containsKey(key.configuration());
  }

  /** The rows so far of a key's problem, in the order of the configurations. */
  List<Row> sameProblem(Row.Key key) {
    return inOrder(byConfiguration(key));
  }

  private Map<String, Row> byConfiguration(Row.Key key) {
    return checksOf(key.file()).getOrDefault(key.check(), Map.of());
  }

  private SortedMap<Integer, Map<String, Row>> checksOf(String file) {
    return received.getOrDefault(file, Collections.emptySortedMap());
  }

  private List<Row> inOrder(Map<String, Row> rows) {
    return configurations.stream()
        .map(configuration -> rows.get(configuration.name()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** For each problem in the experiment's order, a row for each configuration in theirs. */
  List<List<Row>> problems() {
    if (problems == null) {
      List<List<Row>> all = new ArrayList<>();
      for (Source source : experiment.sources()) {
        checksOf(source.name()).values().forEach(rows -> all.add(inOrder(rows)));
      }
      all.removeIf(rows -> rows.size() < configurations.size());
      problems = all;
    }
    return problems;
  }

  List<Row> rows() {
    return problems().stream().flatMap(List::stream).toList();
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
    return problems().stream().filter(Results::disagree).map(Results::answersOf).toList();
  }

  /** The start that the names of all files share, as far as it is whole folders. */
  String commonFolder() {
    String shared =
        problems().stream()
            .map(rows -> rows.get(0).key().file())
            .reduce(Strings::commonPrefix)
            .orElse("");
    return shared.substring(0, shared.lastIndexOf(File.separatorChar) + 1);
  }

  long errors() {
    return problems().stream()
        .flatMap(List::stream)
        .filter(row -> row.answer().equals(Row.ERROR))
        .count();
  }

  List<Row> of(int configuration) {
    return problems().stream().map(rows -> rows.get(configuration)).toList();
  }

  /**
   * Whether a configuration solved nothing, or ended in an error where another found an answer.
   * Such a configuration has no say in which problems the sums cover.
   */
  private boolean fails(int configuration) {
    return of(configuration).stream().noneMatch(Row::isSolved)
        || problems().stream()
            .anyMatch(
                rows ->
                    rows.get(configuration).answer().equals(Row.ERROR)
                        && rows.stream().anyMatch(Row::isSolved));
  }

  private List<Integer> working() {
    return IntStream.range(0, configurations.size()).filter(i -> !fails(i)).boxed().toList();
  }

  /** The problems that every working configuration solved. Only sums over these can be compared. */
  private List<List<Row>> solvedByAll() {
    List<Integer> working = working();
    return problems().stream()
        .filter(
            rows -> !working.isEmpty() && working.stream().allMatch(i -> rows.get(i).isSolved()))
        .toList();
  }

  /** The counters of the rows that no built-in component keeps, in the order of their names. */
  List<String> pluginCounters() {
    return rows().stream()
        .flatMap(row -> row.counts().keySet().stream())
        .distinct()
        .filter(
            name -> !CsvTable.FIXED_COLUMNS.contains(name) && !BUILT_IN.matcher(name).lookingAt())
        .sorted()
        .toList();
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
    if (fails(configuration)) {
      cells.addAll(Collections.nCopies(TOTALS.size() - cells.size(), "-"));
      return cells;
    }
    cells.add(Text.format("%.3f", common.stream().mapToDouble(Row::seconds).sum()));
    cells.add(sum(common, "dpll.conflicts"));
    cells.add(sum(common, Row.BRANCHES));
    cells.add(sum(common, Row.DEDUCTIONS));
    return cells;
  }

  String scopeOfSums() {
    return "All seconds include the runs without an answer. Seconds, conflicts, branches and deductions are summed over the "
        + Text.counted(solvedByAll().size(), "problem", "problems")
        + " that every configuration solved"
        + (working().size() < configurations.size()
            ? ", leaving out the configurations that fail."
            : ".");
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
