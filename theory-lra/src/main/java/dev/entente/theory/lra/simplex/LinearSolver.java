package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The theory solver for linear arithmetic. A check assumes the new bounds, runs the {@link Simplex}
 * and propagates; a full check then sees to {@link #searchForIntegers integers} and disequalities.
 */
public class LinearSolver implements TheorySolver, CandidateModel {
  private static final int MARKS_PER_LEVEL = 3;

  private final TheoryContext context;
  private final Simplex simplex;
  private final BoundPropagation propagation;
  private final Disequalities disequalities;
  private final SharedTerms shared;
  private final Counter conflicts;
  private final IntList queue = new IntList();

  private final List<Atom> assumed = new ArrayList<>();

  /** For each level, the numbers of bounds, disequalities and assumed atoms below it. */
  private final IntList levels = new IntList();

  /** The literals that are false whatever the values, such as that of {@code x < x}. */
  private final BitSet absurd = new BitSet();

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
    this.conflicts = context.counter("lra.conflicts");
  }

  /** The simplex, for a solver that extends this one. */
  protected final Simplex simplex() {
    return simplex;
  }

  /**
   * Called in a full check, once the values satisfy all bounds. It may answer that they are
   * consistent only if they still do, and every integer unknown has an integer value.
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
      absurd.set(Literals.negateUnless(!holds(term, form.constant().signum()), literal));
      return;
    }
    Rational content = form.content();
    Variable variable = simplex.variables().of(form, content);
    Rational value = form.constant().negate().divide(content);
    Atom atom;
    if (!term.is(Core.EQ)) {
      boolean upper = holds(term, -content.signum());
      boolean strict = upper != holds(term, 0);
      atom = Atom.below(variable, value, strict, Literals.negateUnless(upper, literal));
    } else if (value.isInteger() || !variable.integer) {
      atom = Atom.equality(variable, value, literal);
    } else {
      absurd.set(literal);
      return;
    }
    atoms[index] = atom;
    variable.atoms.add(atom);
    propagation.register(atom);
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
      if (!admit(queue.get(i))) {
        return Verdict.CONFLICT;
      }
    }
    queue.clear();
    Verdict verdict = simplex.solve();
    if (verdict == Verdict.CONFLICT) {
      simplex.explainConflict(context.conflict());
    }
    if (verdict != Verdict.CONSISTENT) {
      return verdict;
    }
    propagation.propagate();
    if (effort == Effort.PARTIAL) {
      return Verdict.CONSISTENT;
    }
    verdict = searchForIntegers();
    return verdict != Verdict.CONSISTENT || disequalities.satisfy() ? verdict : Verdict.LEMMAS;
  }

  /** Takes in a literal, or reports that the bounds of its variable contradict it. */
  private boolean admit(int literal) {
    Atom atom = atoms[Literals.variable(literal)];
    if (atom == null) {
      if (absurd.get(literal)) {
        context.conflict().add(literal);
      }
      return !absurd.get(literal);
    }
    assumed.add(atom);
    atom.variable.atoms.countAssumed(1);
    boolean holds = literal == atom.literal;
    if (atom.equality && !holds) {
      disequalities.add(atom);
    } else if ((holds && !simplex.assume(atom.upper))
        || (holds == atom.equality && !simplex.assume(atom.lower))) {
      simplex.explainConflict(context.conflict());
      return false;
    }
    return disequalities.size() == 0 || !isFixedAtDeniedValue(atom.variable);
  }

  private boolean isFixedAtDeniedValue(Variable variable) {
    Bound lower = variable.lower;
    Bound upper = variable.upper;
    if (lower == null || upper == null || !variable.isFixed()) {
      return false;
    }
    Atom denied = variable.atoms.denying(lower.value);
    if (denied != null) {
      LiteralSink conflict = context.conflict();
      conflict.add(lower.literal);
      conflict.add(upper.literal);
      conflict.add(Literals.negate(denied.literal));
    }
    return denied != null;
  }

  @Override
  public final void explain(int literal, LiteralSink reasons) {
    propagation.explain(Objects.requireNonNull(atoms[Literals.variable(literal)]), reasons);
  }

  @Override
  public final void pushLevel() {
    levels.add(simplex.bounds().size());
    levels.add(disequalities.size());
    levels.add(assumed.size());
  }

  @Override
  public final void backtrackTo(int level) {
    queue.clear();
    levels.truncate(MARKS_PER_LEVEL * (level + 1));
    for (int kept = levels.pop(); assumed.size() > kept; ) {
      assumed.remove(assumed.size() - 1).variable.atoms.countAssumed(-1);
    }
    disequalities.truncate(levels.pop());
    simplex.retractTo(levels.pop());
    propagation.backtrack();
  }

  /** The sign that the present values satisfy, which costs no pivot. */
  @Override
  public final int preferredSign(int literal) {
    Atom atom = atoms[Literals.variable(literal)];
    if (atom == null) {
      return Literals.negateUnless(!absurd.get(literal), literal);
    }
    DeltaRational value = simplex.assignment().valueOf(atom.variable);
    boolean below = atom.upper.admits(value);
    boolean above = atom.lower.admits(value);
    if (atom.equality) {
      return Literals.negateUnless(below && above, atom.literal);
    }
    return below || above ? Literals.negateUnless(below, atom.literal) : literal;
  }

  @Override
  public final void partition(int[] classes) {
    shared.partition(classes);
  }

  @Override
  public final void buildModel(ModelBuilder model) {
    Rational delta = Infinitesimal.choose(simplex, disequalities, shared);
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
