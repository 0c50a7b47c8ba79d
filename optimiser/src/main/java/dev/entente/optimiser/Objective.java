package dev.entente.optimiser;

import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that an {@link Optimiser} is to optimise: a term, or a group of soft constraints.
 * Objectives are compared by identity.
 */
public final class Objective {
  /** A formula that should hold, and the cost of violating it. */
  record SoftConstraint(Term formula, Rational weight) {}

  /** Null for a group of soft constraints. */
  private final @Nullable Term term;

  private final boolean maximised;

  /** The name of a group, or the text of a term in a script. */
  final String label;

  /** The members of a group; they come and go with their scopes. */
  final List<SoftConstraint> softConstraints = new ArrayList<>();

  Objective(@Nullable Term term, boolean maximised, String label) {
    this.term = term;
    this.maximised = maximised;
    this.label = label;
  }

  /**
   * The term to optimise. For a group of soft constraints it is the sum of the weights of those
   * that are violated, which is an Int unless a weight is a fraction.
   */
  public Term term() {
    if (term != null) {
      return term;
    }
    Sort sort = Sort.INT;
    for (SoftConstraint soft : softConstraints) {
      sort = soft.weight.isInteger() ? sort : Sort.REAL;
    }
    Term zero = Terms.numeral(Rational.ZERO, sort);
    List<Term> costs = new ArrayList<>();
    for (SoftConstraint soft : softConstraints) {
      costs.add(Terms.ite(soft.formula, zero, Terms.numeral(soft.weight, sort)));
    }
    return switch (costs.size()) {
      case 0 -> zero;
      case 1 -> costs.get(0);
      default -> Terms.add(costs.toArray(new Term[0]));
    };
  }

  /** Whether the {@link #term} is to be maximised, and not minimised. */
  public boolean isMaximised() {
    return maximised;
  }

  boolean isGroup() {
    return term == null;
  }

  @Override
  public String toString() {
    if (term == null) {
      return label.isEmpty() ? "soft constraints" : "soft constraints " + label;
    }
    return (maximised ? "maximise " : "minimise ") + term;
  }
}
