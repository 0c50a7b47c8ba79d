package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts how often each term occurs as an argument in some formulas. Formulas share their subterms,
 * and the arguments of a shared subterm are counted once.
 *
 * <p>The same walk collects what the {@link TermPasses} work on: the {@code ite}s whose value is a
 * number, and the sums of many summands.
 */
final class Occurrences {
  private static final int MIN_WIDE_SUM = 16;

  private final TermIndex terms = new TermIndex();
  private final IntList counts = new IntList();
  private final List<Term> numericItes = new ArrayList<>();
  private final List<Term> wideSums = new ArrayList<>();

  Occurrences(List<Term> formulas) {
    for (Term formula : formulas) {
      add(formula, 0);
    }
    for (int next = 0; next < terms.size(); next++) {
      Term term = terms.term(next);
      if (term.is(Core.ITE) && term.sort().isNumeric()) {
        numericItes.add(term);
      } else if (term.arity() >= MIN_WIDE_SUM && term.is(Arithmetic.ADD)) {
        wideSums.add(term);
      }
      // An occurrence of a multiple, such as 3 * x, counts as an occurrence of x.
      for (int i = 0; i < term.arity(); i++) {
        Term argument = term.argument(i);
        boolean isMultiple =
            argument.is(Arithmetic.MULTIPLY)
                && argument.arity() == 2
                && argument.argument(0).isNumeral()
                && !argument.argument(1).is(Core.ITE);
        add(isMultiple ? argument.argument(1) : argument, 1);
      }
    }
  }

  /** The number of distinct terms. */
  int size() {
    return terms.size();
  }

  /** The numeric {@code ite}s, breadth first from the formulas. */
  List<Term> numericItes() {
    return numericItes;
  }

  /** The sums that have many summands. */
  List<Term> wideSums() {
    return wideSums;
  }

  int of(Term term) {
    int number = terms.find(term);
    return number == TermIndex.ABSENT ? 0 : counts.get(number);
  }

  void add(Term term, int times) {
    int number = terms.add(term);
    counts.growTo(number + 1, 0);
    counts.set(number, (int) Math.min(Integer.MAX_VALUE, (long) counts.get(number) + times));
  }
}
