package dev.entente.testkit;

import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Makes small problems that mix some given atoms with equalities, uninterpreted functions and
 * integer or real comparisons over some given terms. A problem has few terms, so that its atoms
 * interact and every combination can solve it.
 */
final class RandomProblems {
  private static final int GIVEN_ATOMS = 3;
  private static final int GIVEN_TERMS = 3;
  private static final int MIXED_ATOMS = 4;
  private static final int MOST_TOLD_APART = 20;

  private final Random random;
  private final List<Term> terms;
  private final List<Term> ownAtoms;
  private final List<Term> atoms;

  RandomProblems(List<Term> givenAtoms, List<Term> givenTerms, int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    atoms = sample(givenAtoms, GIVEN_ATOMS, random);
    ownAtoms = List.copyOf(atoms);
    List<Term> candidates = sample(givenTerms, GIVEN_TERMS - 1, random);
    atoms.forEach(atom -> candidates.addAll(atom.arguments()));
    candidates.removeIf(term -> term.sort().isBool() || term.isNumeral());
    terms = sample(candidates, GIVEN_TERMS, random);
    for (int i = 0; i < MIXED_ATOMS && !terms.isEmpty(); i++) {
      atoms.add(mixedAtom());
    }
  }

  /** At most so many different terms of a list, in a new list and in random order. */
  static List<Term> sample(List<Term> terms, int count, Random random) {
    List<Term> shuffled = new ArrayList<>(new LinkedHashSet<>(terms));
    Collections.shuffle(shuffled, random);
    return new ArrayList<>(shuffled.subList(0, Math.min(count, shuffled.size())));
  }

  /** Some assertions and one check. */
  Problem singleCheck() {
    return Problem.EMPTY.asserting(clauses(atoms)).check();
  }

  /**
   * The given atoms, with all their numeric constants held at one number by bounds. Arithmetic then
   * gives equal values to terms that no assertion equates, and a theory that needs them apart must
   * object. The bounds are tracked, so that no preprocessor turns them into equations.
   */
  Problem withCoincidingNumbers() {
    Problem problem = Problem.EMPTY;
    int number = random.nextInt(2);
    for (Term constant : subterms(ownAtoms)) {
      if (constant.isConstant() && constant.sort().isNumeric()) {
        Term value = Terms.numeral(Rational.of(number), constant.sort());
        problem = problem.tracking(le(value, constant), le(constant, value));
      }
    }
    return problem.asserting(ownAtoms.stream().map(this::mostlyTrue).toArray(Term[]::new)).check();
  }

  /**
   * Up to two of the given atoms, and a function that tells two terms apart. No assertion says that
   * the terms differ, so the theory must give them different values because they are shared.
   */
  Problem withTermsToldApart() {
    List<Term> pairs = new ArrayList<>();
    List<Term> candidates = sample(List.copyOf(subterms(atoms)), MOST_TOLD_APART, random);
    for (int i = 0; i < candidates.size(); i++) {
      for (Term other : candidates.subList(0, i)) {
        Term one = candidates.get(i);
        if (one.sort().equals(other.sort()) && !one.sort().isBool() && !one.sort().isNumeric()) {
          pairs.add(lt(function(one, Sort.INT), function(other, Sort.INT)));
        }
      }
    }
    List<Term> formulas = sample(ownAtoms, random.nextInt(3), random);
    formulas.addAll(sample(pairs, 1, random));
    return Problem.EMPTY.asserting(formulas.toArray(Term[]::new)).check();
  }

  private static Set<Term> subterms(List<Term> roots) {
    Set<Term> subterms = new LinkedHashSet<>();
    roots.forEach(root -> subterms.addAll(root.subterms()));
    return subterms;
  }

  private Term mostlyTrue(Term atom) {
    return random.nextInt(4) > 0 ? atom : not(atom);
  }

  /** Checks within and after a scope, with tracked assertions, and with atoms that come late. */
  Problem incremental() {
    Collections.shuffle(atoms, random);
    int third = atoms.size() / 3;
    return Problem.EMPTY
        .asserting(clauses(atoms.subList(0, third)))
        .check()
        .push()
        .tracking(clauses(atoms.subList(third, 2 * third)))
        .check(signed(pick(atoms)), signed(pick(atoms)))
        .pop()
        .tracking(clauses(atoms.subList(third, atoms.size())))
        .check();
  }

  /** For each atom a clause, which now and then has a second literal. */
  private Term[] clauses(List<Term> chosen) {
    return chosen.stream()
        .map(atom -> random.nextInt(4) > 0 ? signed(atom) : or(signed(atom), signed(pick(chosen))))
        .toArray(Term[]::new);
  }

  private Term signed(Term atom) {
    return random.nextBoolean() ? atom : not(atom);
  }

  private Term mixedAtom() {
    Term one = pick(terms);
    List<Term> others =
        terms.stream().filter(term -> term.sort().equals(one.sort()) && !term.equals(one)).toList();
    if (others.isEmpty()) {
      return le(number(one), integer(random.nextInt(3)));
    }
    Term other = pick(others);
    return switch (random.nextInt(6)) {
      case 0, 1 -> eq(one, other);
      case 2 -> eq(function(one, Sort.BOOL), function(other, Sort.BOOL));
      case 3 -> lt(function(one, Sort.INT), function(other, Sort.INT));
      case 4 -> le(number(one), number(other));
      default -> le(number(one), integer(random.nextInt(3)));
    };
  }

  private static Term number(Term term) {
    return term.sort().isNumeric() ? term : function(term, Sort.INT);
  }

  private static Term function(Term argument, Sort result) {
    String name = "f" + result.symbol().name();
    return apply(FunctionSymbol.declare(name, List.of(argument.sort()), result), argument);
  }

  private Term pick(List<Term> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
