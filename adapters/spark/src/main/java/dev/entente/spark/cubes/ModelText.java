package dev.entente.spark.cubes;

import dev.entente.api.term.Domains;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Printer;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model as SMT-LIB text, which a Spark task sends to the driver, the process that coordinates the
 * tasks. Unlike the response to {@code get-model}, it has all that the values of the assertions
 * depend on: the results of division by zero, and the sizes of sorts.
 *
 * @param points each constant or application that the model lists, with its value
 * @param sizes the size of each declared sort that is finite
 */
public record ModelText(List<Point> points, Map<String, Integer> sizes) implements Serializable {
  /**
   * A symbol applied to values, and the result.
   *
   * @param internalName the name of the symbol, if it is internal and so has no spelling
   * @param terms the arguments of an internal symbol, or else the whole application
   * @param value the result
   */
  record Point(@Nullable String internalName, List<String> terms, String value)
      implements Serializable {
    static Point of(Term point, Term value) {
      return point.symbol() instanceof FunctionSymbol function && function.isInternal()
          ? new Point(
              function.spelling(),
              point.arguments().stream().map(Printer::term).toList(),
              Printer.term(value))
          : new Point(null, List.of(Printer.term(point)), Printer.term(value));
    }

    /** Adds this point to a table. A model with no points evaluates such texts as (- 3). */
    void addTo(Map<Term, Term> table, TermText text, Model empty) {
      Term result = empty.evaluate(text.term(value));
      List<Term> read = terms.stream().map(text::term).toList();
      List<Sort> sorts = read.stream().map(Term::sort).toList();
      Term point =
          internalName == null
              ? read.get(0)
              : Terms.apply(FunctionSymbol.internal(internalName, sorts, result.sort()), read);
      table.put(Terms.apply(point.symbol(), empty.evaluate(point.arguments())), result);
    }
  }

  static ModelText of(Model model, Term problem) {
    List<Point> points = new ArrayList<>();
    model.points().forEach((point, value) -> points.add(Point.of(point, value)));
    Map<String, Integer> sizes = new HashMap<>();
    for (Sort sort : sortsOf(problem)) {
      long size = model.domains().size(sort);
      if (sort.signature().equals(Signatures.UNINTERPRETED) && size != Domains.INFINITE) {
        sizes.put(Printer.sort(sort), Math.toIntExact(size));
      }
    }
    return new ModelText(points, sizes);
  }

  private static Set<Sort> sortsOf(Term problem) {
    Deque<Sort> waiting = new ArrayDeque<>(problem.subterms().stream().map(Term::sort).toList());
    Set<Sort> sorts = new HashSet<>();
    while (!waiting.isEmpty()) {
      Sort sort = waiting.pop();
      if (sorts.add(sort)) {
        waiting.addAll(sort.parameters());
      }
    }
    return sorts;
  }

  Model read(TermText text) {
    Domains domains = Domains.UNBOUNDED;
    for (Map.Entry<String, Integer> size : sizes.entrySet()) {
      domains = domains.bounding(text.sort(size.getKey()), size.getValue());
    }
    Map<Term, Term> values = new LinkedHashMap<>();
    Model empty = Model.of(Map.of(), domains);
    points.forEach(point -> point.addTo(values, text, empty));
    return Model.of(values, domains);
  }
}
