package dev.entente.api.term;

import dev.entente.api.UnsupportedFeatureException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The forms of a {@code distinct} that has too many arguments to be expanded into pairs.
 *
 * <p>The solver first rewrites it to an application of {@link #UNEXPANDED}. That symbol is {@link
 * Symbol#definition defined}, so a theory or a preprocessor may take the formula for a Boolean
 * variable. The solver then ties the formula to a {@link #constraint}, which only a theory that
 * {@link dev.entente.api.theory.Theory#enforcesDistinct says so} is ever given.
 */
public enum LargeDistinct implements Symbol {
  /** Means what {@link Core#DISTINCT} means, but is left as it is by rewriting. */
  UNEXPANDED;

  /** More arguments than these make more pairs than a heap holds. */
  private static final int MAX_EXPANDED = 5_000;

  /**
   * An atom that, if true, makes the terms pairwise different. If false it says nothing, so a
   * theory that enforces it stays convex. Its model must {@link
   * dev.entente.api.theory.ModelBuilder#tabulate tabulate} the atom.
   *
   * @param number tells this constraint from every other in one solver
   */
  public static Term constraint(int number, List<Term> terms) {
    return Terms.apply(new DistinctConstraint(number), terms);
  }

  /** Whether {@link #constraint} made a term. */
  public static boolean isConstraint(Term term) {
    return term.symbol() instanceof DistinctConstraint;
  }

  /** The conjunction of a disequality for each two arguments. */
  static Term pairwise(Term distinct, Rewriter rewriter) {
    if (distinct.arity() > MAX_EXPANDED) {
      throw new UnsupportedFeatureException(
          "a distinct of more than "
              + MAX_EXPANDED
              + " arguments needs the theory euf or arrays, outside a chain, under the engine dpll"
              + " or auto, and cannot be traced");
    }
    List<Term> differences = new ArrayList<>();
    for (int i = 0; i < distinct.arity(); i++) {
      for (int j = i + 1; j < distinct.arity(); j++) {
        Term equality = rewriter.apply(Core.EQ, distinct.argument(i), distinct.argument(j));
        differences.add(rewriter.not(equality));
      }
    }
    return differences.size() == 1 ? differences.get(0) : rewriter.apply(Core.AND, differences);
  }

  @Override
  public String spelling() {
    return Core.DISTINCT.spelling();
  }

  @Override
  public Signature signature() {
    return Signatures.UNINTERPRETED;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return Core.DISTINCT.rank(given);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Core.DISTINCT.evaluate(values, model);
  }

  /** Decides the formula if an argument repeats, the sort is too small, or all are values. */
  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    if (application.arity() > Domains.UNBOUNDED.size(application.argument(0).sort())) {
      return Terms.FALSE;
    }
    Set<Term> seen = new HashSet<>();
    boolean allValues = true;
    for (Term argument : application.arguments()) {
      if (!seen.add(argument)) {
        return Terms.FALSE;
      }
      allValues &= argument.symbol().isValue();
    }
    return allValues ? Terms.TRUE : application;
  }

  @Override
  public boolean isDefined() {
    return true;
  }

  /** The definition by pairs. The solver uses one of linear size instead. */
  @Override
  public Optional<Term> definition(Term application) {
    return Optional.of(Terms.eq(application, pairwise(application, Rewriter.minimal())));
  }
}
