package dev.entente.lab.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The sorts, functions and terms that a trace has introduced. It checks that functions, numbers and
 * Boolean operators are well sorted. The solver that confirms the lemmas checks the theories'
 * symbols.
 */
final class TraceDeclarations {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*");
  private static final Pattern FRACTION = Pattern.compile("-?[1-9][0-9]*/[1-9][0-9]*");

  final List<TraceSort> sorts = new ArrayList<>();
  final List<TraceTerm> terms = new ArrayList<>();
  private final List<TraceSymbol.Function> functions = new ArrayList<>();

  TraceSort addSort(TraceLine line) {
    int id = line.fresh("sort", sorts.size());
    boolean declared = line.flag("declared");
    String name = declared ? line.text("name") : writable(line.text("name"), line);
    TraceSort sort = new TraceSort(id, name, declared, line.entries("parameters", sorts, "sort"));
    sorts.add(sort);
    return sort;
  }

  TraceSymbol.Function addFunction(TraceLine line) {
    int id = line.fresh("function", functions.size());
    List<TraceSort> parameters = line.entries("parameters", sorts, "sort");
    TraceSymbol.Function function =
        new TraceSymbol.Function(id, line.text("name"), parameters, sort(line));
    functions.add(function);
    return function;
  }

  TraceTerm addTerm(TraceLine line) {
    int id = line.fresh("term", terms.size());
    TraceTerm term =
        new TraceTerm(id, head(line), line.entries("arguments", terms, "term"), sort(line));
    line.require(isWellSorted(term), "the symbol does not take these arguments, or give this sort");
    terms.add(term);
    return term;
  }

  /** A witness is a term with a new number, so nothing before it can have mentioned it. */
  TraceTerm addWitness(TraceLine line) {
    int id = line.fresh("term", terms.size());
    List<TraceTerm> arrays = line.entries("arrays", terms, "term");
    line.require(
        arrays.size() == 2
            && arrays.get(0).sort.is("Array", 2)
            && arrays.get(0).sort.equals(arrays.get(1).sort),
        "a witness needs two arrays of one sort");
    TraceTerm witness =
        new TraceTerm(
            id, new TraceSymbol.Witness(id), arrays, arrays.get(0).sort.parameters.get(0));
    terms.add(witness);
    return witness;
  }

  TraceTerm term(TraceLine line, String field) {
    return line.entry(terms, line.integer(field), "term");
  }

  TraceTerm formula(TraceLine line, String field) {
    TraceTerm formula = term(line, field);
    line.require(formula.sort.isBool(), "term " + formula.id + " is no formula");
    return formula;
  }

  private TraceSort sort(TraceLine line) {
    return line.entry(sorts, line.integer("sort"), "sort");
  }

  private TraceSymbol head(TraceLine line) {
    if (line.has("function")) {
      return line.entry(functions, line.integer("function"), "function");
    }
    if (line.has("number")) {
      String value = line.text("number");
      line.require(
          INTEGER.matcher(value).matches() || FRACTION.matcher(value).matches(),
          "a number is written as 7, -7 or -7/2 is");
      return new TraceSymbol.Numeral(value);
    }
    List<String> indices = line.has("indices") ? line.texts("indices") : List.of();
    indices.forEach(index -> writable(index, line));
    return new TraceSymbol.Operator(
        writable(line.text("operator"), line), indices, line.flag("qualified"));
  }

  /** A theory's name goes into the queries as it is, so it must mean nothing else there. */
  private static String writable(String name, TraceLine line) {
    line.require(LemmaQueries.canWrite(name), "no theory's symbol can have this name");
    return name;
  }

  private static boolean isWellSorted(TraceTerm term) {
    List<TraceSort> given = term.arguments.stream().map(argument -> argument.sort).toList();
    if (term.head instanceof TraceSymbol.Function function) {
      return given.equals(function.parameters()) && term.sort.equals(function.result());
    }
    if (term.head instanceof TraceSymbol.Numeral numeral) {
      boolean whole = !numeral.value().contains("/");
      return given.isEmpty() && (term.sort.is("Real", 0) || (whole && term.sort.is("Int", 0)));
    }
    boolean logical = term.sort.isBool() && given.stream().allMatch(TraceSort::isBool);
    return switch (term.operator) {
      case "true", "false" -> logical && given.isEmpty();
      case "not" -> logical && given.size() == 1;
      case "and", "or", "xor", "=>" -> logical && !given.isEmpty();
      case "=", "distinct" ->
          term.sort.isBool() && given.size() > 1 && given.stream().allMatch(given.get(0)::equals);
      case "ite" ->
          given.size() == 3
              && given.get(0).isBool()
              && given.subList(1, 3).equals(List.of(term.sort, term.sort));
      default -> true;
    };
  }
}
