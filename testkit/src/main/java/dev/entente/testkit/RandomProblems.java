package dev.entente.testkit;

import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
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

  private final Random random;
  private final List<Term> terms;
  private final List<Term> atoms;

  RandomProblems(List<Term> givenAtoms, List<Term> givenTerms, int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    atoms = sample(givenAtoms, GIVEN_ATOMS, random);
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
    String name = "to." + result.symbol().name();
    return apply(FunctionSymbol.declare(name, List.of(argument.sort()), result), argument);
  }

  private Term pick(List<Term> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
