package dev.entente.theory.lia.search;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lia.LiaTheory;
import dev.entente.theory.lia.equations.Lattice;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.number.DeltaRational;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Looks for an integer solution of the assumed bounds, by branching across the directions in which
 * they are thin (Lenstra, "Integer Programming with a Fixed Number of Variables"; Aardal, Hurkens
 * and Lenstra, "Solving a System of Linear Diophantine Equations with Lower and Upper Bounds on the
 * Variables"). It finds a solution, reports a conflict, or gives up when its work budget runs out
 * or there are too many dimensions.
 *
 * <p>The rational solutions of the bounds form a <em>polyhedron</em>. Remainders and large
 * coefficients make polyhedra that are long, thin and not parallel to any axis. Branching on
 * unknowns moves along such a polyhedron in tiny steps, for ever if it is unbounded. But a
 * polyhedron without integer points is thin in some direction, and has only a few slices across it.
 *
 * <p>The steps are to solve the equations over the integers ({@link Lattice}), to take the other
 * constraints apart ({@link ConstraintGraph}), and for each part to measure its shape ({@link
 * Widths}), change to coordinates that fit the shape ({@link ReducedBasis}) and try the slices
 * ({@link SliceEnumeration}). The branches are private: they make no atoms, and leave nothing
 * behind for later checks.
 */
public final class LatticeSearch {
  private static final int PERCENT_OF_WORK = 30;

  /** More than other techniques get, since the splits that follow a failure make retries harder. */
  private static final long RUN_LIMIT = 8_000_000;

  /**
   * Beyond this many in a row, conflicts are charged to the budget as if they were failures. A
   * conflict cites only existing atoms, and so may refute just one case of exponentially many,
   * which a single branch or cut would refute together.
   */
  private static final int FREE_CONFLICTS = 16;

  /**
   * With coefficients of more bits than this, no conflict is charged. Branches would hardly narrow
   * the search, and cuts would bring still larger numbers, which slow every later pivot.
   */
  private static final int HUGE_COEFFICIENT_BITS = 64;

  /** A component with more parameters than this is left to the other techniques. */
  private static final int MAX_DIMENSION = 100;

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final WorkBudget budget;
  private final Counter searches;
  private final Counter slices;
  private final Counter points;
  private final Counter conflicts;
  private final boolean enabled;

  /** A proof could not retrace the private branches behind a conflict. */
  private final boolean reportsConflicts;

  private long conflictsSincePoint;
  private boolean hasHugeCoefficients;

  /** Works on the given relaxation. */
  public LatticeSearch(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.budget = new WorkBudget(context, PERCENT_OF_WORK, RUN_LIMIT);
    this.enabled = context.options().get(LiaTheory.LATTICE_SEARCH);
    this.reportsConflicts = !context.needsJustification();
    this.searches = context.counter("lia.lattice_searches");
    this.slices = context.counter("lia.lattice_slices");
    this.points = context.counter("lia.lattice_points");
    this.conflicts = context.counter("lia.lattice_conflicts");
  }

  /** Makes the solution integral, or reports a conflict, or gives up and changes nothing. */
  public Verdict decide() {
    if (!enabled || !budget.tryStart()) {
      return Verdict.GAVE_UP;
    }
    searches.increment();
    Verdict verdict = search();
    if (verdict == Verdict.CONFLICT && !reportsConflicts) {
      verdict = Verdict.GAVE_UP;
    }
    if (verdict == Verdict.CONSISTENT) {
      points.increment();
      conflictsSincePoint = 0;
    } else if (verdict == Verdict.CONFLICT) {
      conflicts.increment();
      conflictsSincePoint++;
    }
    boolean isFree = conflictsSincePoint <= FREE_CONFLICTS || hasHugeCoefficients;
    budget.finish(verdict != Verdict.GAVE_UP && isFree);
    return verdict;
  }

  private Verdict search() {
    Lattice lattice = new Lattice(relaxation, budget);
    List<Variable> bounded = relaxation.bounded();
    lattice.trackWithUnknowns(bounded);
    for (Variable equation : relaxation.fixed()) {
      int parameter = lattice.addEquation(equation, true);
      if (lattice.isFractional(parameter)) {
        lattice.explain(SparseVector.unit(parameter), context.conflict());
        return Verdict.CONFLICT;
      }
      if (budget.isExhausted()) {
        return Verdict.GAVE_UP;
      }
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Variable variable : bounded) {
      Constraint constraint = Constraint.of(variable, lattice);
      if (constraint != null) {
        constraints.add(constraint);
        budget.spend(constraint.sum().cost());
      }
    }
    ConstraintGraph graph = new ConstraintGraph(lattice, constraints);
    DeltaRational[] values = lattice.roundedParameters();
    for (Variable unknown : relaxation.simplex().variables().unknowns()) {
      if (lattice.isFractional(unknown.id())) {
        List<Constraint> component = graph.takeComponent(unknown.id());
        Verdict verdict =
            component.isEmpty() ? Verdict.CONSISTENT : solve(lattice, component, values);
        if (verdict != Verdict.CONSISTENT) {
          return verdict;
        }
      }
    }
    graph.satisfyLoose(values);
    lattice.moveTo(values);
    return relaxation.isIntegral() ? Verdict.CONSISTENT : Verdict.GAVE_UP;
  }

  /** Writes values that satisfy a component into the array, or reports a conflict, or gives up. */
  private Verdict solve(Lattice lattice, List<Constraint> component, DeltaRational[] values) {
    BitSet used = new BitSet();
    for (Constraint constraint : component) {
      for (int i = 0; i < constraint.sum().size(); i++) {
        used.set(constraint.sum().index(i));
      }
    }
    if (used.cardinality() > MAX_DIMENSION) {
      return Verdict.GAVE_UP;
    }
    List<Integer> parameters = new ArrayList<>();
    int reals = 0;
    for (int id = used.nextSetBit(0); id >= 0; id = used.nextSetBit(id + 1)) {
      parameters.add(lattice.isInteger(id) ? parameters.size() : reals++, id);
    }
    List<Term> coordinates = new ArrayList<>();
    for (int parameter : parameters) {
      coordinates.add(relaxation.variable(parameter).form().variable(0));
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint constraint : component) {
      constraints.add(constraint.withSum(constraint.sum().select(parameters)));
      hasHugeCoefficients |=
          constraint.sum().largest().numerator().bitLength() > HUGE_COEFFICIENT_BITS;
    }

    Polyhedron given = new Polyhedron(context, budget, coordinates, constraints);
    Verdict verdict = given.assumeConstraints();
    if (verdict != Verdict.CONSISTENT) {
      return verdict == Verdict.CONFLICT ? refute(lattice, component, given.conflict()) : verdict;
    }
    int[] widths = Widths.measure(given);
    ReducedBasis basis = new ReducedBasis(constraints, widths, reals, budget);
    if (!basis.reduce()) {
      return Verdict.GAVE_UP;
    }
    Polyhedron reduced = new Polyhedron(context, budget, coordinates, basis.restate(constraints));
    SliceEnumeration enumeration = new SliceEnumeration(reduced, basis, reals, slices);
    verdict = enumeration.search(widths);
    if (verdict == Verdict.CONSISTENT) {
      DeltaRational[] point = reduced.point();
      for (int i = 0; i < point.length; i++) {
        values[parameters.get(i)] = basis.row(reduced.rowOfCoordinate(i)).times(point);
      }
    }
    return verdict == Verdict.CONFLICT
        ? refute(lattice, component, enumeration.conflict())
        : verdict;
  }

  /** Reports the tagged bounds, and the equations by which they were restated, as a conflict. */
  private Verdict refute(Lattice lattice, List<Constraint> component, BitSet tags) {
    LiteralSink conflict = context.conflict();
    for (int row = 0; row < component.size(); row++) {
      Variable origin = component.get(row).origin();
      boolean citesLower = tags.get(Polyhedron.tag(row, false));
      boolean citesUpper = tags.get(Polyhedron.tag(row, true));
      if (citesLower) {
        conflict.add(Objects.requireNonNull(origin.bound(false)).literal());
      }
      if (citesUpper) {
        conflict.add(Objects.requireNonNull(origin.bound(true)).literal());
      }
      if (citesLower || citesUpper) {
        lattice.explain(lattice.part(origin, false), conflict);
      }
    }
    return Verdict.CONFLICT;
  }
}
