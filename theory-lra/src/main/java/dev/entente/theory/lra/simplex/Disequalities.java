package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The negated equalities that are assumed. The simplex ignores them, since most hold by chance.
 * When one does not, its variable is moved a little; and only if that fails is the engine asked to
 * choose between {@code x < c} and {@code x > c}.
 */
final class Disequalities {
  /** How many variables of a row are tried, to move the one that it is solved for. */
  private static final int MAX_TRIES = 4;

  private final TheoryContext context;
  private final Simplex simplex;
  private final Assignment assignment;
  private final Freedom freedom;
  private final List<Atom> assumed = new ArrayList<>();
  private final Counter splits;

  Disequalities(TheoryContext context, Simplex simplex) {
    this.context = context;
    this.simplex = simplex;
    this.assignment = simplex.assignment();
    this.freedom = new Freedom(simplex);
    this.splits = context.counter("lra.disequality_splits");
  }

  int size() {
    return assumed.size();
  }

  Atom get(int index) {
    return assumed.get(index);
  }

  void add(Atom equality) {
    equality.denied = true;
    assumed.add(equality);
  }

  void truncate(int size) {
    while (assumed.size() > size) {
      assumed.remove(assumed.size() - 1).denied = false;
    }
  }

  /** Makes the values satisfy all disequalities, or else gives lemmas and answers false. */
  boolean satisfy() {
    boolean satisfied = true;
    for (int i = 0; i < assumed.size(); i++) {
      Atom equality = assumed.get(i);
      if (holds(equality) && !move(equality.variable)) {
        split(equality);
        satisfied = false;
      }
    }
    context.spend(assumed.size());
    return satisfied;
  }

  private boolean holds(Atom equality) {
    return assignment.valueOf(equality.variable).compare(equality.threshold) == 0;
  }

  /**
   * Tries to change the value of a variable, keeping all bounds and integers, and leaving no
   * variable that moves on a value that a disequality forbids.
   */
  boolean move(Variable variable) {
    if (variable.isFixed()) {
      return false;
    }
    if (!variable.basic) {
      return moveNonBasic(variable);
    }
    Row row = simplex.tableau().rowOf(variable);
    for (int i = 1, tries = 0; i < row.size() && tries < MAX_TRIES; i++) {
      Variable lever = simplex.variables().get(row.variable(i));
      if (!lever.isFixed()) {
        tries++;
        if (moveNonBasic(lever)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean moveNonBasic(Variable variable) {
    freedom.measure(variable);
    DeltaRational move = freedom.randomMove();
    if (move == null) {
      return false;
    }
    assignment.shift(variable, move);
    if (!assumed.isEmpty() && breaksAny(variable)) {
      assignment.rollBack();
      return false;
    }
    return assignment.commitIfFeasible();
  }

  private boolean breaksAny(Variable shifted) {
    boolean broken = breaksAround(shifted);
    for (int place = 0; !broken && place < shifted.columnSize; place++) {
      broken =
          breaksAround(
              simplex.variables().get(simplex.tableau().rowInColumn(shifted, place).variable(0)));
    }
    return broken;
  }

  private boolean breaksAround(Variable variable) {
    boolean broken = isForbidden(variable);
    for (int i = 0; !broken && i < variable.occurrenceCount; i++) {
      broken = isForbidden(simplex.variables().get(variable.occurrences[i] >> 1));
    }
    return broken;
  }

  private boolean isForbidden(Variable variable) {
    return variable.atoms.size() > 0
        && variable.atoms.denying(assignment.valueOf(variable)) != null;
  }

  private void split(Atom equality) {
    if (equality.split) {
      throw new IllegalStateException("the lemma that splits a disequality is not satisfied");
    }
    equality.split = true;
    splits.increment();
    LinearForm sum = equality.variable.form;
    Rational value = equality.threshold.real();
    int atMost = Inequalities.atMost(context, sum, value);
    int atLeast = Inequalities.atLeast(context, sum, value);
    context.lemma(equality.literal, Literals.negate(atMost), Literals.negate(atLeast));
  }
}
