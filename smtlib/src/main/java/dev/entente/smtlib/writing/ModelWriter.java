package dev.entente.smtlib.writing;

import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes models and values, in the notation of a script's extensions where they have one. */
public final class ModelWriter {
  private final List<ScriptInterpreter> interpreters;

  /** A writer that asks these interpreters about each sort and value, in order. */
  public ModelWriter(List<ScriptInterpreter> interpreters) {
    this.interpreters = interpreters;
  }

  /** A value of a model. */
  public String value(Term value) {
    for (ScriptInterpreter interpreter : interpreters) {
      Optional<String> text = interpreter.writeValue(value);
      if (text.isPresent()) {
        return text.get();
      }
    }
    return Printer.value(value);
  }

  private String sort(Sort sort) {
    for (ScriptInterpreter interpreter : interpreters) {
      Optional<String> text = interpreter.writeSort(sort);
      if (text.isPresent()) {
        return text.get();
      }
    }
    return Printer.sort(sort);
  }

  /** The response to {@code get-model}: a {@code define-fun} for each of the given symbols. */
  public String model(Model model, List<FunctionSymbol> symbols) {
    for (ScriptInterpreter interpreter : interpreters) {
      Optional<String> text = interpreter.writeModel(model, symbols);
      if (text.isPresent()) {
        return text.get();
      }
    }
    return definitions(model, symbols);
  }

  private String definitions(Model model, List<FunctionSymbol> symbols) {
    Map<FunctionSymbol, Map<List<Term>, Term>> tables = null;
    StringBuilder text = new StringBuilder("(\n");
    for (FunctionSymbol symbol : symbols) {
      List<Sort> parameters = symbol.rank().parameters();
      text.append("  (define-fun ").append(Printer.symbol(symbol.spelling())).append(" (");
      for (int i = 0; i < parameters.size(); i++) {
        text.append(i == 0 ? "(x!" : " (x!").append(i).append(' ');
        text.append(sort(parameters.get(i))).append(')');
      }
      Sort result = symbol.rank().result();
      text.append(") ").append(sort(result)).append(' ');
      if (parameters.isEmpty()) {
        text.append(value(model.lookUp(symbol, List.of())));
      } else {
        tables = tables != null ? tables : model.functions();
        appendTable(text, tables.getOrDefault(symbol, Map.of()), model.defaultValue(result));
      }
      text.append(")\n");
    }
    return text.append(')').toString();
  }

  private void appendTable(StringBuilder text, Map<List<Term>, Term> table, Term usual) {
    int exceptions = 0;
    for (Map.Entry<List<Term>, Term> point : table.entrySet()) {
      if (point.getValue().equals(usual)) {
        continue;
      }
      exceptions++;
      List<Term> arguments = point.getKey();
      text.append(arguments.size() > 1 ? "(ite (and" : "(ite");
      for (int i = 0; i < arguments.size(); i++) {
        text.append(" (= x!").append(i).append(' ').append(value(arguments.get(i))).append(')');
      }
      text.append(arguments.size() > 1 ? ") " : " ").append(value(point.getValue())).append(' ');
    }
    text.append(value(usual)).append(")".repeat(exceptions));
  }
}
