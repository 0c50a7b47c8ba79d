package dev.entente.api.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Removes the abbreviations among the {@link Core} symbols and simplifies the rest. Nested
 * conjunctions stay nested: flattening from the leaves up would take quadratic time.
 */
final class CoreRewriting {
  /** Up to this many arguments, scanning a list is cheaper than filling a set. */
  private static final int MAX_SCANNED = 8;

  private CoreRewriting() {}

  static Term rewrite(Core symbol, Term term, Rewriter rewriter) {
    boolean simplifies = rewriter.simplifies();
    return switch (symbol) {
      case TRUE, FALSE -> term;
      case NOT -> negation(term);
      case AND -> simplifies ? andOr(term, Terms.FALSE, Terms.TRUE) : term;
      case OR -> simplifies ? andOr(term, Terms.TRUE, Terms.FALSE) : term;
      case XOR -> exclusiveOr(term, rewriter);
      case IMPLIES -> implication(term, rewriter);
      case EQ -> term.arity() > 2 ? rewriter.chain(term) : equality(term, rewriter);
      case DISTINCT -> distinct(term, rewriter);
      case ITE -> simplifies ? ifThenElse(term, rewriter) : term;
    };
  }

  private static Term negation(Term term) {
    Term negated = term.argument(0);
    if (negated.isTrue() || negated.isFalse()) {
      return Terms.bool(negated.isFalse());
    }
    return negated.is(Core.NOT) ? negated.argument(0) : term;
  }

  private static Term andOr(Term term, Term absorbing, Term neutral) {
    Collection<Term> kept = term.arity() <= MAX_SCANNED ? new ArrayList<>() : new LinkedHashSet<>();
    for (int i = 0; i < term.arity(); i++) {
      Term argument = term.argument(i);
      if (argument.equals(absorbing)) {
        return absorbing;
      }
      if (!argument.equals(neutral) && !kept.contains(argument)) {
        kept.add(argument);
      }
    }
    for (Term argument : kept) {
      if (argument.is(Core.NOT) && kept.contains(argument.argument(0))) {
        return absorbing;
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? neutral : kept.iterator().next();
    }
    return kept.size() == term.arity() ? term : Terms.apply(term.symbol(), new ArrayList<>(kept));
  }

  private static Term exclusiveOr(Term term, Rewriter rewriter) {
    Term exclusiveOr = term.argument(0);
    for (int i = 1; i < term.arity(); i++) {
      exclusiveOr = rewriter.not(rewriter.apply(Core.EQ, exclusiveOr, term.argument(i)));
    }
    return exclusiveOr;
  }

  private static Term implication(Term term, Rewriter rewriter) {
    Term[] disjuncts = new Term[term.arity()];
    for (int i = 0; i < disjuncts.length; i++) {
      disjuncts[i] = i + 1 < disjuncts.length ? rewriter.not(term.argument(i)) : term.argument(i);
    }
    return rewriter.apply(Core.OR, disjuncts);
  }

  private static Term distinct(Term term, Rewriter rewriter) {
    return rewriter.keepsUnexpanded(term)
        ? rewriter.apply(LargeDistinct.UNEXPANDED, term.arguments())
        : LargeDistinct.pairwise(term, rewriter);
  }

  private static Term equality(Term term, Rewriter rewriter) {
    Term left = term.argument(0);
    Term right = term.argument(1);
    if (left.equals(right)) {
      return Terms.TRUE;
    }
    Term simpler = null;
    if (rewriter.simplifies() && left.sort().isBool()) {
      simpler = equivalence(left, right, rewriter);
      simpler = simpler != null ? simpler : equivalence(right, left, rewriter);
    } else if (rewriter.simplifies() && left.sort().isNumeric()) {
      simpler = ArithmeticRewriting.decideEquality(left, right);
    } else if (rewriter.simplifies() && left.symbol().isValue() && right.symbol().isValue()) {
      simpler = Terms.FALSE;
    }
    if (simpler != null) {
      return simpler;
    }
    Term oriented =
        left.compareTo(right) >= 0 ? term : Terms.eq(term.argument(1), term.argument(0));
    return rewriter.simplifies() ? left.sort().signature().simplify(oriented, rewriter) : oriented;
  }

  private static @Nullable Term equivalence(Term one, Term other, Rewriter rewriter) {
    if (one.isTrue() || one.isFalse()) {
      return one.isTrue() ? other : rewriter.not(other);
    }
    return one.is(Core.NOT) ? rewriter.not(rewriter.apply(Core.EQ, one.argument(0), other)) : null;
  }

  private static Term ifThenElse(Term term, Rewriter rewriter) {
    Term condition = term.argument(0);
    if (condition.isTrue() || condition.isFalse()) {
      return term.argument(condition.isTrue() ? 1 : 2);
    }
    if (condition.is(Core.NOT)) {
      return rewriter.apply(Core.ITE, condition.argument(0), term.argument(2), term.argument(1));
    }
    Term then = branch(term.argument(1), condition, true);
    Term otherwise = branch(term.argument(2), condition, false);
    if (then.equals(otherwise)) {
      return then;
    }
    if (then.isTrue() || then.isFalse()) {
      return then.isTrue()
          ? rewriter.apply(Core.OR, condition, otherwise)
          : rewriter.apply(Core.AND, rewriter.not(condition), otherwise);
    }
    if (otherwise.isTrue() || otherwise.isFalse()) {
      return otherwise.isTrue()
          ? rewriter.apply(Core.OR, rewriter.not(condition), then)
          : rewriter.apply(Core.AND, condition, then);
    }
    boolean same = then.equals(term.argument(1)) && otherwise.equals(term.argument(2));
    Term choice = same ? term : Terms.ite(condition, then, otherwise);
    return term.sort().signature().simplify(choice, rewriter);
  }

  /**
   * Simplifies a branch of an {@code ite}, using the value that the condition has in that branch.
   */
  private static Term branch(Term branch, Term condition, boolean value) {
    if (branch.equals(condition)) {
      return Terms.bool(value);
    }
    boolean asksAgain = branch.is(Core.ITE) && branch.argument(0).equals(condition);
    return asksAgain ? branch.argument(value ? 1 : 2) : branch;
  }
}
