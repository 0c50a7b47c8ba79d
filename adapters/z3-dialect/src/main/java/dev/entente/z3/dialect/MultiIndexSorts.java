package dev.entente.z3.dialect;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.smtlib.Printer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads {@code (Array I J E)} as {@code (Array I (Array J E))}, whose values correspond one to one.
 * It remembers the sorts that a script wrote with several indices, and writes them so again.
 */
final class MultiIndexSorts {
  /** Nested sorts and their values are walked by recursion, which this keeps shallow. */
  private static final int MAX_INDICES = 100;

  private final Map<Sort, Integer> indexCounts = new HashMap<>();

  Optional<Sort> read(SortSymbol constructor, List<Sort> parameters) {
    int indices = parameters.size() - 1;
    if (!constructor.signature().equals(Signatures.ARRAYS) || indices < 2) {
      return Optional.empty();
    }
    if (indices > MAX_INDICES) {
      throw new UnsupportedFeatureException(
          "an array may have at most " + MAX_INDICES + " indices");
    }
    Sort nested = parameters.get(indices);
    for (int i = indices - 1; i >= 0; i--) {
      nested = Sort.array(parameters.get(i), nested);
    }
    indexCounts.put(nested, indices);
    return Optional.of(nested);
  }

  /** How many indices the script gave an array sort. */
  int indexCount(Sort array) {
    return indexCounts.getOrDefault(array, 1);
  }

  /** Whether the script wrote a sort, or a part of it, with several indices. */
  boolean occurIn(Sort sort) {
    for (Sort parameter : sort.parameters()) {
      if (occurIn(parameter)) {
        return true;
      }
    }
    return indexCounts.containsKey(sort);
  }

  String write(Sort sort) {
    if (!occurIn(sort)) {
      return Printer.sort(sort);
    }
    StringBuilder text = new StringBuilder("(").append(Printer.symbol(sort.symbol().name()));
    Sort innermost = sort;
    for (int i = 1; i < indexCount(sort); i++) {
      text.append(' ').append(write(innermost.parameters().get(0)));
      innermost = innermost.parameters().get(1);
    }
    for (Sort parameter : innermost.parameters()) {
      text.append(' ').append(write(parameter));
    }
    return text.append(')').toString();
  }
}
