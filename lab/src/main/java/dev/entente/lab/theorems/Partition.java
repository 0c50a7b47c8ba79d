package dev.entente.lab.theorems;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable partition of the interface variables into classes of equal variables. Two partitions
 * with the same classes are equal.
 */
final class Partition {
  private final List<Term> variables;
  private final Map<Term, Integer> numbers;

  /** For each variable, the least one of its class. */
  private final int[] least;

  /** Each variable in a class of its own. */
  Partition(List<Term> variables) {
    this.variables = variables;
    numbers = new HashMap<>();
    variables.forEach(variable -> numbers.put(variable, numbers.size()));
    least = IntStream.range(0, variables.size()).toArray();
  }

  private Partition(Partition original) {
    variables = original.variables;
    numbers = original.numbers;
    least = original.least.clone();
  }

  private boolean isInterfaceEquality(Term literal) {
    return literal.is(Core.EQ) && literal.arguments().stream().allMatch(numbers::containsKey);
  }

  /** Whether an interface equality follows by transitivity. */
  boolean implies(Term equality) {
    return classOf(equality, 0) == classOf(equality, 1);
  }

  /** These classes, joined by those of the literals that are interface equalities. */
  Partition with(List<Term> literals) {
    Partition joined = new Partition(this);
    for (Term literal : literals) {
      if (isInterfaceEquality(literal)) {
        int kept = Math.min(joined.classOf(literal, 0), joined.classOf(literal, 1));
        int gone = Math.max(joined.classOf(literal, 0), joined.classOf(literal, 1));
        Arrays.setAll(joined.least, v -> joined.least[v] == gone ? kept : joined.least[v]);
      }
    }
    return joined;
  }

  /** Equalities that make these classes. */
  List<Term> equalities() {
    return IntStream.range(0, least.length)
        .filter(v -> least[v] != v)
        .mapToObj(v -> Terms.eq(variables.get(least[v]), variables.get(v)))
        .toList();
  }

  private int classOf(Term equality, int side) {
    return least[Objects.requireNonNull(numbers.get(equality.argument(side)))];
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Partition other && Arrays.equals(least, other.least);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(least);
  }
}
