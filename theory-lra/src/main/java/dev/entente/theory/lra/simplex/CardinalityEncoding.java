package dev.entente.theory.lra.simplex;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Option;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives the engine clauses for a cardinality constraint, such as {@code x + y + z + ... <= 5} over
 * 0/1 variables, once the constraint has been part of many conflicts and explanations (Abío and
 * Stuckey, "Conflict Directed Lazy Decomposition"). Without the clauses, each learned clause
 * excludes one choice of the variables that are 1. With them, it can say how many of a group are 1.
 *
 * <p>The clauses form a <em>totalizer</em> (Bailleux and Boufkhad, "Efficient CNF Encoding of
 * Boolean Cardinality Constraints"): a binary tree over the summands, in which each node has a new
 * Boolean variable for each count, made true when at least so many summands below the node are set.
 * A summand is <em>set</em> if it is at least 1 above its least value. A lower bound on the sum is
 * treated as an upper bound on its negation.
 *
 * <p>The clauses are valid lemmas, whatever the scope: they cite the constraint's literal, and
 * those of the bounds that give the summands their least values.
 */
public final class CardinalityEncoding {
  /** Whether constraints are encoded. */
  public static final Option<Boolean> ENABLED =
      Option.flag(
          "lra.cardinality",
          true,
          "Turn a cardinality constraint into clauses once it has been part of many conflicts.");

  /** How soon a constraint is encoded. */
  public static final Option<Long> CLAUSES_PER_USE =
      Option.integer(
          "lra.cardinality-clauses",
          2,
          1,
          1_000_000,
          "The clauses that a cardinality constraint earns with each conflict or explanation that cites it.");

  /** A shorter sum has few enough choices to exclude one by one. */
  private static final int MIN_SUMMANDS = 8;

  private static final int MAX_CLAUSES = 200_000;

  /** The uses of one bound so far, and the number at which it is next considered. */
  private static final class Uses {
    long count;
    long due = 1;
  }

  private final TheoryContext context;
  private final Variables variables;
  private final boolean enabled;
  private final long clausesPerUse;
  private final Counter encodings;
  private final Map<Bound, Uses> uses = new HashMap<>();
  private final List<Bound> due = new ArrayList<>();
  private boolean hasCandidates;

  CardinalityEncoding(TheoryContext context, Variables variables) {
    this.context = context;
    this.variables = variables;
    // A listener, such as a trace, takes each lemma for a valid clause over atoms.
    enabled =
        context.options().get(ENABLED)
            && context.hook(SearchListener.class).isEmpty()
            && !context.needsJustification();
    clausesPerUse = context.options().get(CLAUSES_PER_USE);
    encodings = context.counter("lra.cardinality_encodings");
  }

  /** Notes an inequality on a long sum whose coefficients are all 1 or -1. */
  void register(Atom atom) {
    Row sum = atom.variable.definition;
    if (!enabled || atom.equality || sum == null || sum.size() <= MIN_SUMMANDS) {
      return;
    }
    for (int i = 1; i < sum.size(); i++) {
      if (sum.approximateSize(i) != 1) {
        return;
      }
    }
    atom.mayBeCardinality = true;
    hasCandidates = true;
  }

  /** Whether any atom may be a cardinality constraint. */
  boolean hasCandidates() {
    return hasCandidates;
  }

  /** Counts a use, in a conflict or an explanation, of a bound that may be such a constraint. */
  void countUse(Bound bound) {
    Uses sofar = uses.get(bound);
    if (sofar == null) {
      sofar = new Uses();
      uses.put(bound, sofar);
    }
    if (++sofar.count == sofar.due) {
      due.add(bound);
    }
  }

  /** Encodes the constraints that have earned their clauses. */
  void encodeDue() {
    while (!due.isEmpty()) {
      Bound bound = due.remove(due.size() - 1);
      Uses sofar = Objects.requireNonNull(uses.get(bound));
      int summands = bound.variable.definition().size() - 1;
      long allowed = allowedCount(bound);
      long clauses = summands * (allowed + 1);
      if (allowed < 2 || allowed > summands - 2 || clauses > MAX_CLAUSES) {
        sofar.due = 2 * sofar.count + summands; // The summands may get other bounds.
      } else if (clauses > clausesPerUse * sofar.count) {
        sofar.due = clauses / clausesPerUse + 1;
      } else {
        encode(bound, (int) allowed);
      }
    }
  }

  /** How many summands may be set under a bound; -1 unless each takes two values. */
  private long allowedCount(Bound bound) {
    Row sum = bound.variable.definition();
    context.spend(sum.size());
    DeltaRational room = new DeltaRational().set(bound.value);
    for (int i = 1; i < sum.size(); i++) {
      if (!variables.get(sum.variable(i)).isTwoValued()) {
        return -1;
      }
      room.add(sum.isPositive(i) ? -1 : 1, unsetBound(bound, i).value);
    }
    Rational count = bound.upper ? room.floor() : room.ceiling().negate();
    return count.abs().compareTo(Rational.of(sum.size())) < 0 ? count.numerator().longValue() : -1;
  }

  /** The bound on which a summand lies while it is not set. */
  private Bound unsetBound(Bound bound, int entry) {
    Row sum = bound.variable.definition();
    return variables.get(sum.variable(entry)).firstBound(bound.upper != sum.isPositive(entry));
  }

  private void encode(Bound bound, int allowed) {
    encodings.increment();
    IntList tooMany = new IntList();
    Deque<int[]> nodes = new ArrayDeque<>();
    for (int i = 1; i < bound.variable.definition().size(); i++) {
      Bound unset = unsetBound(bound, i);
      tooMany.add(Literals.negate(unset.literal));
      nodes.add(new int[] {isSet(unset)});
    }
    while (nodes.size() > 1) {
      nodes.add(merge(nodes.remove(), nodes.remove(), allowed + 1));
    }
    tooMany.add(Literals.negate(bound.literal));
    tooMany.add(Literals.negate(nodes.remove()[allowed]));
    context.lemma(tooMany.toArray());
  }

  /** The literal which says that a variable is at least 1 away from one of its bounds. */
  private int isSet(Bound unset) {
    Rational value = unset.value.real();
    return unset.upper
        ? Inequalities.atMost(context, unset.variable.form, value.subtract(Rational.ONE))
        : Inequalities.atLeast(context, unset.variable.form, value.add(Rational.ONE));
  }

  /** Adds two counts. In each, the literal at index i is true if the count is more than i. */
  private int[] merge(int[] left, int[] right, int limit) {
    int[] total = new int[Math.min(left.length + right.length, limit)];
    for (int i = 0; i < total.length; i++) {
      total[i] = context.newVariable();
    }
    for (int i = 0; i < right.length; i++) {
      context.lemma(Literals.negate(right[i]), total[i]);
    }
    for (int i = 0; i < left.length; i++) {
      context.lemma(Literals.negate(left[i]), total[i]);
      for (int j = 0; j < right.length && i + j + 1 < total.length; j++) {
        context.lemma(Literals.negate(left[i]), Literals.negate(right[j]), total[i + j + 1]);
      }
    }
    return total;
  }
}
