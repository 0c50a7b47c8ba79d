package dev.entente.z3.dialect;

import dev.entente.api.term.AbstractValue;
import dev.entente.api.term.ArrayValue;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes a model in the format that Z3's parameter {@code model.v2} asks for, and that Boogie
 * reads: one string, with a line for each constant and a table for each function and array.
 *
 * <pre>
 * "a -&gt; (_ as-array k!0)
 * k!0 -&gt; {
 *   1 -&gt; 5
 *   else -&gt; 0
 * }"
 * </pre>
 */
final class ModelTables {
  private final StringJoiner lines = new StringJoiner("\n");

  /** The arrays that the model mentions. The table of each is named by its place in this list. */
  private final List<Term> arrays = new ArrayList<>();

  private final Map<Term, String> tableNames = new HashMap<>();

  private ModelTables() {}

  static String write(Model model, List<FunctionSymbol> symbols) {
    ModelTables tables = new ModelTables();
    tables.addSymbols(model, symbols);
    tables.addArrays();
    return Printer.string(tables.lines.toString());
  }

  private void addSymbols(Model model, List<FunctionSymbol> symbols) {
    Map<FunctionSymbol, Map<List<Term>, Term>> functions = model.functions();
    for (FunctionSymbol symbol : symbols) {
      if (symbol.rank().parameters().isEmpty()) {
        lines.add(symbol.spelling() + " -> " + value(model.lookUp(symbol, List.of())));
      } else {
        Term usual = model.defaultValue(symbol.rank().result());
        addTable(symbol.spelling(), functions.getOrDefault(symbol, Map.of()), usual);
      }
    }
  }

  /** The list grows meanwhile, since a table may mention further arrays. */
  private void addArrays() {
    for (int i = 0; i < arrays.size(); i++) {
      ArrayValue array = ArrayValue.read(arrays.get(i));
      Map<List<Term>, Term> cells = new LinkedHashMap<>();
      array.exceptions().forEach((index, element) -> cells.put(List.of(index), element));
      addTable("k!" + i, cells, array.usual());
    }
  }

  private void addTable(String name, Map<List<Term>, Term> points, Term usual) {
    lines.add(name + " -> {");
    for (Map.Entry<List<Term>, Term> point : points.entrySet()) {
      StringJoiner arguments = new StringJoiner(" ");
      point.getKey().forEach(argument -> arguments.add(value(argument)));
      lines.add("  " + arguments + " -> " + value(point.getValue()));
    }
    lines.add((points.isEmpty() ? "  " : "  else -> ") + value(usual));
    lines.add("}");
  }

  private String value(Term value) {
    if (value.symbol() instanceof AbstractValue element) {
      return value.sort().symbol().name() + "!val!" + element.index();
    }
    if (!value.sort().isArray()) {
      return Printer.value(value);
    }
    if (!tableNames.containsKey(value)) {
      tableNames.put(value, "k!" + arrays.size());
      arrays.add(value);
    }
    return "(_ as-array " + tableNames.get(value) + ")";
  }
}
