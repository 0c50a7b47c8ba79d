package dev.entente.spark.simulation;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.entente.spark.cubes.CubeTask;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Replays measured tasks on a simulated cluster. A task is ready when its parent has ended, and a
 * free worker takes the task that has been ready the longest, as Spark's scheduler does. Each task
 * takes its measured processor time; scheduling and transport take none.
 */
public final class Schedule {
  private record Running(TaskRecord task, double end) {}

  private Schedule() {}

  /** The seconds until a task of one search has found a model, or else all have ended. */
  public static double seconds(List<TaskRecord> tasks, int workers) {
    ListMultimap<Integer, TaskRecord> children =
        Multimaps.index(
            tasks.stream().sorted(Comparator.comparingInt(TaskRecord::id)).toList(),
            TaskRecord::parent);
    Queue<TaskRecord> ready = new ArrayDeque<>(children.get(CubeTask.NO_PARENT));
    Queue<Running> running = new PriorityQueue<>(Comparator.comparingDouble(Running::end));
    double now = 0;
    for (int ended = 0; ended < tasks.size() && !(ready.isEmpty() && running.isEmpty()); ended++) {
      while (running.size() < workers && !ready.isEmpty()) {
        TaskRecord task = ready.remove();
        running.add(new Running(task, now + task.seconds()));
      }
      Running next = running.remove();
      now = next.end();
      if (next.task().foundModel()) {
        break;
      }
      ready.addAll(children.get(next.task().id()));
    }
    return now;
  }
}
