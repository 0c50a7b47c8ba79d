package dev.entente.dpll;

import dev.entente.api.Literals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * VSIDS with phase saving: decide the variable that took part in the most recent conflicts, with
 * the sign that it last had (Moskewicz et al.; Pipatsrisawat and Darwiche).
 *
 * <p>A binary heap holds every variable that needs a decision, and some others that are dropped
 * when they come to the top. Rather than decay all activities, the increment grows.
 */
final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_ABOVE = 1e100;
  private static final double INITIAL_NOISE = 1e-5;

  /**
   * The activity of a new atom. A theory chooses an atom's sign to suit its model, and the gates
   * above then follow by propagation; a gate that is decided first forces signs at random.
   */
  private static final double HEAD_START = 1e-3;

  private static final int OUTSIDE = -1;

  private final @Nullable SplittableRandom random;
  private double[] activities = {};
  private int[] phases = {};
  private int[] positions = {};
  private int[] heap = {};
  private int size;
  private final BitSet unneeded = new BitSet();
  private final BitSet pinned = new BitSet();
  private double increment = 1;

  /**
   * Atoms start ahead of the other variables. With seed 0 each kind is in the order of its making;
   * any other seed shuffles it.
   */
  VariableOrder(long seed) {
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
        (isAtom ? HEAD_START : 0) + (random == null ? 0 : random.nextDouble() * INITIAL_NOISE);
    positions[variable] = OUTSIDE;
    release(Literals.negate(Literals.positive(variable)));
  }

  /** Takes back the variable of a literal that is being unassigned, and saves its sign. */
  void release(int literal) {
    int variable = Literals.variable(literal);
    phases[variable] = literal;
    if (positions[variable] == OUTSIDE) {
      siftUp(variable, size++);
    }
  }

  /** Says whether a variable is to be decided. One that is pinned always is. */
  void setNeeded(int variable, boolean needed) {
    unneeded.set(variable, !needed && !pinned.get(variable));
    if (needed) {
      release(phases[variable]);
    }
  }

  /** Makes a variable needed for good. */
  void pin(int variable) {
    pinned.set(variable);
    setNeeded(variable, true);
  }

  /** Whether a variable is unassigned, and is to be decided. */
  boolean isOpen(int variable, Trail trail) {
    return !trail.isAssigned(phases[variable]) && !unneeded.get(variable);
  }

  void bump(int variable) {
    activities[variable] += increment;
    if (activities[variable] > RESCALE_ABOVE) {
      rescale();
    }
    if (positions[variable] != OUTSIDE) {
      siftUp(variable, positions[variable]);
    }
  }

  void decay() {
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
  int best(Trail trail) {
    if (trail.size() == trail.variables()) {
      return Literals.NONE;
    }
    while (size > 0 && !isOpen(heap[0], trail)) {
      int top = heap[0];
      siftDown(heap[--size]);
      positions[top] = OUTSIDE;
    }
    return size == 0 ? Literals.NONE : phases[heap[0]];
  }

  /** Like {@link #best}, among the variables that pass a test. It may look at them all. */
  int best(Trail trail, IntPredicate eligible) {
    int top = best(trail);
    if (top == Literals.NONE || eligible.test(Literals.variable(top))) {
      return top;
    }
    int found = OUTSIDE;
    for (int i = 1; i < size; i++) {
      int variable = heap[i];
      boolean better = found == OUTSIDE || precedes(variable, found);
      if (better && isOpen(variable, trail) && eligible.test(variable)) {
        found = variable;
      }
    }
    return found == OUTSIDE ? Literals.NONE : phases[found];
  }

  /** Whether one variable would be decided before another. */
  boolean precedes(int one, int other) {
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
