package dev.entente.proof.steps;

import dev.entente.api.kit.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain of resolutions that is being put together: a first step, and one more for each pivot. */
public final class Chain {
  private final Steps steps;
  private final List<Step> premises = new ArrayList<>();
  private final IntList pivots = new IntList();

  /** A premise that proves the empty clause, and so makes the chain needless. */
  private @Nullable Step refutation;

  public Chain(Steps steps, Step first) {
    this.steps = steps;
    premises.add(first);
  }

  /** Resolves with a step that holds the pivot, if the clause so far holds the pivot's negation. */
  public Chain resolve(int pivot, Step step) {
    premises.add(step);
    pivots.add(pivot);
    return this;
  }

  /** Resolves with a step that has at most one literal. */
  public Chain resolveUnit(Step unit) {
    if (unit.clause().length == 0) {
      refutation = unit;
      return this;
    }
    return resolve(unit.clause()[0], unit);
  }

  public Step finish() {
    return refutation != null ? refutation : steps.resolve(premises, pivots);
  }
}
