package dev.entente.theory.datatypes;

import dev.entente.api.term.Domains;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The constructors and selectors of one sort, such as {@code (List Int)}. Immutable and
 * thread-safe.
 */
public final class Datatype {
  /** More values than any problem has terms. */
  private static final long PRACTICALLY_INFINITE = Integer.MAX_VALUE;

  private final Sort sort;
  private final Declaration declaration;
  private final List<Constructor> constructors;
  private final Map<String, Symbol> symbols = new HashMap<>();

  // Worked out on demand, since they depend on other datatypes that may not have been made yet.
  private volatile @Nullable RecursionGroup group;
  private volatile @Nullable Boolean canRunOutOfValues;
  private volatile @Nullable Values latestValues;

  Datatype(Sort sort, Declaration declaration) {
    this.sort = sort;
    this.declaration = declaration;
    List<Constructor> made = new ArrayList<>();
    for (Map.Entry<String, Map<String, Sort>> fields :
        declaration.template(sort.symbol().name()).constructors().entrySet()) {
      Constructor constructor = new Constructor(this, fields.getKey(), fields.getValue());
      made.add(constructor);
      symbols.put(constructor.spelling(), constructor);
      for (Selector selector : constructor.selectors()) {
        symbols.put(selector.spelling(), selector);
      }
    }
    this.constructors = List.copyOf(made);
  }

  /** Whether a sort is a datatype. */
  public static boolean isDatatype(Sort sort) {
    return sort.symbol().declaration().orElse(null) instanceof Declaration;
  }

  /**
   * The datatype of a sort.
   *
   * @throws SortException if the sort is no datatype
   */
  public static Datatype of(Sort sort) {
    if (sort.symbol().declaration().orElse(null) instanceof Declaration declaration) {
      return declaration.instance(sort);
    }
    String unbuilt = Declaration.referencedName(sort);
    if (unbuilt != null) {
      throw new SortException(
          "a builder's sort "
              + unbuilt
              + " is only for fields: elsewhere use Sort.of(builder.build())");
    }
    throw new SortException(sort + " is no datatype");
  }

  /** The sort. */
  public Sort sort() {
    return sort;
  }

  /** The constructors, in the order of their declaration. */
  public List<Constructor> constructors() {
    return constructors;
  }

  /**
   * The constructor of a name.
   *
   * @throws SortException if there is none
   */
  public Constructor constructor(String name) {
    if (symbols.get(name) instanceof Constructor constructor) {
      return constructor;
    }
    throw new SortException(name + " is no constructor of " + sort);
  }

  /**
   * The selector of a name.
   *
   * @throws SortException if there is none
   */
  public Selector selector(String name) {
    if (symbols.get(name) instanceof Selector selector) {
      return selector;
    }
    throw new SortException(name + " is no selector of " + sort);
  }

  Declaration declaration() {
    return declaration;
  }

  RecursionGroup group() {
    RecursionGroup known = group;
    if (known != null) {
      return known;
    }
    synchronized (Datatype.class) { // All members must get the same object.
      if (group == null) {
        RecursionGroup found = new RecursionGroup(this);
        for (Datatype member : found.members()) {
          member.group = found;
        }
      }
      return Objects.requireNonNull(group);
    }
  }

  /**
   * Whether some model has so few values of this datatype that a problem could use them all. An
   * uninterpreted sort counts as one value, since constant arrays can make it that small.
   */
  boolean canRunOutOfValues() {
    Boolean known = canRunOutOfValues;
    if (known == null) {
      Domains least = Domains.UNBOUNDED;
      for (Sort part : sort.withComponents()) {
        if (part.signature().equals(Signatures.UNINTERPRETED)) {
          least = least.bounding(part, 1);
        }
      }
      known = least.size(sort) <= PRACTICALLY_INFINITE;
      canRunOutOfValues = known;
    }
    return known;
  }

  Values values(Domains domains) {
    Values values = latestValues;
    if (values == null || !values.domains().equals(domains)) {
      values = new Values(this, domains);
      latestValues = values;
    }
    return values;
  }

  @Override
  public String toString() {
    return sort.toString();
  }
}
