package dev.entente.lab.trace;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Numbers the terms of a trace, and writes the steps that introduce each term after its sorts,
 * functions and arguments. An equality has one number whichever side comes first, and the solver's
 * own symbols get their standard spelling.
 */
final class TermSteps extends TermWalk<Integer> {
  /** The internal function that gives an index at which two arrays differ. */
  private static final String WITNESS = "array-difference";

  /** The internal functions that stand for a division by zero. */
  private static final Map<String, Arithmetic> BY_ZERO =
      Map.of("/0", Arithmetic.DIVIDE, "div0", Arithmetic.DIV, "mod0", Arithmetic.MOD);

  private final Legend legend;
  private final Consumer<Step> out;
  private final Map<Sort, Integer> sorts = new HashMap<>();
  private final Map<FunctionSymbol, Integer> functions = new HashMap<>();
  private final Map<List<Object>, Integer> shapes = new HashMap<>();

  TermSteps(Legend legend, Consumer<Step> out) {
    this.legend = legend;
    this.out = out;
  }

  @Override
  protected Integer leave(Term term) {
    List<Integer> arguments = new ArrayList<>(term.arguments().stream().map(this::known).toList());
    Symbol symbol = term.symbol();
    if (symbol instanceof FunctionSymbol function && function.isInternal()) {
      Arithmetic division = BY_ZERO.get(function.spelling());
      if (division != null) {
        Term zero = Terms.numeral(Rational.ZERO, term.sort());
        arguments.add(number(zero, zero.symbol(), List.of()));
        symbol = division;
      }
    } else if (arguments.isEmpty() && (term.is(Core.AND) || term.is(Core.OR))) {
      symbol = term.is(Core.AND) ? Core.TRUE : Core.FALSE;
    }
    return number(term, symbol, arguments);
  }

  private int number(Term term, Symbol symbol, List<Integer> arguments) {
    List<Integer> unordered = new ArrayList<>(arguments);
    if (term.is(Core.EQ) && term.arity() == 2) {
      Collections.sort(unordered);
    }
    int id = legend.terms.size() + 1;
    Integer earlier = shapes.putIfAbsent(List.of(symbol, unordered), id);
    if (earlier != null) {
      return earlier;
    }
    legend.terms.add(term);
    out.accept(step(id, term, symbol, arguments));
    return id;
  }

  private Step step(int id, Term term, Symbol symbol, List<Integer> arguments) {
    Step step = new Step("term").with("term", id);
    if (symbol instanceof FunctionSymbol function) {
      if (function.isInternal() && function.spelling().equals(WITNESS)) {
        return new Step("witness").with("term", id).with("arrays", arguments);
      }
      step.with("function", function(function));
    } else if (term.isNumeral()) {
      Rational value = term.number();
      step.with("number", value.numerator() + (value.isInteger() ? "" : "/" + value.denominator()));
    } else {
      step.with("operator", symbol.spelling())
          .withOptional("indices", symbol.indices())
          .withOptional("qualified", symbol.isQualified());
    }
    return step.withOptional("arguments", arguments).with("sort", sort(term.sort()));
  }

  private int function(FunctionSymbol function) {
    Integer id = functions.get(function);
    if (id == null) {
      id = functions.size() + 1;
      functions.put(function, id);
      out.accept(
          new Step("declare")
              .with("function", id)
              .with("name", function.spelling())
              .withOptional("parameters", sorts(function.rank().parameters()))
              .with("sort", sort(function.rank().result())));
    }
    return id;
  }

  private List<Integer> sorts(List<Sort> several) {
    return several.stream().map(this::sort).toList();
  }

  private int sort(Sort sort) {
    Integer id = sorts.get(sort);
    if (id == null) {
      if (!sort.symbol().indices().isEmpty()) {
        throw new UnsupportedFeatureException("a trace cannot hold the indexed sort " + sort);
      }
      if (sort.symbol().declaration().isPresent()) {
        throw new UnsupportedFeatureException(
            "a trace cannot hold the sort "
                + sort
                + ": its format has no "
                + sort.signature().name());
      }
      List<Integer> parameters = sorts(sort.parameters());
      id = sorts.size() + 1;
      sorts.put(sort, id);
      out.accept(
          new Step("sort")
              .with("sort", id)
              .with("name", sort.symbol().name())
              .withOptional("declared", sort.signature().equals(Signatures.UNINTERPRETED))
              .withOptional("parameters", parameters));
    }
    return id;
  }
}
