package dev.entente.theory.lia.splitting;

import dev.entente.api.Counter;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.LiaTheory;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells the simplex the range of each digit of a number. The second byte of x is {@code (x div 256)
 * - 256 (x div 65536)}, which lies between 0 and 255. The definitions of the two quotients imply
 * that for integers, but let a fractional solution have any value above -1 and below 256. Each
 * bound is thus a cut: the sum of two inequalities of the definitions, rounded.
 *
 * <p>A quotient is paired with the quotient of the same dividend by the largest factor of its
 * divisor. No quotient is made for the purpose: both must occur in the problem.
 */
public final class DigitBounds {
  /** The search for a factor of a divisor looks at this many of the next smaller divisors. */
  private static final int MAX_CANDIDATES = 32;

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final Rewriter rewriter = Rewriter.simplifying();
  private final Counter digits;
  private final boolean enabled;
  private final Set<Term> unknowns = new HashSet<>();
  private final NavigableSet<Rational> divisors = new TreeSet<>();

  /** Works on the given relaxation. */
  public DigitBounds(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    // A listener, such as a trace, takes a quotient for a constant, of which no bound is valid.
    this.enabled =
        context.options().get(LiaTheory.DIGIT_BOUNDS)
            && context.hook(SearchListener.class).isEmpty();
    this.digits = context.counter("lia.digits");
  }

  /** Gives the lemmas for the quotients that are new, and tells whether there were any lemmas. */
  public boolean boundNewDigits() {
    List<Variable> all = relaxation.simplex().variables().unknowns();
    List<Term> quotients = new ArrayList<>();
    for (int i = unknowns.size(); enabled && i < all.size(); i++) {
      Term term = all.get(i).form().variable(0);
      unknowns.add(term);
      if (term.is(Arithmetic.DIV)) {
        quotients.add(term);
        divisors.add(term.argument(1).number());
      }
    }
    boolean found = false;
    for (int i = 0; i < quotients.size() && !context.shouldStop(); i++) {
      found |= boundDigitBelow(quotients.get(i));
    }
    return found;
  }

  private boolean boundDigitBelow(Term quotient) {
    Rational divisor = quotient.argument(1).number();
    Iterator<Rational> smaller = divisors.headSet(divisor, false).descendingIterator();
    for (int tried = 0; tried < MAX_CANDIDATES && smaller.hasNext(); tried++) {
      Rational factor = smaller.next();
      Rational base = divisor.divide(factor);
      if (!base.isInteger()) {
        continue;
      }
      LinearForm finer =
          LinearForm.of(
              rewriter.apply(
                  Arithmetic.DIV, quotient.argument(0), Terms.numeral(factor, Sort.INT)));
      context.spend(finer.size());
      LinearForm digit = finer.plus(LinearForm.of(quotient).times(base.negate()));
      if (digit.size() > 0 && hasOnlyKnownTerms(digit)) {
        Rational least = digit.constant().negate();
        Rational most = least.add(base).subtract(Rational.ONE);
        context.lemma(Inequalities.atLeast(context, digit.withoutConstant(), least));
        context.lemma(Inequalities.atMost(context, digit.withoutConstant(), most));
        digits.increment();
        return true;
      }
    }
    return false;
  }

  private boolean hasOnlyKnownTerms(LinearForm sum) {
    for (int i = 0; i < sum.size(); i++) {
      if (!unknowns.contains(sum.variable(i))) {
        return false;
      }
    }
    return true;
  }
}
