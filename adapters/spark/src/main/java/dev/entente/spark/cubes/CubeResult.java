package dev.entente.spark.cubes;

import java.io.Serializable;
import java.util.List;

/**
 * What a task has found, and at what cost.
 *
 * @param task the task
 * @param outcome what it has found
 * @param work its counted work
 * @param seconds the processor time of its thread, but for reading the script
 */
public record CubeResult(CubeTask task, Outcome outcome, long work, double seconds)
    implements Serializable {
  /** What a task can find. */
  public sealed interface Outcome extends Serializable {}

  /**
   * The cube has a model.
   *
   * @param model the model, which the driver has yet to check
   */
  public record Satisfied(ModelText model) implements Outcome {}

  /**
   * The cube is replaced by smaller ones. With none, it is refuted.
   *
   * @param parts for each smaller cube, the literals that it has beside those of the task's cube
   * @param learnedClauses clauses that follow from the problem and the task's cube, oldest first
   */
  public record Replaced(List<List<String>> parts, List<List<String>> learnedClauses)
      implements Outcome {}

  /**
   * The solver gave up, and more work would not help.
   *
   * @param reason why, as a script would be told
   */
  public record GaveUp(String reason) implements Outcome {}
}
