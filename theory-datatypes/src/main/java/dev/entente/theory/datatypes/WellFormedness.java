package dev.entente.theory.datatypes;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Refuses a declaration that has no meaning, or that the solver cannot decide. A datatype that
 * passes has a value, and is made of finitely many sorts. Wherever it contains itself, all the
 * sorts in between are datatypes.
 */
final class WellFormedness {
  /** Sorts are walked by recursion, which this keeps shallow. */
  private static final int MAX_NESTING = 200;

  /** A split on a value has a case for each constructor, and a term for each field. */
  private static final int MAX_CONSTRUCTORS_AND_FIELDS = 100_000;

  /** The sorts from a datatype down to the component that is being visited. */
  private final List<Sort> path = new ArrayList<>();

  private final Map<Sort, Integer> heights = new HashMap<>();

  private WellFormedness() {}

  static void check(Declaration declaration) {
    for (SortSymbol symbol : declaration.sorts()) {
      Collection<Map<String, Sort>> constructors =
          declaration.template(symbol.name()).constructors().values();
      checkSize(constructors, symbol);
      for (Map<String, Sort> fields : constructors) {
        if (Declaration.parametersIn(fields.values()).length() > symbol.arity()) {
          throw new SortException("the datatype " + symbol + " uses another's parameter");
        }
        for (Sort field : fields.values()) {
          requireUniform(field, symbol);
        }
      }
    }
    WellFormedness walk = new WellFormedness();
    for (SortSymbol symbol : declaration.sorts()) {
      // Every sort has a value, so any choice of parameters tells the same.
      Sort[] parameters = new Sort[symbol.arity()];
      Arrays.fill(parameters, Sort.BOOL);
      Datatype datatype = Datatype.of(Sort.of(symbol, parameters));
      walk.height(datatype.sort());
      if (!datatype.group().isInhabited(datatype)) {
        throw new SortException(
            "the datatype " + symbol + " is not well-founded: it has no finite value");
      }
    }
  }

  private static void checkSize(Collection<Map<String, Sort>> constructors, SortSymbol owner) {
    if (constructors.isEmpty()) {
      throw new SortException("the datatype " + owner + " has no constructor");
    }
    int size = constructors.size();
    for (Map<String, Sort> fields : constructors) {
      size += fields.size();
    }
    if (size > MAX_CONSTRUCTORS_AND_FIELDS) {
      throw new UnsupportedFeatureException(
          "a datatype may have at most "
              + MAX_CONSTRUCTORS_AND_FIELDS
              + " constructors and fields, and "
              + owner
              + " has "
              + size);
    }
  }

  /** A field such as {@code (Nest (List T))} in {@code (Nest T)} would lead to endless sorts. */
  private static void requireUniform(Sort sort, SortSymbol owner) {
    for (Sort parameter : sort.parameters()) {
      if (Declaration.referencedName(sort) != null
          && !Declaration.parametersIn(parameter.parameters()).isEmpty()) {
        throw new UnsupportedFeatureException(
            "non-uniform recursion is not supported: the datatype "
                + owner
                + " applies "
                + Declaration.referencedName(sort)
                + " to a sort that is built from a parameter");
      }
      requireUniform(parameter, owner);
    }
  }

  /** The length of the longest chain of components below a sort, which must have no cycle. */
  private int height(Sort sort) {
    if (path.contains(sort)) {
      throw cycle(path.subList(path.indexOf(sort), path.size()));
    }
    int height = heights.getOrDefault(sort, 0);
    if (path.size() + height > MAX_NESTING) {
      throw new UnsupportedFeatureException(
          "datatypes may be nested at most " + MAX_NESTING + " deep");
    }
    if (!heights.containsKey(sort)) {
      path.add(sort);
      for (Sort component : sort.signature().components(sort)) {
        height = Math.max(height, 1 + height(component));
      }
      path.remove(path.size() - 1);
      heights.put(sort, height);
    }
    return height;
  }

  /** A cycle of components holds a sort that is no datatype: any other is inside one group. */
  private UnsupportedFeatureException cycle(List<Sort> sorts) {
    int foreign = 0;
    while (Datatype.isDatatype(sorts.get(foreign))) {
      foreign++;
    }
    return new UnsupportedFeatureException(
        "recursion through "
            + sorts.get(foreign).signature().name()
            + " is not supported: the datatype "
            + path.get(0).symbol()
            + " contains itself inside "
            + sorts.get(foreign).symbol());
  }
}
