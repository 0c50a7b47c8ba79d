package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The equalities that are assumed false. A disequality {@code x != c} is not a bound, so the
 * simplex ignores it, and most hold by chance. If the solution violates a disequality, a {@link
 * Perturbation} tries to move the variable. Only if that fails does a lemma ask the engine to
 * choose between {@code x < c} and {@code x > c}.
 */
final class Disequalities {

  private final TheoryContext context;
  private final Assignment assignment;
  private final Perturbation perturbation;
  private final List<Atom> assumed = new ArrayList<>();
  private final LevelStack levels = new LevelStack();
  private final Counter splits;

  Disequalities(TheoryContext context, Simplex simplex, Perturbation perturbation) {
    this.context = context;
    this.assignment = simplex.assignment();
    this.perturbation = perturbation;
    this.splits = context.counter("lra.disequality_splits");
  }

  int size() {
    return assumed.size();
  }

  Atom get(int index) {
    return assumed.get(index);
  }

  void add(Atom equality) {
    equality.assumedFalse = true;
    assumed.add(equality);
  }

  void pushLevel() {
    levels.push(assumed.size());
  }

  void backtrackTo(int level) {
    for (int kept = levels.popTo(level); assumed.size() > kept; ) {
      assumed.remove(assumed.size() - 1).assumedFalse = false;
    }
  }

  /** Makes the values satisfy all disequalities, or else gives lemmas and returns false. */
  boolean satisfy() {
    boolean satisfied = true;
    for (int i = 0; i < assumed.size(); i++) {
      Atom equality = assumed.get(i);
      if (holds(equality) && !perturbation.move(equality.variable)) {
        split(equality);
        satisfied = false;
      }
    }
    context.spend(assumed.size());
    return satisfied;
  }

  /** Whether the values satisfy all disequalities as they are. */
  boolean areSatisfied() {
    for (int i = 0; i < assumed.size(); i++) {
      if (holds(assumed.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Atom equality) {
    return assignment.valueOf(equality.variable).compareTo(equality.threshold) == 0;
  }

  private void split(Atom equality) {
    if (equality.wasSplit) {
      throw new IllegalStateException("the lemma that splits a disequality is not satisfied");
    }
    equality.wasSplit = true;
    splits.increment();
    LinearForm sum = equality.variable.form;
    Rational value = equality.threshold.real();
    int atMost = Inequalities.atMost(context, sum, value);
    int atLeast = Inequalities.atLeast(context, sum, value);
    context.lemma(equality.literal, Literals.negate(atMost), Literals.negate(atLeast));
  }
}
