package dev.entente.theory.lia;

import dev.entente.api.Counter;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;
import dev.entente.theory.lra.simplex.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits on a sum of unknowns instead of on one (Dillig, Dillig and Aiken, "Cuts from Proofs").
 *
 * <p>The constraints that are tight meet in a face of the polyhedron. If their {@link Lattice} has
 * a fractional parameter, that is a proof that the whole face holds no integer point, however far
 * it extends; and splitting on the parameter removes all of it, where branching on unknowns could
 * wander along it for ever. Mostly the constraints exclude one side of the split, and the other is
 * a cut.
 *
 * <p>Cuts stay for good and make the tableau dense, so they take turns with branches. The exception
 * is a short cut with smaller coefficients than its premises: a run of those is Euclid's algorithm,
 * and soon finds the direction in which a polyhedron is thin.
 */
final class CutsFromProofs {
  /** One split in this many may be any cut. */
  private static final int PERIOD = 8;

  /** The most unknowns in a cut that need not wait for its turn. */
  private static final int SHORT = 4;

  private static final int PERCENT_OF_WORK = 20;
  private static final int PERCENT_OUT_OF_TURN = 5;

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Schedule inTurn;
  private final Schedule outOfTurn;
  private final Counter cuts;
  private final Set<LinearForm> earlierCuts = new HashSet<>();
  private long waited;
  private int measured;
  private Rational largestGiven = Rational.ONE;

  CutsFromProofs(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.inTurn = new Schedule(context, PERCENT_OF_WORK);
    this.outOfTurn = new Schedule(context, PERCENT_OUT_OF_TURN);
    this.cuts = context.counter("lia.cuts");
  }

  /** Counts a round of the search, and tells whether any cut is welcome in it. */
  boolean takeTurn() {
    boolean hasTurn = ++waited >= PERIOD && inTurn.start();
    waited = hasTurn ? 0 : waited;
    return hasTurn;
  }

  /** Splits if a proof is found, and is worth having. */
  boolean split(boolean hasTurn) {
    Schedule schedule = hasTurn ? inTurn : outOfTurn;
    if (!schedule.start()) {
      return false;
    }
    boolean found = findProof(hasTurn, schedule);
    schedule.finish(found && !hasTurn);
    return found;
  }

  private boolean findProof(boolean hasTurn, Schedule schedule) {
    List<Bound> tight = tightBounds(hasTurn ? Integer.MAX_VALUE : 2 * SHORT);
    Lattice lattice = new Lattice(relaxation, schedule);
    for (Bound bound : tight) {
      lattice.follow(bound.variable());
    }
    for (int i = 0; i < tight.size() && !schedule.isOverrun(); i++) {
      int parameter = lattice.pin(tight.get(i).variable(), !tight.get(i).isUpper());
      if (lattice.isFractional(parameter)) {
        LinearForm sum = lattice.asSum(parameter);
        Map<Variable, Rational> proof = lattice.inPinnedVariables(SparseVector.unit(parameter));
        boolean taken = hasTurn || (sum.size() <= SHORT && isSimpler(sum, proof.keySet()));
        if (taken) {
          split(sum, lattice.valueOf(parameter).ceiling(), proof);
        }
        return taken;
      }
    }
    return false;
  }

  /** Equations first, then the simplest: a proof is made of the constraints that come early. */
  private List<Bound> tightBounds(int maxLength) {
    Rational limit = coefficientLimit();
    List<Bound> equations = new ArrayList<>();
    List<Bound> simple = new ArrayList<>();
    List<Bound> sums = new ArrayList<>();
    List<Bound> derived = new ArrayList<>();
    for (Variable variable : relaxation.bounded()) {
      LinearForm form = variable.form();
      Bound bound = form.size() <= maxLength ? relaxation.tightBound(variable) : null;
      if (bound == null) {
        continue;
      }
      if (variable.isFixed() || variable.isUnknown()) {
        (variable.isFixed() ? equations : simple).add(bound);
      } else if (!earlierCuts.contains(form)) {
        sums.add(bound);
      } else if (largestCoefficient(form).compareTo(limit) <= 0) {
        derived.add(bound);
      }
    }
    equations.addAll(simple);
    equations.addAll(sums);
    equations.addAll(derived);
    return equations;
  }

  /** Cuts of cuts grow without end. Those above this size yield no further ones. */
  private Rational coefficientLimit() {
    Variables variables = relaxation.simplex().variables();
    for (; measured < variables.size(); measured++) {
      LinearForm form = variables.get(measured).form();
      Rational size = earlierCuts.contains(form) ? Rational.ZERO : largestCoefficient(form);
      largestGiven = size.compareTo(largestGiven) > 0 ? size : largestGiven;
    }
    return largestGiven.multiply(Rational.of(variables.unknowns().size()));
  }

  private static Rational largestCoefficient(LinearForm form) {
    Rational largest = Rational.ZERO;
    for (int i = 0; i < form.size(); i++) {
      Rational size = form.coefficient(i).abs();
      largest = size.compareTo(largest) > 0 ? size : largest;
    }
    return largest;
  }

  private static boolean isSimpler(LinearForm sum, Set<Variable> premises) {
    Rational size = largestCoefficient(sum);
    for (Variable premise : premises) {
      if (size.compareTo(largestCoefficient(premise.form())) < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Splits on {@code sum >= ceiling}. That is a cut if the sum, as a sum of multiples of tight
   * variables, is at its least.
   */
  private void split(LinearForm sum, Rational ceiling, Map<Variable, Rational> multiples) {
    earlierCuts.add(sum.times(sum.content().inverse()));
    cuts.increment();
    int above = Inequalities.atLeast(context, sum, ceiling);
    IntList reasons = new IntList();
    for (Map.Entry<Variable, Rational> multiple : multiples.entrySet()) {
      Variable variable = multiple.getKey();
      Bound bound = variable.bound(multiple.getValue().signum() < 0);
      if (bound == null || bound.value().compare(relaxation.valueOf(variable)) != 0) {
        context.suggest(above);
        return;
      }
      reasons.add(bound.literal());
    }
    relaxation.lemma(reasons, above);
  }
}
