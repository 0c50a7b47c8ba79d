package dev.entente.z3.dialect;

import dev.entente.api.script.Notation;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions of arrays with several indices, over the nested arrays of {@link MultiIndexSorts}.
 */
enum MultiIndexAccess implements Notation {
  SELECT,
  STORE,
  CONST;

  static void addTo(Map<String, Notation> notations) {
    for (MultiIndexAccess access : values()) {
      notations.put(access.spelling(), access);
    }
  }

  private String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result) {
    Operator.requireNoIndices(spelling(), indices);
    return switch (this) {
      case SELECT -> select(arguments);
      case STORE -> store(arguments);
      case CONST -> constant(arguments, result);
    };
  }

  private static Term select(List<Term> arguments) {
    if (arguments.size() <= 2) {
      return Terms.apply(ArrayAccess.SELECT, arguments);
    }
    Term element = arguments.get(0);
    for (Term index : arguments.subList(1, arguments.size())) {
      element = Terms.select(element, index);
    }
    return element;
  }

  /** {@code (store a i j e)} is {@code (store a i (store (select a i) j e))}. */
  private static Term store(List<Term> arguments) {
    int indices = arguments.size() - 2;
    if (indices <= 1) {
      return Terms.apply(ArrayAccess.STORE, arguments);
    }
    Deque<Term> rows = new ArrayDeque<>(List.of(arguments.get(0)));
    for (int i = 1; i < indices; i++) {
      rows.push(Terms.select(rows.element(), arguments.get(i)));
    }
    Term stored = arguments.get(indices + 1);
    for (int i = indices; i >= 1; i--) {
      stored = Terms.store(rows.pop(), arguments.get(i), stored);
    }
    return stored;
  }

  private static Term constant(List<Term> arguments, @Nullable Sort sort) {
    if (sort == null) {
      throw new SortException("const needs its sort: write (as const SORT)");
    }
    ConstantArray symbol = new ConstantArray(sort);
    Sort row = sort.parameters().get(1);
    boolean isForInnerRow =
        row.isArray() && arguments.size() == 1 && !arguments.get(0).sort().equals(row);
    return Terms.apply(symbol, isForInnerRow ? List.of(constant(arguments, row)) : arguments);
  }
}
