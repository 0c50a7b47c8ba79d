package dev.entente.api.term;

import dev.entente.api.internal.TermAllocation;
import dev.entente.api.kit.Watchdog;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The process-wide table that makes equal terms identical. It holds them weakly, so dead terms are
 * collected, and is cut into separately locked segments, so threads seldom wait for each other.
 */
final class TermTable {
  /** About one new term in so many polls the {@link Watchdog}. */
  private static final int TERMS_PER_POLL = 256;

  private static final int SEGMENT_BITS = 5;

  /**
   * A search without the lock gives up after this many entries, as a rehash may be relinking them.
   */
  private static final int UNLOCKED_STEPS = 4;

  /**
   * The hashes of f(x), f(f(x)) and so on would start to repeat after some 2^16 levels, as any
   * iterated function of 32 bits does. So the upper bits of the depth go into a hash.
   */
  private static final int PLAIN_DEPTH_BITS = 10;

  private static final TermTable[] SEGMENTS = new TermTable[1 << SEGMENT_BITS];

  static {
    for (int i = 0; i < SEGMENTS.length; i++) {
      SEGMENTS[i] = new TermTable();
    }
    TermAllocation.setSweeper(
        new Runnable() {
          @Override
          public void run() {
            for (TermTable segment : SEGMENTS) {
              synchronized (segment) {
                segment.rehash();
              }
            }
          }
        });
  }

  private static final class Entry extends WeakReference<Term> {
    private final int hash;
    private @Nullable Entry next;

    Entry(Term term, @Nullable Entry next) {
      super(term);
      this.hash = term.hashCode();
      this.next = next;
    }
  }

  private @Nullable Entry[] buckets = new Entry[64];
  private int entries;

  private TermTable() {}

  /** The one term of this structure. It may keep the array of arguments. */
  static Term intern(Symbol symbol, Term[] arguments, Sort sort) {
    int hash = mix(stableHash(symbol), sort.hashCode());
    for (Term argument : arguments) {
      hash = mix(hash, argument.hashCode() + (argument.depth() >>> PLAIN_DEPTH_BITS));
    }
    TermTable segment = SEGMENTS[hash >>> (Integer.SIZE - SEGMENT_BITS)];
    Term known = segment.find(symbol, arguments, hash, UNLOCKED_STEPS);
    return known != null ? known : segment.findOrAdd(symbol, arguments, sort, hash);
  }

  /** An enum's own hash code differs from run to run, and a plugin's might. */
  private static int stableHash(Symbol symbol) {
    if (symbol instanceof Numeral numeral) {
      return numeral.value().hashCode();
    }
    return symbol instanceof FunctionSymbol
        ? symbol.hashCode()
        : symbol.spelling().hashCode() + symbol.indices().hashCode();
  }

  private static int mix(int hash, int next) {
    long mixed = (((long) hash << Integer.SIZE) + next) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> Integer.SIZE)) * 0xD6E8FEB86659FD93L;
    return (int) (mixed >>> Integer.SIZE);
  }

  /**
   * Without the lock this may miss a term, but what it finds is right: a term's fields are final.
   */
  private @Nullable Term find(Symbol symbol, Term[] arguments, int hash, int steps) {
    @Nullable Entry[] current = buckets;
    Entry entry = current[hash & (current.length - 1)];
    for (int step = 0; entry != null && step < steps; step++) {
      Term known = entry.hash == hash ? entry.get() : null;
      if (known != null && known.has(symbol, arguments)) {
        return known;
      }
      entry = entry.next;
    }
    return null;
  }

  private synchronized Term findOrAdd(Symbol symbol, Term[] arguments, Sort sort, int hash) {
    Term known = find(symbol, arguments, hash, Integer.MAX_VALUE);
    if (known != null) {
      return known;
    }
    TermAllocation.announce();
    if (hash % TERMS_PER_POLL == 0) {
      Watchdog.poll();
    }
    int bucket = hash & (buckets.length - 1);
    Term term = new Term(symbol, arguments, sort, hash);
    buckets[bucket] = new Entry(term, buckets[bucket]);
    if (++entries > buckets.length) {
      rehash();
    }
    return term;
  }

  /** Drops the entries of collected terms, and sizes the table for the rest. */
  private void rehash() {
    int live = 0;
    for (Entry first : buckets) {
      for (Entry entry = first; entry != null; entry = entry.next) {
        live += entry.refersTo(null) ? 0 : 1;
      }
    }
    @Nullable Entry[] resized = new Entry[4 * Integer.highestOneBit(Math.max(live, 16))];
    for (Entry first : buckets) {
      Entry entry = first;
      while (entry != null) {
        Entry following = entry.next;
        if (!entry.refersTo(null)) {
          int bucket = entry.hash & (resized.length - 1);
          entry.next = resized[bucket];
          resized[bucket] = entry;
        }
        entry = following;
      }
    }
    buckets = resized;
    entries = live;
  }
}
