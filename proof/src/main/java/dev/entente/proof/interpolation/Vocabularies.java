package dev.entente.proof.interpolation;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Knows which parts may mention a term. A part's vocabulary has the declared symbols of its own
 * assertions, and those that occur on two sides of it in the tree. Interpreted symbols belong to
 * every vocabulary. A symbol that only earlier checks have had belongs to the root alone, so that
 * no interpolant mentions it.
 *
 * <p>Invariant: the parts that may mention a term are connected. The highest is the term's
 * <em>home</em>. A term that no part may mention is mixed in some cut.
 */
final class Vocabularies {
  final PartTree tree;
  private final Map<Symbol, BitSet> partsOfSymbols = new HashMap<>();
  private final BitSet allParts = new BitSet();
  private final BitSet onlyRoot = new BitSet();

  private final TermWalk<BitSet> partsOfTerms =
      new TermWalk<>() {
        @Override
        protected BitSet leave(Term term) {
          BitSet parts =
              partsOfSymbols.getOrDefault(term.symbol(), isDeclared(term) ? onlyRoot : allParts);
          for (int i = 0; i < term.arity(); i++) {
            parts = intersection(parts, known(term.argument(i)));
          }
          return parts;
        }
      };

  /** Collects the symbols of each part's formulas. */
  Vocabularies(PartTree tree, List<List<Term>> formulasOfParts) {
    this.tree = tree;
    allParts.set(0, tree.size());
    onlyRoot.set(tree.root());
    for (int part = 0; part < tree.size(); part++) {
      noteOccurrences(part, formulasOfParts.get(part));
    }
    Map<BitSet, BitSet> connected = new HashMap<>();
    partsOfSymbols.replaceAll((symbol, parts) -> connected.computeIfAbsent(parts, this::connect));
  }

  private static boolean isDeclared(Term term) {
    return term.symbol() instanceof FunctionSymbol symbol && !symbol.isInternal();
  }

  private void noteOccurrences(int part, List<Term> formulas) {
    TermWalk<Term> walk =
        new TermWalk<>() {
          @Override
          protected Term leave(Term term) {
            if (isDeclared(term)) {
              partsOfSymbols.computeIfAbsent(term.symbol(), unused -> new BitSet()).set(part);
            }
            return term;
          }
        };
    formulas.forEach(walk::valueOf);
  }

  /** The given parts and all that lie between them. */
  private BitSet connect(BitSet parts) {
    BitSet connected = (BitSet) parts.clone();
    for (int part = connected.nextSetBit(0);
        part < connected.length() - 1;
        part = connected.nextSetBit(part + 1)) {
      connected.set(tree.parent(part));
    }
    return connected;
  }

  /** The sets are never changed, so an operand serves as the result where it can. */
  private BitSet intersection(BitSet one, BitSet other) {
    if (one.equals(allParts) || one.equals(other)) {
      return other;
    }
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both.equals(one) ? one : both.equals(other) ? other : both;
  }

  /** A new internal symbol, which just the given connected parts may mention. */
  FunctionSymbol newSymbol(List<Sort> parameters, Sort result, BitSet parts) {
    FunctionSymbol symbol =
        FunctionSymbol.internal("interpolation-" + partsOfSymbols.size(), parameters, result);
    partsOfSymbols.put(symbol, parts);
    return symbol;
  }

  boolean mayMention(int part, Term term) {
    return partsOfTerms.valueOf(term).get(part);
  }

  boolean isMixed(Term term) {
    return partsOfTerms.valueOf(term).isEmpty();
  }

  /** The highest part that may mention a term, which must not be mixed. */
  int home(Term term) {
    return partsOfTerms.valueOf(term).length() - 1;
  }

  /** The highest part that may mention all the terms, or -1 if there is no such part. */
  int commonHome(List<Term> terms) {
    BitSet parts = allParts;
    for (Term term : terms) {
      parts = intersection(parts, partsOfTerms.valueOf(term));
    }
    return parts.length() - 1;
  }

  /** Whether a term that is not mixed has a symbol that only the B side of a cut has. */
  boolean isLocalToB(Term term, int cut) {
    return !mayMention(cut, term) && !tree.isBelow(home(term), cut);
  }
}
