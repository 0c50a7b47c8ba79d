package dev.entente.javasmt;

import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sosy_lab.java_smt.basicimpl.AbstractBooleanFormulaManager;

/**
 * Makes Boolean formulas. Tools test their results with {@code isTrue} and {@code isFalse}, so
 * truth values, repeated arguments and double negations are simplified, as by the other solvers.
 */
final class Booleans extends AbstractBooleanFormulaManager<Term, Sort, Vocabulary, Operation> {
  Booleans(Creator creator) {
    super(creator);
  }

  static Term negation(Term formula) {
    if (formula.isTrue() || formula.isFalse()) {
      return Terms.bool(formula.isFalse());
    }
    return formula.is(Core.NOT) ? formula.argument(0) : Terms.not(formula);
  }

  @Override
  protected Term makeVariableImpl(String name) {
    return formulaCreator.makeVariable(Sort.BOOL, name);
  }

  @Override
  protected Term makeBooleanImpl(boolean value) {
    return Terms.bool(value);
  }

  @Override
  protected Term not(Term formula) {
    return negation(formula);
  }

  @Override
  protected Term and(Term left, Term right) {
    return andImpl(List.of(left, right));
  }

  @Override
  protected Term or(Term left, Term right) {
    return orImpl(List.of(left, right));
  }

  @Override
  protected Term andImpl(Collection<Term> conjuncts) {
    return junction(Core.AND, Terms.TRUE, conjuncts);
  }

  @Override
  protected Term orImpl(Collection<Term> disjuncts) {
    return junction(Core.OR, Terms.FALSE, disjuncts);
  }

  private static Term junction(Core connective, Term neutral, Collection<Term> formulas) {
    Set<Term> arguments = new LinkedHashSet<>(formulas);
    arguments.remove(neutral);
    if (arguments.contains(negation(neutral))) {
      return negation(neutral);
    }
    return switch (arguments.size()) {
      case 0 -> neutral;
      case 1 -> arguments.iterator().next();
      default -> Terms.apply(connective, List.copyOf(arguments));
    };
  }

  @Override
  protected Term xor(Term left, Term right) {
    return Terms.xor(left, right);
  }

  @Override
  protected Term equivalence(Term left, Term right) {
    return Terms.eq(left, right);
  }

  @Override
  protected Term implication(Term premise, Term conclusion) {
    return premise.symbol().isValue() || conclusion.symbol().isValue()
        ? or(not(premise), conclusion)
        : Terms.implies(premise, conclusion);
  }

  @Override
  protected Term ifThenElse(Term condition, Term then, Term otherwise) {
    if (condition.isTrue() || then.equals(otherwise)) {
      return then;
    } else if (condition.isFalse()) {
      return otherwise;
    } else if (then.isTrue() && otherwise.isFalse()) {
      return condition;
    } else if (then.isFalse() && otherwise.isTrue()) {
      return not(condition);
    }
    return Terms.ite(condition, then, otherwise);
  }

  @Override
  protected boolean isTrue(Term formula) {
    return formula.isTrue();
  }

  @Override
  protected boolean isFalse(Term formula) {
    return formula.isFalse();
  }
}
