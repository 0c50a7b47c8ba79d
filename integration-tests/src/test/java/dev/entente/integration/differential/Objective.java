package dev.entente.integration.differential;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An objective of a generated problem. For a group of soft constraints, the term is their cost. */
record Objective(Expr term, boolean isMaximised) {
  /** The objectives that some steps state, in order. */
  static List<Objective> of(List<Step> steps) {
    Map<String, List<Step>> groups = new LinkedHashMap<>();
    for (Step step : steps) {
      String key = step.kind() == Step.Kind.ASSERT_SOFT ? "g" + step.count() : "t" + groups.size();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(step);
    }
    return groups.values().stream().map(Objective::ofGroup).toList();
  }

  private static Objective ofGroup(List<Step> group) {
    Step first = group.get(0);
    if (first.kind() != Step.Kind.ASSERT_SOFT) {
      return new Objective(first.formulas().get(0), first.kind() == Step.Kind.MAXIMISE);
    }
    Expr zero = Expr.number(0, Type.REAL);
    List<Expr> costs = new ArrayList<>(List.of(zero));
    group.forEach(
        soft -> costs.add(Expr.of("ite", Type.REAL, soft.formulas().get(0), zero, weight(soft))));
    return new Objective(Expr.of("+", Type.REAL, costs), false);
  }

  /** Shrinking may drop a weight. */
  private static Expr weight(Step soft) {
    return soft.formulas().size() > 1 ? soft.formulas().get(1) : Expr.number(1, Type.REAL);
  }

  /** The command for a step that states an objective or a soft constraint. */
  static String command(Step step) {
    Expr term = step.formulas().get(0);
    return switch (step.kind()) {
      case MINIMISE -> "(minimize " + term + ")";
      case MAXIMISE -> "(maximize " + term + ")";
      default -> "(assert-soft %s :weight %s :id g%d)".formatted(term, weight(step), step.count());
    };
  }
}
