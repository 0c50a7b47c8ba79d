package dev.entente.solver.pipeline;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.portfolio.AutoEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Keeps a {@code distinct} of many arguments from becoming a quadratic number of disequalities. It
 * chooses the applications that are not expanded into pairs, and encodes those in linear size.
 *
 * <p>Where such a formula is true, a {@link LargeDistinct#constraint constraint} of congruence
 * closure keeps its arguments apart. The arguments are then shared terms, so the theory of their
 * sort needs to know nothing of {@code distinct}: it is told that two arguments differ only once
 * its candidate model has made them equal. Where the formula is false, two arguments equal a new
 * constant.
 */
final class LargeDistincts implements Predicate<Term> {
  private final Assembly assembly;
  private final boolean isTraced;
  private final TermIndex numbers = new TermIndex();

  /**
   * Starts with no formula.
   *
   * @param isTraced whether a listener is to be told of definitions that it can check
   */
  LargeDistincts(Assembly assembly, boolean isTraced) {
    this.assembly = assembly;
    this.isTraced = isTraced;
  }

  /** Whether an application of {@code distinct} is to stay unexpanded. */
  @Override
  public boolean test(Term distinct) {
    if (distinct.arity() <= assembly.options().get(SolverOptions.EXPANDED_DISTINCT)
        || isTraced
        || !constraintsAreEnforced()) {
      return false;
    }
    for (Term argument : distinct.arguments()) {
      if (!argument.isVariable() && !argument.sort().isBool() && !canBeShared(argument)) {
        return false;
      }
    }
    return true;
  }

  /** An engine other than the usual one may decide atoms by itself, and run no theory. */
  private boolean constraintsAreEnforced() {
    boolean enforced = false;
    for (Theory theory : assembly.enabled()) {
      if (theory.signatures().contains(Signatures.UNINTERPRETED)) {
        if (!theory.enforcesDistinct()) {
          return false;
        }
        enforced = true;
      }
    }
    return enforced
        && assembly.combination() != null
        && (assembly.engine() instanceof AutoEngine
            || assembly.engine().equals(assembly.referee()));
  }

  private boolean canBeShared(Term term) {
    Signature signature = term.symbol().signature();
    for (int i = assembly.enabled().size() - 1; i >= 0; i--) {
      Theory theory = assembly.enabled().get(i);
      if (theory.signatures().contains(signature) && theory.covers(term)) {
        return true;
      }
    }
    return false;
  }

  /** Replaces each asserted {@code distinct} by its constraint, which saves its definition. */
  List<Term> asserted(List<Term> formulas) {
    List<Term> replaced = new ArrayList<>(formulas.size());
    for (Term formula : formulas) {
      replaced.add(formula.is(LargeDistinct.UNEXPANDED) ? constraint(formula) : formula);
    }
    return replaced;
  }

  /** The definition of an unexpanded {@code distinct}. */
  Term definition(Term distinct) {
    return Terms.and(
        Terms.eq(distinct, constraint(distinct)), Terms.or(distinct, twoAreEqual(distinct)));
  }

  private Term constraint(Term distinct) {
    return LargeDistinct.constraint(numbers.add(distinct), distinct.arguments());
  }

  /** Says that some argument equals a new constant, which an earlier argument equals too. */
  private Term twoAreEqual(Term distinct) {
    String name = "distinct-repeated-" + numbers.add(distinct);
    Term repeated =
        Terms.apply(FunctionSymbol.internal(name, List.of(), distinct.argument(0).sort()));
    List<Term> cases = new ArrayList<>();
    Term earlier = Terms.eq(distinct.argument(0), repeated);
    for (int i = 1; i < distinct.arity(); i++) {
      Term here = Terms.eq(distinct.argument(i), repeated);
      cases.add(Terms.and(earlier, here));
      earlier = Terms.or(earlier, here);
    }
    return Terms.apply(Core.OR, cases);
  }
}
