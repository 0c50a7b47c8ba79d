package dev.entente.dpll.inprocessing;

import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseLog;
import dev.entente.api.kit.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A working copy of the <em>irredundant</em> clauses, those that the search never forgets, with a
 * list for each literal of all the clauses in which it occurs. {@link Subsumption} and {@link
 * VariableElimination} need these full lists, whereas the search lists each clause at only two of
 * its literals.
 *
 * <p>A clause is known by its offset, and is laid out as {@code [size][signature][removed][literal
 * 0]...}. A clause never changes: a shorter one is added, and the old one removed. The signature
 * has a bit for each variable modulo 32, which shows at a glance that most clauses are no subsets
 * of each other.
 */
final class OccurrenceLists {
  private static final int SIGNATURE = 1;
  private static final int REMOVED = 2;
  private static final int HEADER = 3;

  private final IntList words = new IntList();

  /** By literal. A list may still hold removed clauses; its count does not include them. */
  private final int[][] lists;

  private final int[] lengths;
  private final int[] counts;

  /** The variables that have lost a clause, and so may have become cheaper to eliminate. */
  final BitSet touched = new BitSet();

  /** The work done on these clauses, in visits to a clause or a literal. */
  long steps;

  /** Where to record the clauses that are added from now on, if anywhere. */
  @Nullable ClauseLog log;

  OccurrenceLists(int variables) {
    lists = new int[2 * variables][];
    Arrays.fill(lists, new int[0]);
    lengths = new int[2 * variables];
    counts = new int[2 * variables];
  }

  /** Adds a clause in which no variable occurs twice. */
  void add(IntList literals) {
    int clause = words.size();
    int signature = 0;
    words.growTo(clause + HEADER, 0);
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      signature |= 1 << Literals.variable(literal);
      words.add(literal);
      if (lengths[literal] == lists[literal].length) {
        lists[literal] = Arrays.copyOf(lists[literal], 2 * lengths[literal] + 4);
      }
      lists[literal][lengths[literal]++] = clause;
      counts[literal]++;
    }
    words.set(clause, literals.size());
    words.set(clause + SIGNATURE, signature);
    steps += literals.size();
    if (log != null) {
      log.derived(literals);
    }
  }

  void remove(int clause) {
    words.set(clause + REMOVED, 1);
    for (int i = 0; i < size(clause); i++) {
      counts[literal(clause, i)]--;
      touched.set(Literals.variable(literal(clause, i)));
    }
  }

  boolean isRemoved(int clause) {
    return words.get(clause + REMOVED) != 0;
  }

  int size(int clause) {
    return words.get(clause);
  }

  int literal(int clause, int index) {
    return words.get(clause + HEADER + index);
  }

  /** Appends the literals of a clause to a list, except one. */
  void copy(int clause, int except, IntList target) {
    for (int i = 0; i < size(clause); i++) {
      if (literal(clause, i) != except) {
        target.add(literal(clause, i));
      }
    }
  }

  /** False only if some variable of the one clause is not in the other. */
  boolean mayBeWithin(int clause, int other) {
    return (words.get(clause + SIGNATURE) & ~words.get(other + SIGNATURE)) == 0
        && size(clause) <= size(other);
  }

  /** The number of clauses that hold a literal. */
  int count(int literal) {
    return counts[literal];
  }

  /** Fills a list with the clauses that hold a literal. */
  void collect(int literal, IntList clauses) {
    clauses.clear();
    int[] list = lists[literal];
    for (int i = 0; i < lengths[literal]; i++) {
      if (!isRemoved(list[i])) {
        list[clauses.size()] = list[i];
        clauses.add(list[i]);
      }
    }
    steps += lengths[literal];
    lengths[literal] = clauses.size();
  }

  /** The offset after the last clause. The first clause is at 0. */
  int end() {
    return words.size();
  }

  int next(int clause) {
    return clause + HEADER + size(clause);
  }
}
