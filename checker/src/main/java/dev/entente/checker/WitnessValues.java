package dev.entente.checker;

import dev.entente.api.internal.Subterms;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.checker.referee.RandomModels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Lists the values that {@link WitnessChecks} must try for a witness, when it looks for one that
 * satisfies a lemma. A sort may be infinite, but often finitely many <em>relevant</em> values are
 * enough: any other value gives each atom the same truth value as one of them. They are known in
 * three cases.
 *
 * <ul>
 *   <li>The sort is small, and all its values are tried.
 *   <li>The witness is only passed to uninterpreted functions, and to symbols that would take any
 *       other sort as well, such as {@code =} and {@code select}. These can only compare it with
 *       the values that occur in the model, so one value that does not occur stands for all such.
 *   <li>The atom is linear in the witness. Its truth value changes only at its root, so the roots
 *       and a number in each interval between them suffice (the test points of Loos and
 *       Weispfenning).
 * </ul>
 */
final class WitnessValues {
  private static final int SMALL_SORT = 256;

  /**
   * So many of a sort's first values are always tried. Random values of other sorts are built from
   * them, and a plugin's value need not show its parts as subterms.
   */
  private static final int FIRST_VALUES = 16;

  private static final Sort OTHER_SORT = Sort.declare("checker-other-sort");

  private final List<Term> formulas;
  private final Map<Term, Term> points;
  private final Model model;
  private final Map<Term, Collection<Term>> computed = new HashMap<>();

  /**
   * The values for one interpretation of the other terms.
   *
   * @param formulas their witnesses are constants, and {@link #areKnownFor} accepts their atoms
   */
  WitnessValues(List<Term> formulas, Map<Term, Term> points) {
    this.formulas = formulas;
    this.points = points;
    this.model = RandomModels.modelOf(points);
  }

  /** Whether the relevant values are known for the witnesses of an atom. */
  static boolean areKnownFor(Term atom, List<Term> witnesses) {
    if (witnesses.stream().allMatch(witness -> isSmall(witness.sort()))) {
      return true;
    }
    Term witness = witnesses.get(0);
    return witnesses.size() == 1 && (onlyCompares(atom, witness) || isLinear(atom, witness));
  }

  Collection<Term> of(Term witness) {
    return computed.computeIfAbsent(witness, this::compute);
  }

  private Collection<Term> compute(Term witness) {
    Sort sort = witness.sort();
    long size = Domains.UNBOUNDED.size(sort);
    Set<Term> values = isSmall(sort) ? new LinkedHashSet<>() : occurringValues(sort);
    boolean hasUnusedValue = false;
    for (int i = 0; i < size && (isSmall(sort) || !hasUnusedValue); i++) {
      hasUnusedValue = values.add(Domains.UNBOUNDED.value(sort, i)) && i >= FIRST_VALUES;
    }
    if (sort.isNumeric()) {
      addTestPoints(witness, values);
    }
    return values;
  }

  private Set<Term> occurringValues(Sort sort) {
    List<Term> values = new ArrayList<>(model.evaluate(Subterms.of(formulas)));
    points.forEach(
        (point, value) -> {
          values.addAll(point.arguments());
          values.add(value);
        });
    Set<Term> occurring = new LinkedHashSet<>();
    for (Term part : Subterms.of(values)) {
      if (part.sort().equals(sort)) {
        occurring.add(model.evaluate(part));
      }
    }
    return occurring;
  }

  private void addTestPoints(Term witness, Set<Term> values) {
    Sort sort = witness.sort();
    TreeSet<Rational> boundaries = new TreeSet<>();
    values.forEach(value -> boundaries.add(value.number()));
    for (Term atom : Subterms.of(formulas)) {
      if (isLinear(atom, witness)) {
        Rational atZero = difference(atom, witness, Rational.ZERO);
        Rational slope = difference(atom, witness, Rational.ONE).subtract(atZero);
        if (!slope.isZero()) {
          boundaries.add(atZero.negate().divide(slope));
        }
      }
    }
    values.add(Terms.numeral(boundaries.first().floor().subtract(Rational.ONE), sort));
    for (Rational boundary : boundaries) {
      Rational at = sort.isInt() ? boundary.floor() : boundary;
      Rational next = boundaries.higher(boundary);
      Rational after =
          sort.isInt() || next == null
              ? at.add(Rational.ONE)
              : at.add(next).multiply(Rational.of(1, 2));
      values.add(Terms.numeral(at, sort));
      values.add(Terms.numeral(after, sort));
    }
  }

  /** The left side of a comparison minus the right, at a value of the witness. */
  private Rational difference(Term comparison, Term witness, Rational value) {
    List<Term> sides =
        model
            .with(Map.of(witness, Terms.numeral(value, witness.sort())))
            .evaluate(comparison.arguments());
    return sides.get(0).number().subtract(sides.get(1).number());
  }

  private static boolean isSmall(Sort sort) {
    return Domains.UNBOUNDED.size(sort) <= SMALL_SORT;
  }

  private static boolean onlyCompares(Term atom, Term witness) {
    return applicationsAbove(witness, atom).stream()
        .allMatch(
            term -> term.symbol() instanceof FunctionSymbol || isPolymorphic(term, witness.sort()));
  }

  /** Whether an application would still be well sorted with another sort in the place of one. */
  private static boolean isPolymorphic(Term application, Sort sort) {
    List<Sort> given =
        application.arguments().stream().map(argument -> replace(argument.sort(), sort)).toList();
    try {
      Rank rank = application.symbol().rank(given);
      return rank.parameters().equals(given)
          && rank.result().equals(replace(application.sort(), sort));
    } catch (SortException refused) {
      return false;
    }
  }

  private static Sort replace(Sort within, Sort replaced) {
    if (within.equals(replaced)) {
      return OTHER_SORT;
    }
    return Sort.of(
        within.symbol(),
        within.parameters().stream().map(part -> replace(part, replaced)).toArray(Sort[]::new));
  }

  private static boolean isLinear(Term atom, Term witness) {
    boolean comparesNumbers =
        atom.arity() == 2
            && atom.argument(0).sort().isNumeric()
            && (atom.is(Core.EQ) || (atom.symbol() instanceof Arithmetic && atom.sort().isBool()));
    if (!comparesNumbers) {
      return false;
    }
    Set<Term> above = applicationsAbove(witness, atom);
    Predicate<Term> varies = term -> term.equals(witness) || above.contains(term);
    Predicate<Term> keepsLinear =
        term ->
            term.is(Arithmetic.ADD)
                || term.is(Arithmetic.SUBTRACT)
                || term.is(Arithmetic.TO_REAL)
                || (term.is(Arithmetic.MULTIPLY)
                    && term.arguments().stream().filter(varies).count() == 1);
    return above.contains(atom) && above.stream().allMatch(keepsLinear.or(atom::equals));
  }

  /** The subterms of an atom that have the witness somewhere among their arguments. */
  private static Set<Term> applicationsAbove(Term witness, Term atom) {
    Set<Term> above = new HashSet<>();
    for (Term term : atom.subterms()) {
      if (term.arguments().stream()
          .anyMatch(part -> part.equals(witness) || above.contains(part))) {
        above.add(term);
      }
    }
    return above;
  }
}
