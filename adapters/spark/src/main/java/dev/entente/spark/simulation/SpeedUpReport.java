package dev.entente.spark.simulation;

import com.google.common.collect.Multimaps;
import dev.entente.api.Answer;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.TextTable;
import dev.entente.spark.cubes.CubeTask;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Sets what the cubes of each problem cost against solving that problem whole. */
public final class SpeedUpReport {
  private static final List<String> LABELS = List.of("problem", "answer", "tasks", "whole (s)");

  private final List<Integer> clusterSizes;
  private final TextTable table;

  /** For each problem that both searches decided, the numbers of its row after the labels. */
  private final List<List<Double>> ratios = new ArrayList<>();

  private SpeedUpReport(List<Integer> clusterSizes) {
    this.clusterSizes = clusterSizes;
    List<String> header = new ArrayList<>(LABELS);
    header.addAll(List.of("work ratio", "time ratio"));
    clusterSizes.forEach(workers -> header.add("simulated on " + workers));
    table = new TextTable(header.toArray(String[]::new));
  }

  /** Prints a row for each problem, with the speed-up on clusters of some numbers of workers. */
  public static void print(List<TaskRecord> records, List<Integer> clusterSizes, PrintWriter out) {
    SpeedUpReport report = new SpeedUpReport(clusterSizes);
    Multimaps.index(records, TaskRecord::problem).asMap().forEach(report::addProblem);
    report.addMeans();
    report.table.print(out);
    out.println("The ratios are measured: all tasks of the cubes, over solving the problem whole.");
    out.println("The speed-ups are a simulation: a replay of those tasks' processor times.");
  }

  private void addProblem(String problem, Collection<TaskRecord> tasks) {
    List<TaskRecord> whole = tasks.stream().filter(SpeedUpReport::isWhole).toList();
    List<TaskRecord> cubes = tasks.stream().filter(task -> !isWhole(task)).toList();
    Answer answer = cubes.isEmpty() ? Answer.UNKNOWN : cubes.get(0).answer();
    boolean wholeDecided = !whole.isEmpty() && whole.get(0).answer() != Answer.UNKNOWN;
    List<Double> numbers = new ArrayList<>();
    if (answer != Answer.UNKNOWN && wholeDecided) {
      numbers.add(work(cubes) / work(whole));
      numbers.add(seconds(cubes) / seconds(whole));
      clusterSizes.forEach(size -> numbers.add(seconds(whole) / Schedule.seconds(cubes, size)));
      ratios.add(numbers);
    }
    addRow(
        List.of(
            problem.substring(problem.lastIndexOf('/') + 1),
            answer.toString(),
            String.valueOf(cubes.size()),
            wholeDecided ? Text.format("%.2f", seconds(whole)) : "-"),
        numbers);
  }

  private void addMeans() {
    List<Double> means = new ArrayList<>();
    for (int column = 0; !ratios.isEmpty() && column < ratios.get(0).size(); column++) {
      double logarithms = 0;
      for (List<Double> row : ratios) {
        logarithms += Math.log(row.get(column));
      }
      means.add(Math.exp(logarithms / ratios.size()));
    }
    addRow(List.of("geometric mean of " + ratios.size(), "", "", ""), means);
  }

  private void addRow(List<String> labels, List<Double> numbers) {
    List<String> cells = new ArrayList<>(labels);
    for (int column = 0; column < 2 + clusterSizes.size(); column++) {
      cells.add(numbers.isEmpty() ? "-" : Text.format("%.2f", numbers.get(column)));
    }
    table.add(cells);
  }

  private static boolean isWhole(TaskRecord task) {
    return task.kind() == CubeTask.Kind.WHOLE;
  }

  /** At least 1, since preprocessing can settle a problem with no counted work. */
  private static double work(List<TaskRecord> tasks) {
    return Math.max(1, tasks.stream().mapToDouble(TaskRecord::work).sum());
  }

  private static double seconds(List<TaskRecord> tasks) {
    return tasks.stream().mapToDouble(TaskRecord::seconds).sum();
  }
}
