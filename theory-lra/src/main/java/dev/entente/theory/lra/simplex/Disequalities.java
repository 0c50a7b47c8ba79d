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

  private final TheoryContext context;

  private final Assignment assignment;
  private final Perturbation perturbation;
  private final List<Atom> assumed = new ArrayList<>();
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
      if (holds(equality) && !perturbation.move(equality.variable)) {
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
