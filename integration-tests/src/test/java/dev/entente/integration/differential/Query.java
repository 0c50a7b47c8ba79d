package dev.entente.integration.differential;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one check of a problem asks. */
record Query(
    List<Expr> unnamed,
    Map<String, Expr> named,
    List<Expr> assumptions,
    List<Objective> objectives,
    boolean areIndependent) {
  List<Expr> formulas() {
    return Stream.of(unnamed, named.values(), assumptions).flatMap(Collection::stream).toList();
  }
}
