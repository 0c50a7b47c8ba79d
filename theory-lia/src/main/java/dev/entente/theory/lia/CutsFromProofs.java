package dev.entente.theory.lia;

import dev.entente.api.Counter;
import dev.entente.api.support.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits on a sum of unknowns instead of on one (Dillig, Dillig and Aiken, "Cuts from Proofs").
 *
 * <p>The constraints that are tight meet in a face of the polyhedron. If their {@link Lattice} has
 * a fractional parameter, that is a proof that the whole face holds no integer point, however far
 * it extends; and splitting on the parameter removes all of it, where branching on unknowns could
 * wander along it for ever. Mostly one side of the split is already excluded, and the other is a
 * cut.
 */
final class CutsFromProofs {
  /** This many branches come between two cuts: cuts make the constraints dense. */
  private static final int PERIOD = Integer.getInteger("cp", 4);

  private static final int SNAP = Integer.getInteger("snap", 1);

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Schedule schedule;
  private final Counter cuts;
  private final Set<LinearForm> own = new HashSet<>();
  private int calls;

  CutsFromProofs(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.schedule = new Schedule(context, Integer.getInteger("hs", 30));
    this.cuts = context.counter("lia.cuts");
  }

  /** Splits if that is due, and a proof is found. */
  boolean split() {
    if (++calls % PERIOD != 0 || !schedule.start()) {
      return false;
    }
    boolean found = findProof();
    schedule.finish(false);
    return found;
  }

  private boolean findProof() {
    List<Bound> tight = tightBounds();
    Lattice lattice = new Lattice(relaxation, schedule);
    for (Bound bound : tight) {
      lattice.follow(bound.variable());
    }
    for (int i = 0; i < tight.size() && !schedule.isOverrun(); i++) {
      int parameter = lattice.pin(tight.get(i).variable(), !tight.get(i).isUpper());
      if (lattice.isFractional(parameter)) {
        split(lattice, parameter);
        return true;
      }
    }
    return false;
  }

  /** Equations first, then the simplest: a proof is made of the constraints that come early. */
  private List<Bound> tightBounds() {
    List<Bound> equations = new ArrayList<>();
    List<Bound> simple = new ArrayList<>();
    List<Bound> sums = new ArrayList<>();
    List<Bound> earlierCuts = new ArrayList<>();
    for (Variable variable : relaxation.bounded()) {
      Bound bound = relaxation.tightBound(variable);
      if (bound != null) {
        (variable.isFixed()
                ? equations
                : variable.isUnknown()
                    ? simple
                    : own.contains(variable.form()) ? earlierCuts : sums)
            .add(bound);
      }
    }
    equations.addAll(simple);
    equations.addAll(sums);
    equations.addAll(earlierCuts);
    return equations;
  }

  private void split(Lattice lattice, int parameter) {
    SparseVector vector = lattice.form(parameter);
    Map<Term, Rational> multiples = new LinkedHashMap<>();
    for (int i = 0; i < vector.size(); i++) {
      multiples.put(relaxation.variable(vector.index(i)).form().variable(0), vector.value(i));
    }
    LinearForm sum = LinearForm.of(multiples, Rational.ZERO);
    own.add(sum.times(sum.content().inverse()));
    int above = Inequalities.atLeast(context, sum, lattice.valueOf(parameter).ceiling());
    cuts.increment();
    IntList reasons = new IntList();
    for (Map.Entry<Variable, Rational> multiple :
        lattice.inPinnedVariables(SparseVector.unit(parameter)).entrySet()) {
      Variable variable = multiple.getKey();
      Bound bound = variable.bound(multiple.getValue().signum() < 0);
      if (bound == null || bound.value().compare(relaxation.valueOf(variable)) != 0) {
        relaxation.branch(above);
        return;
      }
      reasons.add(bound.literal());
    }
    relaxation.lemma(reasons, above);
  }
}
