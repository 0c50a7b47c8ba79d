package dev.entente.proof.interpolation;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the auxiliary symbols with which mixed atoms are split, and replaces them in partial
 * interpolants. It remembers which of them each term holds, so that a replacement visits only the
 * subterms that change.
 */
final class Auxiliaries {
  private static final BitSet NONE = new BitSet();

  final Rewriter rewriter = Rewriter.simplifying();
  private final Vocabularies vocabularies;
  private final Map<Symbol, Integer> numbers = new HashMap<>();
  private final BitSet localSums = new BitSet();

  private final TermWalk<BitSet> symbolsOfTerms =
      new TermWalk<>() {
        @Override
        protected BitSet leave(Term term) {
          BitSet symbols = NONE;
          Integer number = numbers.get(term.symbol());
          if (number != null) {
            symbols = new BitSet();
            symbols.set(number);
          }
          for (int i = 0; i < term.arity(); i++) {
            symbols = union(symbols, known(term.argument(i)));
          }
          return symbols;
        }
      };

  Auxiliaries(Vocabularies vocabularies) {
    this.vocabularies = vocabularies;
  }

  /** The sets are never changed, so an operand serves as the result where it can. */
  private static BitSet union(BitSet one, BitSet other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.isEmpty() ? other : one;
    }
    BitSet either = (BitSet) one.clone();
    either.or(other);
    return either.equals(one) ? one : either.equals(other) ? other : either;
  }

  /** A new auxiliary symbol, which just the given connected parts may mention. */
  FunctionSymbol newSymbol(List<Sort> parameters, Sort result, BitSet parts) {
    FunctionSymbol symbol = vocabularies.newSymbol(parameters, result, parts);
    numbers.put(symbol, numbers.size());
    return symbol;
  }

  /** A new constant for a sum of local summands, which partial interpolants may only bound. */
  Term newLocalSum(Sort sort, BitSet parts) {
    localSums.set(numbers.size());
    return Terms.apply(newSymbol(List.of(), sort, parts));
  }

  /** Whether each {@link #newLocalSum local sum} in a term occurs in another term too. */
  boolean hasOnlyLocalSumsOf(Term term, Term other) {
    BitSet others = (BitSet) symbolsOfTerms.valueOf(term).clone();
    others.andNot(symbolsOfTerms.valueOf(other));
    return !others.intersects(localSums);
  }

  boolean anyOccursIn(Term term) {
    return !symbolsOfTerms.valueOf(term).isEmpty();
  }

  boolean occursIn(Term constant, Term term) {
    return symbolsOfTerms.valueOf(term).get(numberOf(constant.symbol()));
  }

  private int numberOf(Symbol symbol) {
    return Objects.requireNonNull(numbers.get(symbol));
  }

  /** A term with another term in the place of an auxiliary constant. */
  Term substitute(Term term, Term constant, Term replacement) {
    return replace(term, constant.symbol(), found -> found.equals(constant) ? replacement : null);
  }

  /**
   * Replaces subterms from the top down, and rewrites the applications above them.
   *
   * @param replacement is asked about each subterm that holds the symbol; null looks further inside
   */
  Term replace(Term root, Symbol symbol, Function<Term, @Nullable Term> replacement) {
    int number = numberOf(symbol);
    return new TermWalk<Term>() {
      @Override
      protected @Nullable Term enter(Term term) {
        return symbolsOfTerms.valueOf(term).get(number) ? replacement.apply(term) : term;
      }

      @Override
      protected Term leave(Term term) {
        List<Term> arguments = new ArrayList<>(term.arity());
        for (int i = 0; i < term.arity(); i++) {
          arguments.add(known(term.argument(i)));
        }
        return rewriter.apply(term.symbol(), arguments);
      }
    }.valueOf(root);
  }
}
