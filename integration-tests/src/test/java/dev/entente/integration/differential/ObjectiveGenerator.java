package dev.entente.integration.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Draws the objectives and soft constraints of one problem. */
final class ObjectiveGenerator {
  private final Dice dice;
  private final TermGenerator terms;

  ObjectiveGenerator(Dice dice, TermGenerator terms) {
    this.dice = dice;
    this.terms = terms;
  }

  /** A few objectives, with the assertions that bound them. */
  List<Step> steps(boolean small) {
    List<Step> steps = new ArrayList<>();
    if (dice.chance(20)) {
      steps.add(Step.of(Step.Kind.INDEPENDENT, List.of()));
    }
    for (int count = small || dice.chance(60) ? 1 : dice.between(2, 3); count > 0; count--) {
      Expr term = dice.chance(70) ? terms.orderedTerm() : null;
      if (term == null) {
        addSoftConstraints(dice.between(1, small ? 3 : 14), steps);
      } else {
        addRanges(term, steps);
        steps.add(
            Step.of(dice.chance(50) ? Step.Kind.MINIMISE : Step.Kind.MAXIMISE, List.of(term)));
      }
    }
    return steps;
  }

  /** Random clauses seldom bound a number, so most of its variables get a range. */
  private void addRanges(Expr term, List<Step> steps) {
    for (Expr part : term.parts().distinct().toList()) {
      boolean isVariable = part.kind() == Expr.Kind.DECLARED || part.head().equals("select");
      if (isVariable && part.type().isNumeric() && dice.chance(80)) {
        Expr least = Expr.number(-dice.below(30), part.type());
        Expr greatest = Expr.number(dice.between(1, 30), part.type());
        Expr range = Expr.of(dice.pick("<=", "<=", "<"), Type.BOOL, least, part, greatest);
        steps.add(Step.of(Step.Kind.ASSERT, List.of(range)));
      }
    }
  }

  private void addSoftConstraints(int count, List<Step> steps) {
    boolean weighted = dice.chance(65);
    int group = dice.below(3);
    for (int i = 0; i < count; i++) {
      Expr formula = dice.chance(20) ? terms.proposition() : terms.formula(dice.below(2));
      BigInteger weight = BigInteger.valueOf(weighted ? dice.between(-2, 20) : 1);
      Expr number = Expr.number(weight, weighted && dice.chance(10) ? 3 : 1, Type.REAL);
      steps.add(new Step(Step.Kind.ASSERT_SOFT, List.of(formula, number), group));
    }
  }
}
