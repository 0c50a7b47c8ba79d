package dev.entente.examples.arrangements;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CaseSplittingSolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses an <em>arrangement</em>: for each pair of interface variables, whether they are equal.
 * The theories have a common model exactly if all are consistent with some arrangement (Tinelli and
 * Harandi). Each pair is first guessed to differ, and is made equal only if a conflict blames that.
 */
final class ArrangementSearch extends CaseSplittingSolver {
  /** The guess that an equality is false; or, once that has failed for some reasons, true. */
  private record Guess(int pair, int literal, Set<Integer> reasons) {}

  ArrangementSearch(List<Theory> theories, TheoryContext context) {
    super(theories, context);
  }

  @Override
  protected Verdict searchCases(LiteralSink refutation) {
    List<Integer> equalities = equalities();
    Deque<Guess> guesses = new ArrayDeque<>();
    while (true) {
      Verdict verdict = checkCase();
      Guess next;
      if (verdict == Verdict.CONSISTENT) {
        next = firstOpen(equalities, guesses.isEmpty() ? 0 : guesses.peek().pair());
      } else if (verdict == Verdict.CONFLICT) {
        next = backjump(guesses, refutation);
      } else {
        return verdict;
      }
      if (next == null) {
        return verdict;
      }
      closeCasesTo(guesses.size());
      openCase();
      suppose(next.literal());
      guesses.push(next);
    }
  }

  private List<Integer> equalities() {
    List<Integer> equalities = new ArrayList<>();
    List<Term> variables = interfaceVariables();
    for (int i = 0; i < variables.size(); i++) {
      for (Term other : variables.subList(0, i)) {
        if (other.sort().equals(variables.get(i).sort())) {
          equalities.add(interfaceEquality(other, variables.get(i)));
        }
      }
    }
    return equalities;
  }

  private @Nullable Guess firstOpen(List<Integer> equalities, int from) {
    for (int pair = from; pair < equalities.size(); pair++) {
      if (!isAssigned(equalities.get(pair))) {
        return new Guess(pair, Literals.negate(equalities.get(pair)), Set.of());
      }
    }
    return null;
  }

  /** Drops guesses up to one that can be reversed. If none can, what is left is the refutation. */
  private @Nullable Guess backjump(Deque<Guess> guesses, LiteralSink refutation) {
    Set<Integer> blamed = new LinkedHashSet<>();
    Arrays.stream(conflictSet().toArray()).forEach(blamed::add);
    while (!guesses.isEmpty()) {
      Guess guess = guesses.pop();
      if (blamed.remove(guess.literal())) {
        if (!Literals.isPositive(guess.literal())) {
          return new Guess(guess.pair(), Literals.negate(guess.literal()), blamed);
        }
        blamed.addAll(guess.reasons());
      }
    }
    blamed.forEach(refutation::add);
    return null;
  }
}
