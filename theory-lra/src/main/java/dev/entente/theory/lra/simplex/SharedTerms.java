package dev.entente.theory.lra.simplex;

import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a combination which shared terms have equal values in the simplex's solution. Model-based
 * theory combination (de Moura and Bjørner) splits on the equality of any two shared terms that
 * have the same value. So before this class reports, it lets a {@link Perturbation} change the
 * solution, to separate the terms that are equal only by chance.
 */
final class SharedTerms {
  /** A term is {@code scale * variable + offset}, or just the offset. */
  private record Shared(
      Term term, @Nullable Variable variable, Rational scale, DeltaRational offset) {}

  private static final int EMPTY = -1;

  private final Simplex simplex;
  private final Perturbation perturbation;
  private final List<Shared> terms = new ArrayList<>();
  private final List<DeltaRational> values = new ArrayList<>();

  /** A hash table with open addressing, which holds the first term of each value. */
  private int[] table = {};

  SharedTerms(Simplex simplex, Perturbation perturbation) {
    this.simplex = simplex;
    this.perturbation = perturbation;
  }

  void add(Term term) {
    LinearForm form = LinearForm.of(term);
    Rational scale = form.content();
    Variable variable = form.size() == 0 ? null : simplex.variables().of(form, scale);
    terms.add(new Shared(term, variable, scale, DeltaRational.of(form.constant(), 0)));
    values.add(new DeltaRational());
  }

  int size() {
    return terms.size();
  }

  Term term(int number) {
    return terms.get(number).term;
  }

  /** The present value of a term, in lowest terms. */
  DeltaRational valueOf(int number) {
    Shared shared = terms.get(number);
    DeltaRational value = values.get(number).set(shared.offset);
    if (shared.variable != null) {
      value.add(shared.scale, simplex.assignment().valueOf(shared.variable)).reduce();
    }
    return value;
  }

  /** Moves apart the terms that are equal by accident, and groups all by value. */
  void partition(int[] classes) {
    groupByValue(classes);
    @Nullable DeltaRational[] collidingValues = new DeltaRational[terms.size()];
    for (int term = 0; term < terms.size(); term++) {
      if (classes[term] != term && collidingValues[classes[term]] == null) {
        collidingValues[classes[term]] = new DeltaRational().set(values.get(term));
      }
    }
    boolean moved = false;
    for (int term = 0; term < terms.size(); term++) {
      DeltaRational value = collidingValues[classes[term]];
      Variable variable = terms.get(term).variable;
      if (value != null && variable != null && valueOf(term).compareTo(value) == 0) {
        moved |= perturbation.move(variable);
      }
    }
    if (moved) {
      groupByValue(classes);
    }
  }

  /** Gives each term the number of the first term with its value. */
  void groupByValue(int[] classes) {
    if (table.length < 2 * terms.size()) {
      table = new int[4 * Integer.highestOneBit(terms.size())];
    }
    Arrays.fill(table, EMPTY);
    int mask = table.length - 1;
    for (int term = 0; term < terms.size(); term++) {
      int slot = valueOf(term).hash() & mask;
      while (table[slot] != EMPTY && !isSame(table[slot], term)) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] == EMPTY) {
        table[slot] = term;
      }
      classes[term] = table[slot];
    }
  }

  private boolean isSame(int one, int other) {
    return values.get(one).compareTo(values.get(other)) == 0
        && term(one).sort().equals(term(other).sort());
  }
}
