package dev.entente.spark.simulation;

import dev.entente.api.Answer;
import dev.entente.spark.cubes.CubeResult;
import dev.entente.spark.cubes.CubeTask;

/**
 * The measured cost of one task.
 *
 * @param problem the name of the problem
 * @param answer how the search ended that the task was part of
 * @param kind what the task did
 * @param id tells the task from the others of its problem; later tasks have greater numbers
 * @param parent the task that had to end first, or {@link CubeTask#NO_PARENT}
 * @param foundModel whether the task found a model
 * @param work its counted work
 * @param seconds its processor time
 */
public record TaskRecord(
    String problem,
    Answer answer,
    CubeTask.Kind kind,
    int id,
    int parent,
    boolean foundModel,
    long work,
    double seconds) {
  /** The record of a result. */
  public static TaskRecord of(String problem, Answer answer, CubeResult result) {
    CubeTask task = result.task();
    boolean foundModel = result.outcome() instanceof CubeResult.Satisfied;
    return new TaskRecord(
        problem,
        answer,
        task.kind(),
        task.id(),
        task.parent(),
        foundModel,
        result.work(),
        result.seconds());
  }
}
