package dev.entente.theory.lra.simplex;

import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.PrimalSimplex.Outcome;
import java.util.Arrays;
import java.util.Optional;

/**
 * Minimises an objective under the assumed literals, by the {@link PrimalSimplex}. Temporary bounds
 * keep equal shared terms equal, so the solutions form a polyhedron.
 *
 * <p>The first attempt ignores that some unknowns are integers. If the objective is then unbounded,
 * it is so over the integers too (Meyer, "On the Existence of Optimal Solutions to Integer and
 * Mixed-Integer Programming Problems"). If the optimum is no model, a second attempt fixes the
 * integers at their present values, and leaves the search for better integers to the engine.
 *
 * <p>Even that optimum may violate a disequality, or make two shared terms equal. The values then
 * stay as they were. The optimum is still approached by models, since only finitely many points on
 * the line towards it have such a fault.
 */
final class Minimisation implements ObjectiveMinimisation {
  private final Simplex simplex;
  private final Assignment assignment;
  private final Disequalities disequalities;
  private final SharedTerms shared;
  private final PrimalSimplex primal;

  Minimisation(
      Environment environment, Simplex simplex, Disequalities disequalities, SharedTerms shared) {
    this.simplex = simplex;
    this.disequalities = disequalities;
    this.shared = shared;
    assignment = simplex.assignment();
    primal = new PrimalSimplex(environment, simplex);
  }

  @Override
  public Optional<Infimum> minimise(Term objective) {
    LinearForm form = LinearForm.of(objective);
    if (form.size() == 0) {
      return Optional.of(Infimum.of(form.constant()));
    }
    assignment.commit();
    int[] classes = sharedClasses();
    int boundCount = simplex.bounds().size();
    try {
      for (int term = 0; term < classes.length; term++) {
        fix(LinearForm.difference(shared.term(term), shared.term(classes[term])));
      }
      return minimise(form, classes);
    } finally {
      simplex.retractTo(boundCount);
    }
  }

  private Optional<Infimum> minimise(LinearForm form, int[] classes) {
    Rational factor = form.content();
    Variable target = simplex.variables().of(form, factor);
    Outcome outcome = primal.push(target, factor.signum() < 0);
    if (outcome == Outcome.OPTIMAL && !isModel(classes)) {
      assignment.rollBack();
      for (Variable unknown : simplex.variables().unknowns()) {
        if (unknown.integer) {
          fix(unknown);
        }
      }
      outcome = primal.push(target, factor.signum() < 0);
    }
    if (outcome != Outcome.OPTIMAL) {
      return outcome == Outcome.UNBOUNDED ? Optional.of(Infimum.UNBOUNDED) : Optional.empty();
    }
    Rational least = assignment.valueOf(target).real().multiply(factor).add(form.constant());
    if (isModel(classes)) {
      assignment.commitIfFeasible();
    }
    return Optional.of(Infimum.of(least));
  }

  private void fix(LinearForm form) {
    if (form.size() > 0) {
      fix(simplex.variables().of(form, form.content()));
    }
  }

  /** Bounds a variable on both sides by its present value. */
  private void fix(Variable variable) {
    DeltaRational value = new DeltaRational().set(assignment.valueOf(variable)).reduce();
    simplex.assume(new Bound(variable, true, value, Literals.NONE));
    simplex.assume(new Bound(variable, false, value, Literals.NONE));
  }

  /** Whether the values satisfy all that the bounds do not express. */
  private boolean isModel(int[] classes) {
    for (Variable unknown : simplex.variables().unknowns()) {
      if (unknown.integer && !unknown.value.isInteger()) {
        return false;
      }
    }
    return disequalities.areSatisfied() && Arrays.equals(classes, sharedClasses());
  }

  private int[] sharedClasses() {
    int[] classes = new int[shared.size()];
    shared.groupByValue(classes);
    return classes;
  }
}
