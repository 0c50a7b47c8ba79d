package dev.entente.integration.combination;

import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Short clauses over so few terms of the given sorts that they soon contradict one another. */
final class RandomClauses {
  private static final int CONSTANTS = 3;

  private final Random random;
  private final List<Sort> sorts;
  private final Map<Sort, List<Term>> terms = new HashMap<>();

  /** The sorts include the parameters of each. One that is listed twice gets twice the atoms. */
  RandomClauses(long seed, List<Sort> sorts, int compoundTerms) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.sorts = sorts;
    for (Sort sort : sorts) {
      for (int i = 0; i < CONSTANTS; i++) {
        keep(Terms.constant("c" + sorts.indexOf(sort) + "_" + i, sort));
      }
    }
    for (int i = 0; i < compoundTerms; i++) {
      keep(compound(pick(sorts)));
    }
  }

  private void keep(Term term) {
    terms.computeIfAbsent(term.sort(), unused -> new ArrayList<>()).add(term);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Arrays are mostly the latest, so that stores pile up. */
  private Term term(Sort sort) {
    List<Term> all = terms.get(sort);
    boolean recent = sort.isArray() && random.nextInt(4) > 0;
    return pick(recent ? all.subList(all.size() - CONSTANTS, all.size()) : all);
  }

  private Term compound(Sort sort) {
    if (sort.isArray() && random.nextInt(8) > 0) {
      Term index = term(sort.parameters().get(0));
      Term element = term(sort.parameters().get(1));
      return switch (random.nextInt(7)) {
        case 0 -> Terms.apply(new ConstantArray(sort), element);
        case 1, 2 -> Terms.select(term(sort), index);
        case 3 -> Terms.store(term(sort), index, Terms.select(term(sort), index));
        default -> Terms.store(term(sort), index, element);
      };
    }
    if (sort.isNumeric() && random.nextInt(3) == 0) {
      return random.nextBoolean()
          ? Terms.numeral(Rational.of(random.nextInt(3)), sort)
          : Terms.add(term(sort), Terms.numeral(Rational.ONE, sort));
    }
    Sort result = sort.isArray() ? sort.parameters().get(1) : sort;
    return Terms.apply(
        FunctionSymbol.declare("f" + sorts.indexOf(sort), List.of(sort), result), term(sort));
  }

  /** Bounds that leave each numeric constant two or three values, so that few can differ. */
  Term ranges() {
    List<Term> bounds = new ArrayList<>(List.of(Terms.TRUE));
    for (Sort sort : sorts.stream().filter(Sort::isNumeric).distinct().toList()) {
      for (Term constant : terms.get(sort).subList(0, CONSTANTS)) {
        bounds.add(Terms.le(Terms.integer(0), constant));
        bounds.add(Terms.le(constant, Terms.integer(1L + random.nextInt(2))));
      }
    }
    return Terms.apply(Core.AND, bounds);
  }

  Term next() {
    return random.nextInt(3) == 0 ? literal() : Terms.or(literal(), literal());
  }

  private Term literal() {
    Sort sort = pick(sorts);
    Term one = term(sort);
    Term other = pick(terms.get(sort).stream().filter(term -> !term.equals(one)).toList());
    if (sort.isNumeric() && random.nextBoolean()) {
      return Terms.le(random.nextInt(6) == 0 ? Terms.add(one, term(sort)) : one, other);
    }
    return random.nextInt(sort.isArray() ? 3 : 2) == 0
        ? Terms.eq(one, other)
        : Terms.not(Terms.eq(one, other));
  }
}
