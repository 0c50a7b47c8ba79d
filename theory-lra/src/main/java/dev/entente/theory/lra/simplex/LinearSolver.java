package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The theory solver for linear arithmetic. Each atom is a bound on one {@link Variable}. A check
 * assumes the bounds of the new literals, runs the {@link Simplex}, and then runs {@link
 * BoundPropagation}. A full check goes on to {@link #searchForIntegers look for integer values},
 * and to satisfy the {@link Disequalities}.
 *
 * <p>For a combination it says which {@link SharedTerms} have equal values, and after sat it gives
 * the model its numbers. The solver for the integers is a subclass.
 */
public class LinearSolver implements TheorySolver, CandidateModel {

  private final TheoryContext context;
  private final Simplex simplex;
  private final BoundPropagation propagation;
  private final Disequalities disequalities;
  private final SharedTerms shared;
  private final PivotBudget budget;
  private final CardinalityEncoding cardinalities;
  private final Counter conflicts;

  /** The literals of one conflict or explanation, on their way to the context. */
  private final CitedLiterals cited = new CitedLiterals();

  /** The literals that were assumed since the last check. */
  private final IntList queue = new IntList();

  /** The atoms whose literals have been checked. */
  private final List<Atom> assumed = new ArrayList<>();

  private final LevelStack assumedLevels = new LevelStack();
  private final LevelStack boundLevels = new LevelStack();

  /** The literals that are false whatever the values, such as that of {@code x < x}. */
  private final BitSet alwaysFalse = new BitSet();

  /** By Boolean variable; null for an atom that has the same truth value everywhere. */
  private @Nullable Atom[] atoms = new Atom[16];

  /** Starts at level 0, with no atom. */
  public LinearSolver(TheoryContext context) {
    this.context = context;
    this.simplex = new Simplex(context);
    this.propagation = new BoundPropagation(context, simplex);
    Perturbation perturbation = new Perturbation(simplex);
    this.disequalities = new Disequalities(context, simplex, perturbation);
    this.shared = new SharedTerms(simplex, perturbation);
    this.budget = new PivotBudget(context, simplex);
    this.cardinalities = new CardinalityEncoding(context, simplex.variables());
    this.conflicts = context.counter("lra.conflicts");
  }

  /** The simplex, for a solver that extends this one. */
  protected final Simplex simplex() {
    return simplex;
  }

  /**
   * Called in a full check, once the values satisfy all bounds. An override may answer {@code
   * CONSISTENT} only if the values still satisfy all bounds, and every integer unknown has an
   * integer value.
   */
  protected Verdict searchForIntegers() {
    return Verdict.CONSISTENT;
  }

  @Override
  public final void register(Term term, int literal) {
    int index = Literals.variable(literal);
    if (index >= atoms.length) {
      atoms = Arrays.copyOf(atoms, 2 * index);
    }
    LinearForm form = LinearForm.difference(term.argument(0), term.argument(1));
    if (form.size() == 0) {
      alwaysFalse.set(Literals.negateUnless(!holds(term, form.constant().signum()), literal));
      return;
    }
    Rational content = form.content();
    Variable variable = simplex.variables().of(form, content);
    Rational value = form.constant().negate().divide(content);
    Atom atom;
    if (!term.is(Core.EQ)) {
      // Either the atom is an upper bound on the variable, or its negation is.
      boolean upper = holds(term, -content.signum());
      boolean strict = upper != holds(term, 0);
      atom = Atom.inequality(variable, value, strict, Literals.negateUnless(upper, literal));
    } else if (value.isInteger() || !variable.integer) {
      atom = Atom.equality(variable, value, literal);
    } else {
      alwaysFalse.set(literal); // An integer is equated with a fraction.
      return;
    }
    atoms[index] = atom;
    variable.atoms.add(atom);
    propagation.register(atom);
    cardinalities.register(atom);
  }

  /** Whether a comparison holds when its left side minus its right side has the given sign. */
  private static boolean holds(Term comparison, int sign) {
    if (sign == 0) {
      return !comparison.is(Arithmetic.LT) && !comparison.is(Arithmetic.GT);
    }
    return sign < 0
        ? comparison.is(Arithmetic.LE) || comparison.is(Arithmetic.LT)
        : comparison.is(Arithmetic.GE) || comparison.is(Arithmetic.GT);
  }

  @Override
  public final void share(Term term) {
    shared.add(term);
  }

  @Override
  public final void assume(int literal) {
    queue.add(literal);
  }

  @Override
  public final Verdict check(Effort effort) {
    Verdict verdict = search(effort);
    if (verdict == Verdict.CONFLICT) {
      conflicts.increment();
    }
    return verdict;
  }

  private Verdict search(Effort effort) {
    for (int i = 0; i < queue.size(); i++) {
      if (!addLiteral(queue.get(i))) {
        return Verdict.CONFLICT;
      }
    }
    queue.clear();
    Verdict verdict = budget.solve(effort);
    if (verdict == Verdict.CONFLICT) {
      simplex.explainConflict(counted(context.conflict()));
    }
    if (verdict != Verdict.CONSISTENT) {
      return verdict;
    }
    if (budget.isDeferring() && propagation.findsConflict()) {
      propagation.explainConflict(counted(context.conflict()));
      return Verdict.CONFLICT;
    }
    propagation.propagate();
    if (effort == Effort.PARTIAL) {
      cardinalities.encodeDue();
      return Verdict.CONSISTENT;
    }
    verdict = searchForIntegers();
    if (verdict != Verdict.CONSISTENT) {
      return verdict;
    }
    return disequalities.satisfy() ? Verdict.CONSISTENT : Verdict.LEMMAS;
  }

  /** Assumes what a literal says of its variable, or reports a conflict and returns false. */
  private boolean addLiteral(int literal) {
    Atom atom = atoms[Literals.variable(literal)];
    if (atom == null) {
      if (alwaysFalse.get(literal)) {
        context.conflict().add(literal);
        return false;
      }
      return true;
    }
    assumed.add(atom);
    atom.variable.atoms.countAssumed(1);
    if (!assumeBounds(atom, literal == atom.literal)) {
      simplex.explainConflict(context.conflict());
      return false;
    }
    return disequalities.size() == 0 || checkDisequalities(atom.variable);
  }

  /** Returns false if a new bound contradicts the opposite bound of its variable. */
  private boolean assumeBounds(Atom atom, boolean holds) {
    if (!atom.equality && holds) {
      return simplex.assume(atom.upper); // x <= c
    }
    if (!atom.equality) {
      return simplex.assume(atom.lower); // x > c
    }
    if (holds) {
      return simplex.assume(atom.upper) && simplex.assume(atom.lower); // x = c
    }
    disequalities.add(atom); // x != c
    return true;
  }

  /** Reports a conflict and returns false if the bounds leave only a value that is forbidden. */
  private boolean checkDisequalities(Variable variable) {
    Bound lower = variable.lower;
    Bound upper = variable.upper;
    if (lower == null || upper == null || !variable.isFixed()) {
      return true;
    }
    Atom equality = variable.atoms.disequalityAt(lower.value);
    if (equality == null) {
      return true;
    }
    LiteralSink conflict = context.conflict();
    conflict.add(lower.literal);
    conflict.add(upper.literal);
    conflict.add(Literals.negate(equality.literal));
    return false;
  }

  @Override
  public final void explain(int literal, LiteralSink reasons) {
    propagation.explain(
        Objects.requireNonNull(atoms[Literals.variable(literal)]), counted(reasons));
  }

  /** A sink that passes literals on, and counts the uses of cardinality constraints among them. */
  private LiteralSink counted(LiteralSink sink) {
    cited.target = sink;
    return cardinalities.hasCandidates() ? cited : sink;
  }

  private final class CitedLiterals implements LiteralSink {
    @Nullable LiteralSink target;

    @Override
    public void add(int literal) {
      Objects.requireNonNull(target).add(literal);
      Atom atom = atoms[Literals.variable(literal)];
      if (atom != null && atom.mayBeCardinality) {
        cardinalities.countUse(literal == atom.literal ? atom.upper : atom.lower);
      }
    }
  }

  @Override
  public final void pushLevel() {
    assumedLevels.push(assumed.size());
    boundLevels.push(simplex.bounds().size());
    disequalities.pushLevel();
  }

  @Override
  public final void backtrackTo(int level) {
    queue.clear();

    for (int kept = assumedLevels.popTo(level); assumed.size() > kept; ) {
      assumed.remove(assumed.size() - 1).variable.atoms.countAssumed(-1);
    }
    disequalities.backtrackTo(level);
    simplex.retractTo(boundLevels.popTo(level));
    propagation.backtrack();
  }

  /** The sign that the present values satisfy, which costs no pivot. */
  @Override
  public final int preferredSign(int literal) {
    Atom atom = atoms[Literals.variable(literal)];
    if (atom == null) {
      return Literals.negateUnless(!alwaysFalse.get(literal), literal);
    }
    if (budget.isDeferring()) {
      return literal;
    }
    DeltaRational value = simplex.assignment().valueOf(atom.variable);
    boolean withinUpper = atom.upper.allows(value);
    boolean withinLower = atom.lower.allows(value);
    if (atom.equality) {
      return Literals.negateUnless(withinUpper && withinLower, atom.literal);
    }
    return withinUpper || withinLower ? Literals.negateUnless(withinUpper, atom.literal) : literal;
  }

  @Override
  public final void partition(int[] classes) {
    shared.partition(classes);
  }

  @Override
  public final <C> Optional<C> capability(Class<C> type) {
    return type == ObjectiveMinimisation.class
        ? Optional.of(type.cast(new Minimisation(context, simplex, disequalities, shared)))
        : TheorySolver.super.capability(type);
  }

  @Override
  public final void buildModel(ModelBuilder model) {
    Rational delta = DeltaSelection.choose(simplex, disequalities, shared);
    for (Variable unknown : simplex.variables().unknowns()) {
      Term term = unknown.form.variable(0);
      model.assign(term, Terms.numeral(unknown.value.at(delta), term.sort()));
    }
    for (int i = 0; i < shared.size(); i++) {
      Term term = shared.term(i);
      model.assign(term, Terms.numeral(shared.valueOf(i).at(delta), term.sort()));
    }
  }
}
