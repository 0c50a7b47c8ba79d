package dev.entente.theory.euf.preprocessing;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells {@link SymmetryBreaking}, exactly, whether a renaming of constants maps some formulas to
 * themselves. For that it gives each subterm a <em>normal form</em>, which ignores the order and
 * nesting of {@code and} and {@code or}, and the order of the arguments of {@code =} and {@code
 * distinct}.
 *
 * <p>A normal form is a key, [symbol][form of child 0][form of child 1]..., and is numbered after
 * its children.
 */
final class NormalForms extends TermWalk<Integer> {
  /**
   * Flattening an {@code and} or {@code or} that many others share is quadratic, so flattening
   * stops at this many parts.
   */
  private static final int MAX_FLATTENED = 2_000_000;

  private static final int UNORDERED_SYMBOLS = 4;

  private final Map<Symbol, Integer> symbols = new HashMap<>();
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<int[]> keys = new ArrayList<>();
  private final TermMap<List<Term>> flattened = new TermMap<>();
  private final BitSet asserted = new BitSet();
  private final IntList parentCounts = new IntList();
  private int flattenedParts;

  private static final class Key {
    private final int[] words;

    Key(int[] words) {
      this.words = words;
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Key other && Arrays.equals(words, other.words);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int word : words) {
        hash = (hash + word) * 0x9E3779B1;
      }
      return hash;
    }
  }

  NormalForms(List<Term> formulas) {
    symbols.put(Core.AND, 0);
    symbols.put(Core.OR, 1);
    symbols.put(Core.EQ, 2);
    symbols.put(LargeDistinct.UNEXPANDED, 3);
    for (Term formula : formulas) {
      asserted.set(valueOf(formula));
    }
  }

  /** The number of forms, which bounds the cost of one test of invariance. */
  int count() {
    return keys.size();
  }

  /** In how many forms a subterm of the formulas is a child. */
  int parentCount(Term term) {
    return parentCounts.get(known(term));
  }

  /** Whether the formulas stay the same when each of some constants in them becomes the next. */
  boolean areInvariantUnder(List<Term> cycle) {
    int[] images = new int[count()];
    for (int form = 0; form < images.length; form++) {
      images[form] = form;
    }
    for (int i = 0; i < cycle.size(); i++) {
      images[known(cycle.get(i))] = known(cycle.get((i + 1) % cycle.size()));
    }
    for (int form = 0; form < images.length; form++) {
      int[] renamed = rename(keys.get(form), images);
      Integer image = renamed == null ? (Integer) images[form] : numbers.get(new Key(renamed));
      if (image == null || asserted.get(form) != asserted.get(image)) {
        return false;
      }
      images[form] = image;
    }
    return true;
  }

  /** The key with the images of its children, or null if those are the children themselves. */
  private static int @Nullable [] rename(int[] key, int[] images) {
    int[] renamed = null;
    for (int i = 1; i < key.length; i++) {
      if (images[key[i]] != key[i]) {
        renamed = renamed == null ? key.clone() : renamed;
        renamed[i] = images[key[i]];
      }
    }
    if (renamed != null) {
      order(renamed);
    }
    return renamed;
  }

  private static void order(int[] key) {
    if (key[0] < UNORDERED_SYMBOLS) {
      Arrays.sort(key, 1, key.length);
    }
  }

  @Override
  protected int childCount(Term term) {
    return isAndOr(term) ? parts(term).size() : term.arity();
  }

  @Override
  protected Term child(Term term, int index) {
    return isAndOr(term) ? parts(term).get(index) : term.argument(index);
  }

  @Override
  protected Integer leave(Term term) {
    int[] key = new int[1 + childCount(term)];
    Integer symbol = symbols.putIfAbsent(term.symbol(), symbols.size());
    key[0] = symbol != null ? symbol : symbols.size() - 1;
    for (int i = 1; i < key.length; i++) {
      key[i] = known(child(term, i - 1));
    }
    order(key);
    Integer number = numbers.putIfAbsent(new Key(key), count());
    if (number != null) {
      return number;
    }
    for (int i = 1; i < key.length; i++) {
      parentCounts.set(key[i], parentCounts.get(key[i]) + 1);
    }
    parentCounts.add(0);
    keys.add(key);
    return count() - 1;
  }

  private static boolean isAndOr(Term term) {
    return term.symbol() == Core.AND || term.symbol() == Core.OR;
  }

  private List<Term> parts(Term formula) {
    List<Term> parts = flattened.get(formula);
    if (parts == null) {
      parts = new ArrayList<>();
      TermIndex seen = new TermIndex();
      Deque<Term> rest = new ArrayDeque<>();
      NestedConnectives.pushParts(formula, rest);
      while (!rest.isEmpty()) {
        Term part = rest.pop();
        if (!seen.addIfNew(part)) {
          continue;
        }
        if (++flattenedParts < MAX_FLATTENED && part.is(formula.symbol())) {
          NestedConnectives.pushParts(part, rest);
        } else {
          parts.add(part);
        }
      }
      flattened.put(formula, parts);
    }
    return parts;
  }
}
