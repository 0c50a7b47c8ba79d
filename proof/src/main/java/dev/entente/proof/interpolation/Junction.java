package dev.entente.proof.interpolation;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects the operands of a conjunction or disjunction, without repeats or truth values. */
final class Junction {
  final boolean conjunctive;
  private final Set<Term> operands = new LinkedHashSet<>();
  private boolean decided;

  Junction(boolean conjunctive) {
    this.conjunctive = conjunctive;
  }

  static boolean isJunction(Term formula) {
    return formula.is(Core.AND) || formula.is(Core.OR);
  }

  /** A formula without its outermost negation, if it has one. */
  static Term unsigned(Term formula) {
    return formula.is(Core.NOT) ? formula.argument(0) : formula;
  }

  static Term negation(Term formula) {
    if (formula.isTrue() || formula.isFalse()) {
      return Terms.bool(formula.isFalse());
    }
    return formula.is(Core.NOT) ? formula.argument(0) : Terms.not(formula);
  }

  void add(Term operand) {
    if (operand.isTrue() || operand.isFalse()) {
      decided |= operand.isTrue() != conjunctive;
    } else if (!decided) {
      operands.add(operand);
    }
  }

  /** Whether an operand has made the others irrelevant. */
  boolean isDecided() {
    return decided;
  }

  Term toTerm() {
    if (decided || operands.isEmpty()) {
      return Terms.bool(conjunctive != decided);
    }
    return operands.size() == 1
        ? operands.iterator().next()
        : Terms.apply(conjunctive ? Core.AND : Core.OR, new ArrayList<>(operands));
  }
}
