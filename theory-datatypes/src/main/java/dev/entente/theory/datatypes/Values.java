package dev.entente.theory.datatypes;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Counts and enumerates the values of a datatype, for given domains of the other sorts.
 *
 * <p>If the datatype is not recursive, its constructors take ranges of indices in turn, and the
 * fields are the digits of the index. If it is recursive, only infinitely many of its values are
 * needed, not all: value 0 is a least deep value, and the others vary in one <em>growing</em>
 * field.
 */
final class Values {
  private record Numbered(int index, Term value) {}

  private final Datatype datatype;
  private final Domains domains;

  /** For each constructor of a datatype that is not recursive, how many values it makes. */
  private final long[] counts;

  private final long size;
  private volatile @Nullable Term first;

  /** The value asked for last. The next one is built on it, so counting up takes linear time. */
  private volatile @Nullable Numbered latest;

  Values(Datatype datatype, Domains domains) {
    this.datatype = datatype;
    this.domains = domains;
    boolean isRecursive = datatype.group().isRecursive();
    counts = new long[isRecursive ? 0 : datatype.constructors().size()];
    long total = isRecursive ? Domains.INFINITE : 0;
    for (int i = 0; i < counts.length; i++) {
      counts[i] = 1;
      for (Sort field : datatype.constructors().get(i).rank().parameters()) {
        long factor = domains.size(field);
        counts[i] = counts[i] > Domains.INFINITE / factor ? Domains.INFINITE : counts[i] * factor;
      }
      total = total > Domains.INFINITE - counts[i] ? Domains.INFINITE : total + counts[i];
    }
    size = total;
  }

  Domains domains() {
    return domains;
  }

  long size() {
    return size;
  }

  Term value(int index) {
    if (index == 0) {
      return first();
    }
    return datatype.group().isRecursive() ? grown(index) : byDigits(index);
  }

  private Term first() {
    Term value = first;
    if (value == null) {
      Constructor base = datatype.group().base(datatype);
      value = Terms.apply(base, firstValuesOfFields(base));
      first = value;
    }
    return value;
  }

  private Term[] firstValuesOfFields(Constructor constructor) {
    Term[] fields = new Term[constructor.selectors().size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = domains.value(constructor.rank().parameters().get(i), 0);
    }
    return fields;
  }

  private Term byDigits(int index) {
    long rest = index;
    int chosen = 0;
    for (; rest >= counts[chosen]; chosen++) {
      rest -= counts[chosen];
    }
    Constructor constructor = datatype.constructors().get(chosen);
    List<Term> fields = new ArrayList<>();
    for (Sort field : constructor.rank().parameters()) {
      long radix = domains.size(field);
      fields.add(domains.value(field, (int) (rest % radix)));
      rest /= radix;
    }
    return Terms.apply(constructor, fields);
  }

  /**
   * Follows the growing fields down to a known value, and wraps that value on the way back. Under
   * the base constructor the index stays, and the field is less deep; under any other it falls by
   * 1.
   */
  private Term grown(int index) {
    RecursionGroup group = datatype.group();
    List<Selector> path = new ArrayList<>();
    IntList indices = new IntList();
    Sort sort = datatype.sort();
    int rest = index;
    Term value = null;
    while (value == null) {
      Values values = group.contains(sort) ? Datatype.of(sort).values(domains) : null;
      Numbered known = values == null ? null : values.latest;
      if (values == null || rest == 0) {
        value = domains.value(sort, rest);
      } else if (known != null && known.index == rest) {
        value = known.value;
      } else {
        Selector field = values.growingField();
        path.add(field);
        indices.add(rest);
        rest -= field.constructor().equals(group.base(values.datatype)) ? 0 : 1;
        sort = field.rank().result();
      }
    }
    for (int i = path.size() - 1; i >= 0; i--) {
      Constructor constructor = path.get(i).constructor();
      Term[] fields = firstValuesOfFields(constructor);
      fields[path.get(i).position()] = value;
      value = Terms.apply(constructor, fields);
      constructor.datatype().values(domains).latest = new Numbered(indices.get(i), value);
    }
    return value;
  }

  /** An infinite field outside the group keeps the values shallow, so such a field comes first. */
  private Selector growingField() {
    Selector recursive = null;
    for (Constructor constructor : datatype.constructors()) {
      for (Selector field : constructor.selectors()) {
        if (datatype.group().contains(field.rank().result())) {
          recursive = field;
        } else if (domains.size(field.rank().result()) == Domains.INFINITE) {
          return field;
        }
      }
    }
    return Objects.requireNonNull(recursive);
  }
}
