package dev.entente.theory.euf.preprocessing;

import dev.entente.api.term.Core;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.euf.EufTheory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The preprocessor that breaks the symmetry of interchangeable constants: it adds clauses that
 * spare the search from trying models which differ only by a renaming (Déharbe, Fontaine, Merz and
 * Woltzenlogel Paleo, "Exploiting Symmetry in SMT Problems").
 *
 * <p>Say that the formulas force a term to equal one of a <em>range</em> of constants, and are
 * invariant under all permutations of some of those, the <em>free</em> constants, which the term
 * does not mention. In a model where the term equals a free constant, a renaming turns that
 * constant into the first free constant. So it is safe to add: the term equals the first free
 * constant, or a constant that is not free.
 *
 * <p>Invariant: no added clause mentions a free constant, so the argument applies again. If the
 * constants are pairwise different, {@link ValuePrecedence} strengthens the clauses.
 */
public final class SymmetryBreaking implements Preprocessor {
  private static final int MAX_RANGE = 200;
  private static final int MAX_RANGES = 8;
  private static final int MAX_TERM_DEPTH = 4;

  /** The most pairs of a range that are tested, if the range is not symmetric as a whole. */
  private static final int MAX_SWAPS = 24;

  /** Value precedence takes a cubic number of literals, and is for ranges up to this size. */
  private static final int MAX_PRECEDENCE_RANGE = 32;

  /** Value precedence goes on for this many terms for each constant. */
  private static final int TERMS_PER_CONSTANT = 2;

  @Override
  public String name() {
    return "symmetry-breaking";
  }

  @Override
  public Strength strength() {
    return Strength.SATISFIABILITY;
  }

  @Override
  public void run(Goal goal) {
    List<Term> formulas = goal.formulas();
    Map<List<Term>, List<Term>> termsByRange = new LinkedHashMap<>();
    for (Term formula : formulas) {
      if (formula.is(Core.OR)) {
        collectRange(formula, termsByRange);
      }
    }
    if (termsByRange.isEmpty()) {
      return;
    }
    NormalForms forms = new NormalForms(formulas);
    Set<Term> mentioned = new HashSet<>();
    for (int round = 0; round < MAX_RANGES && !termsByRange.isEmpty(); round++) {
      if (goal.shouldStop()) {
        return;
      }
      List<Term> range = widest(termsByRange.keySet());
      List<Term> terms = Objects.requireNonNull(termsByRange.remove(range));
      List<Term> candidates = new ArrayList<>(range);
      candidates.removeAll(mentioned);
      List<Term> free = interchangeable(candidates, forms);
      if (free.size() > 1) {
        breakSymmetry(range, terms, free, forms, mentioned, goal);
      }
      goal.spend(forms.count());
    }
  }

  /** Restricts one term after another, and adds the constants of the new clauses to a set. */
  private static void breakSymmetry(
      List<Term> range,
      List<Term> terms,
      List<Term> free,
      NormalForms forms,
      Set<Term> mentioned,
      Goal goal) {
    boolean ordersValues =
        goal.options().get(EufTheory.VALUE_PRECEDENCE)
            && free.size() <= MAX_PRECEDENCE_RANGE
            && areAssertedApart(free.get(0), free.get(1), goal);
    ValuePrecedence precedence = new ValuePrecedence();
    int termsLeft = ordersValues ? TERMS_PER_CONSTANT * free.size() : 0;
    while ((free.size() > 1 || termsLeft-- > 0) && !terms.isEmpty() && !goal.shouldStop()) {
      Term term = terms.remove(cheapest(terms, free, precedence, forms));
      for (Term part : term.subterms()) {
        if (free.remove(part)) {
          precedence.append(part);
        }
      }
      if (!free.isEmpty()) {
        precedence.append(free.remove(0));
      }
      if (!free.isEmpty()) {
        addClause(rangeWithout(free, term, range), mentioned, goal);
      }
      for (Term clause : ordersValues ? precedence.clausesFor(term) : List.<Term>of()) {
        addClause(clause, mentioned, goal);
      }
    }
  }

  /** If two interchangeable constants differ, then by symmetry all of them do. */
  private static boolean areAssertedApart(Term one, Term other, Goal goal) {
    Term apart = goal.rewriter().not(goal.rewriter().apply(Core.EQ, one, other));
    for (Term formula : goal.formulas()) {
      if (formula.equals(apart)
          || (formula.is(LargeDistinct.UNEXPANDED)
              && formula.arguments().containsAll(List.of(one, other)))) {
        return true;
      }
    }
    return false;
  }

