package dev.entente.dpll.decisions;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.dpll.assignment.Trail;

/**
 * Chooses the sign, or <em>phase</em>, of a decided variable: the sign that it has in the
 * <em>target</em>, which is the longest assignment without a conflict since the last restart (Biere
 * and Fleury). The usual choice, the sign that the variable last had, drifts with each conflict.
 * The target keeps the search near the closest that it has come to a model, which helps on
 * satisfiable problems.
 */
public final class TargetPhases {
  private final Trail trail;
  private final boolean enabled;

  /** For each variable, its literal in the latest target that had it, or {@link Literals#NONE}. */
  private final IntList signs = new IntList();

  /** The variables that have a sign. */
  private final IntList signed = new IntList();

  private int targetLength;

  public TargetPhases(Trail trail, boolean enabled) {
    this.trail = trail;
    this.enabled = enabled;
  }

  /**
   * At a conflict: takes the levels below the conflict's as the target, if they are longer. The
   * levels of the assumptions are left out, since no decision could change them.
   */
  public void noteConflict(int assumptionLevels) {
    int length = trail.level() == 0 ? 0 : trail.endOf(trail.level() - 1);
    if (!enabled || length <= targetLength) {
      return;
    }
    targetLength = length;
    signs.growTo(trail.variableCount(), Literals.NONE);
    for (int position = trail.endOf(assumptionLevels); position < length; position++) {
      int variable = Literals.variable(trail.literal(position));
      if (signs.get(variable) == Literals.NONE) {
        signed.add(variable);
      }
      signs.set(variable, trail.literal(position));
    }
  }

  /** Lets the next assignment become the target, however short it is. */
  void noteRestart() {
    targetLength = 0;
  }

  /** After an answer: leaves the next search to the saved phases, which hold any model found. */
  public void forget() {
    targetLength = 0;
    while (!signed.isEmpty()) {
      signs.set(signed.pop(), Literals.NONE);
    }
  }

  /** The literal or its negation, whichever the latest target with its variable had. */
  int preferredSign(int literal) {
    int variable = Literals.variable(literal);
    boolean known = variable < signs.size() && signs.get(variable) != Literals.NONE;
    return known ? signs.get(variable) : literal;
  }
}
