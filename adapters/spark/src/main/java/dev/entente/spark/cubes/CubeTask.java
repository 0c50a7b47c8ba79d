package dev.entente.spark.cubes;

import java.io.Serializable;
import java.util.List;

/**
 * One task of cube and conquer.
 *
 * @param kind what the task does
 * @param id tells the task from the others of its problem
 * @param parent the task that made the cube, or {@link #NO_PARENT}
 * @param cube the literals that are added to the problem, as SMT-LIB terms
 * @param learnedClauses what the ancestors have learned, which follows from the problem and the
 *     cube
 * @param budget the counted work after which a cube is split, which may take as much again; 0 for
 *     no limit
 * @param parts the most cubes to split into
 */
public record CubeTask(
    Kind kind,
    int id,
    int parent,
    List<String> cube,
    List<List<String>> learnedClauses,
    long budget,
    int parts)
    implements Serializable {
  /** The parent of a task that starts with the problem. */
  public static final int NO_PARENT = -1;

  /** What a task does. */
  public enum Kind {
    /** Solves the whole problem, as one machine would. */
    WHOLE,
    /** Splits the problem into its first cubes. */
    SPLIT,
    /** Solves a cube, and splits it if the budget runs out. */
    CUBE
  }

  /** The task that solves the whole problem, without a budget. */
  public static CubeTask whole() {
    return new CubeTask(Kind.WHOLE, 0, NO_PARENT, List.of(), List.of(), 0, 1);
  }

  /** The task that splits the problem, into cubes that will each have the given budget. */
  public static CubeTask split(long budget, int parts) {
    return new CubeTask(Kind.SPLIT, 1, NO_PARENT, List.of(), List.of(), budget, parts);
  }
}
