package dev.entente.dpll.assignment;

import dev.entente.api.Literals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The decision heuristic VSIDS with phase saving (Moskewicz et al.; Pipatsrisawat and Darwiche):
 * decide the variable that has been most active in recent conflicts, with the sign that it last
 * had.
 *
 * <p>Each conflict adds an increment to the activity of the variables that take part in it. The
 * increment grows after each conflict, which has the effect of letting all older activity decay.
 *
 * <p>Invariant: a binary heap, the most active variable on top, holds every variable that needs a
 * decision. It may also hold assigned variables, which are removed when they reach the top.
 *
 * <p>A variable needs no decision if only popped assertions use it, or if it has been eliminated.
 */
public final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_ABOVE = 1e100;
  private static final double INITIAL_NOISE = 1e-5;

  /**
   * The initial activity of an atom, so that atoms are decided before gates (the variables that
   * stand for connectives). The theory chooses an atom's sign to suit its model, and the gates then
   * follow by propagation. A gate that is decided first forces arbitrary signs on its atoms.
   */
  private static final double INITIAL_ATOM_ACTIVITY = 1e-3;

  private static final int NOT_IN_HEAP = -1;

  private final Trail trail;
  private final @Nullable SplittableRandom random;
  private double[] activities = {};
  private int[] phases = {};
  private int[] positions = {};
  private int[] heap = {};
  private int size;
  private final BitSet unneeded = new BitSet();
  private final BitSet alwaysNeeded = new BitSet();
  private final BitSet eliminated = new BitSet();
  private double increment = 1;

  /**
   * With seed 0, variables of equal activity are decided oldest first. Any other seed shuffles
   * them.
   */
  public VariableOrder(Trail trail, long seed) {
    this.trail = trail;
    random = seed == 0 ? null : new SplittableRandom(seed);
  }

  void addVariable(int variable, boolean isAtom) {
    if (variable == activities.length) {
      int capacity = 2 * variable + 16;
      activities = Arrays.copyOf(activities, capacity);
      phases = Arrays.copyOf(phases, capacity);
      positions = Arrays.copyOf(positions, capacity);
      heap = Arrays.copyOf(heap, capacity);
    }
    activities[variable] =
        (isAtom ? INITIAL_ATOM_ACTIVITY : 0)
            + (random == null ? 0 : random.nextDouble() * INITIAL_NOISE);
    positions[variable] = NOT_IN_HEAP;
    release(Literals.negate(Literals.positive(variable)));
  }

  /** Before a backtrack to a level: makes the variables above it candidates for decisions again. */
  public void releaseAbove(int level) {
    int kept = trail.endOf(level);
    for (int position = trail.size() - 1; position >= kept; position--) {
      release(trail.literal(position));
    }
  }

  /** Saves the sign of a literal, and puts its variable into the heap. */
  private void release(int literal) {
    int variable = Literals.variable(literal);
    phases[variable] = literal;
    if (positions[variable] == NOT_IN_HEAP) {
      siftUp(variable, size++);
    }
  }

  /** Gives each variable the saved sign that it had at first, which is false. */
  public void resetPhases() {
    for (int variable = 0; variable < trail.variableCount(); variable++) {
      phases[variable] = Literals.negate(Literals.positive(variable));
    }
  }

  /** Says whether a variable must get a value. It cannot undo {@link #setAlwaysNeeded}. */
  public void setNeeded(int variable, boolean needed) {
    unneeded.set(variable, !needed && !alwaysNeeded.get(variable));
    if (needed) {
      release(phases[variable]);
    }
  }

  /** Says that a variable must get a value in every search from now on. */
  public void setAlwaysNeeded(int variable) {
    alwaysNeeded.set(variable);
    setNeeded(variable, true);
  }

  /** Says whether a variable is eliminated, and so is not to be decided even if it is needed. */
  public void setEliminated(int variable, boolean isEliminated) {
    eliminated.set(variable, isEliminated);
    release(phases[variable]);
  }

  /** Whether a variable is unassigned, and must get a value. */
  public boolean needsDecision(int variable) {
    return !trail.isAssigned(phases[variable])
        && !unneeded.get(variable)
        && !eliminated.get(variable);
  }

  /** Raises the activity of a variable that takes part in a conflict. */
  public void bump(int variable) {
    activities[variable] += increment;
    if (activities[variable] > RESCALE_ABOVE) {
      rescale();
    }
    if (positions[variable] != NOT_IN_HEAP) {
      siftUp(variable, positions[variable]);
    }
  }

  /** After a conflict: makes later conflicts count for more than earlier ones. */
  public void decay() {
    increment /= DECAY;
    if (increment > RESCALE_ABOVE) {
      rescale();
    }
  }

  private void rescale() {
    for (int variable = 0; variable < activities.length; variable++) {
      activities[variable] /= RESCALE_ABOVE;
    }
    increment /= RESCALE_ABOVE;
  }

  /** The most active unassigned variable with its saved sign, or {@link Literals#NONE}. */
  public int best() {
    if (trail.size() == trail.variableCount()) {
      return Literals.NONE;
    }
    while (size > 0 && !needsDecision(heap[0])) {
      int top = heap[0];
      siftDown(heap[--size]);
      positions[top] = NOT_IN_HEAP;
    }
    return size == 0 ? Literals.NONE : phases[heap[0]];
  }

  /** Like {@link #best()}, among the variables that pass a test. This may scan the whole heap. */
  public int best(IntPredicate eligible) {
    int top = best();
    if (top == Literals.NONE || eligible.test(Literals.variable(top))) {
      return top;
    }
    int found = Literals.NONE;
    for (int i = 1; i < size; i++) {
      int variable = heap[i];
      boolean better = found == Literals.NONE || precedes(variable, found);
      if (better && needsDecision(variable) && eligible.test(variable)) {
        found = variable;
      }
    }
    return found == Literals.NONE ? Literals.NONE : phases[found];
  }

  /** Whether one variable would be decided before another. */
  public boolean precedes(int one, int other) {
    return activities[one] > activities[other]
        || (activities[one] == activities[other] && one < other);
  }

  private void siftUp(int variable, int position) {
    while (position > 0 && precedes(variable, heap[(position - 1) >> 1])) {
      int parent = (position - 1) >> 1;
      place(heap[parent], position);
      position = parent;
    }
    place(variable, position);
  }

  private void siftDown(int variable) {
    int position = 0;
    for (int child = 1; child < size; child = 2 * position + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], variable)) {
        break;
      }
      place(heap[child], position);
      position = child;
    }
    place(variable, position);
  }

  private void place(int variable, int position) {
    heap[position] = variable;
    positions[variable] = position;
  }
}
