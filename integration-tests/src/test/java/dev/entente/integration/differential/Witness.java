package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The values that Entente's model gives to the constants, function applications and array reads of
 * some formulas. An oracle that finds the formulas satisfiable with these values has confirmed
 * {@code sat}, and has had no circuit to search. If it does not, nothing follows, and it must be
 * asked about the formulas themselves.
 */
final class Witness {
  private final List<Expr> formulas;
  private final Map<Expr, Expr> values = new LinkedHashMap<>();

  /** Reads the response to a {@code get-value} of the {@link #unknowns} of the formulas. */
  Witness(List<Expr> formulas, String response) {
    this.formulas = formulas;
    Iterator<Expr> unknowns = unknowns(formulas).iterator();
    for (int end = 0, depth = 0; end < response.length(); end++) {
      depth += response.charAt(end) == '(' ? 1 : 0;
      if (response.charAt(end) == ')' && --depth == 1) {
        boolean isNegative = response.charAt(end - 1) == ')';
        int start = response.lastIndexOf(isNegative ? " (" : " ", end) + 1;
        Expr unknown = unknowns.next();
        values.put(unknown, Expr.of(response.substring(start, end), unknown.type()));
      }
    }
  }

  /** The terms that get values: those of the sorts whose values every solver writes alike. */
  static List<Expr> unknowns(List<Expr> formulas) {
    Set<Expr> unknowns = new LinkedHashSet<>();
    formulas.forEach(
        formula ->
            formula.forEachPart(
                part -> {
                  if (isUnknown(part)) {
                    unknowns.add(part);
                  }
                }));
    return List.copyOf(unknowns);
  }

  private static boolean isUnknown(Expr term) {
    Type type = term.type();
    return (term.kind() == Expr.Kind.DECLARED || term.head().equals("select"))
        && (type.isWord() || type.isBool() || type.equals(Type.INT));
  }

  /**
   * The formulas with values in the place of the unknowns, and an equality for each unknown. Any
   * model of these is a model of the formulas, whatever the values are.
   */
  List<Expr> instance() {
    List<Expr> instance = substitute(formulas);
    values.forEach(
        (unknown, value) ->
            instance.add(
                Expr.of(
                    "=",
                    Type.BOOL,
                    unknown.withArguments(substitute(unknown.arguments())),
                    value)));
    return instance;
  }

  private List<Expr> substitute(List<Expr> terms) {
    List<Expr> results = new ArrayList<>();
    for (Expr term : terms) {
      results.add(
          isUnknown(term) ? values.get(term) : term.withArguments(substitute(term.arguments())));
    }
    return results;
  }
}