  /** Notes a disjunction of the form {@code t = c1 | ... | t = cn}. */
  private static void collectRange(Term disjunction, Map<List<Term>, List<Term>> termsByRange) {
    List<Term> equalities = new ArrayList<>();
    Deque<Term> rest = new ArrayDeque<>();
    rest.push(disjunction);
    for (int visits = 0; !rest.isEmpty(); visits++) {
      Term disjunct = rest.pop();
      if (disjunct.is(Core.OR) && visits < 2 * MAX_RANGE) {
        NestedConnectives.pushParts(disjunct, rest);
      } else if (disjunct.is(Core.EQ) && equalities.size() < MAX_RANGE) {
        equalities.add(disjunct);
      } else {
        return;
      }
    }
    for (int side = 0; side < 2 && equalities.size() > 1; side++) {
      Term term = equalities.get(0).argument(side);
      List<Term> range = rangeOf(term, equalities);
      if (range.size() > 1 && !term.sort().isBool() && term.depth() <= MAX_TERM_DEPTH) {
        termsByRange.putIfAbsent(range, new ArrayList<>());
        Objects.requireNonNull(termsByRange.get(range)).add(term);
      }
    }
  }

  /**
   * The constants that the equalities equate a term with, in order; none if some equality has
   * another form.
   */
  private static List<Term> rangeOf(Term term, List<Term> equalities) {
    Set<Term> range = new TreeSet<>();
    for (Term equality : equalities) {
      int side = equality.argument(0).equals(term) ? 0 : 1;
      Term constant = equality.argument(1 - side);
      if (!equality.argument(side).equals(term) || !constant.isConstant()) {
        return List.of();
      }
      range.add(constant);
    }
    return new ArrayList<>(range);
  }

  private static List<Term> widest(Set<List<Term>> ranges) {
    List<Term> widest = List.of();
    for (List<Term> range : ranges) {
      widest = range.size() > widest.size() ? range : widest;
    }
    return widest;
  }

  /** A large set of the constants under all of whose permutations the formulas are invariant. */
  private static List<Term> interchangeable(List<Term> constants, NormalForms forms) {
    // One swap and one cycle through all generate every permutation.
    if (constants.size() < 2
        || (canSwap(constants.get(0), constants.get(1), forms)
            && forms.areInvariantUnder(constants))) {
      return constants;
    }
    // So do the swaps of one constant with each of the others.
    List<Term> best = new ArrayList<>();
    int swaps = 0;
    while (constants.size() > best.size() && swaps < MAX_SWAPS) {
      List<Term> found = new ArrayList<>(constants.subList(0, 1));
      for (int i = 1; i < constants.size() && swaps++ < MAX_SWAPS; i++) {
        if (canSwap(constants.get(0), constants.get(i), forms)) {
          found.add(constants.get(i));
        }
      }
      constants.removeAll(found);
      best = found.size() > best.size() ? found : best;
    }
    return best;
  }

  private static boolean canSwap(Term one, Term other, NormalForms forms) {
    return forms.parentCount(one) == forms.parentCount(other)
        && forms.areInvariantUnder(List.of(one, other));
  }

  /**
   * The place of the term that mentions the fewest free constants, then the earliest of the other
   * constants, and then is used the most.
   */
  private static int cheapest(
      List<Term> terms, List<Term> free, ValuePrecedence precedence, NormalForms forms) {
    int best = 0;
    long[] bestCosts = {Long.MAX_VALUE};
    for (int i = 0; i < terms.size(); i++) {
      List<Term> parts = terms.get(i).subterms();
      int freeParts = 0;
      for (Term part : parts) {
        freeParts += part.isConstant() && free.contains(part) ? 1 : 0;
      }
      long[] costs = {
        freeParts, precedence.firstUnmentionedWith(parts), -forms.parentCount(terms.get(i))
      };
      if (Arrays.compare(costs, bestCosts) < 0) {
        best = i;
        bestCosts = costs;
      }
    }
    return best;
  }

  /** The clause that a term equals a constant of its range that is not free. */
  private static Term rangeWithout(List<Term> free, Term term, List<Term> range) {
    List<Term> cases = new ArrayList<>();
    for (Term constant : range) {
      if (!free.contains(constant)) {
        cases.add(Terms.eq(term, constant));
      }
    }
    return Terms.apply(Core.OR, cases);
  }

  private static void addClause(Term clause, Set<Term> mentioned, Goal goal) {
    mentioned.addAll(clause.subterms());
    goal.add(clause);
    goal.counter("euf.symmetry_clauses").increment();
  }
}
