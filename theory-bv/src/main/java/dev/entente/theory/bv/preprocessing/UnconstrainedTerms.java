package dev.entente.theory.bv.preprocessing;

import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Drops the terms that a constant with a single occurrence makes irrelevant (Brummayer;
 * Bruttomesso). If {@code x} occurs only in {@code x + t}, that sum can take any value whatever
 * {@code t} is, so a new constant {@code v} replaces it, and {@code t} needs no circuit. The same
 * goes for {@code x xor t}, and {@code x = t} becomes {@code v = 0}.
 *
 * <p>The constant is eliminated by the inverse operation, such as {@code x = v - t}. That is a
 * change of variables which loses no model, so later assertions may still mention {@code x}.
 */
public final class UnconstrainedTerms implements Preprocessor {
  private static final int MAX_ROUNDS = 3;

  @Override
  public String name() {
    return "bv-unconstrained-terms";
  }

  @Override
  public Strength strength() {
    return Strength.ELIMINATION;
  }

  @Override
  public void run(Goal goal) {
    boolean changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS && !goal.shouldStop(); round++) {
      changed = replaceOnce(goal);
    }
  }

  private static boolean replaceOnce(Goal goal) {
    Term all = Terms.apply(Core.AND, goal.formulas());
    List<Term> subterms = all.subterms();
    Set<Term> seen = new HashSet<>();
    Set<Term> repeated = new HashSet<>();
    for (Term term : subterms) {
      for (int i = 0; i < term.arity(); i++) {
        if (term.argument(i).isConstant() && !seen.add(term.argument(i))) {
          repeated.add(term.argument(i));
        }
      }
    }
    Map<Term, Term> replacements = new HashMap<>();
    Map<Term, Term> definitions = new LinkedHashMap<>();
    for (Term term : subterms) {
      for (int i = 0; isInvertible(term) && i < term.arity(); i++) {
        Term constant = term.argument(i);
        if (constant.isConstant() && !repeated.contains(constant) && goal.canEliminate(constant)) {
          Term fresh = Substitutes.of(constant, "result", Words.width(constant));
          definitions.put(constant, inverse(term, i, fresh, goal.rewriter()));
          boolean isEquality = term.sort().isBool();
          replacements.put(
              term, isEquality ? Terms.eq(fresh, Words.constant(0, Words.width(fresh))) : fresh);
          break;
        }
      }
    }
    if (definitions.isEmpty()) {
      return false;
    }
    goal.replace(all.substitute(replacements).arguments());
    // No definition can close a cycle: each mentions only what lies beside a single occurrence.
    goal.eliminate(definitions);
    return true;
  }

  /** Whether any one argument can give the term any value, and another is worth being rid of. */
  private static boolean isInvertible(Term term) {
    boolean isEquality =
        term.is(Operator.EQUAL) || (term.is(Core.EQ) && Words.isWord(term.argument(0).sort()));
    return (isEquality || term.is(Operator.ADD) || term.is(Operator.XOR)) && term.depth() > 1;
  }

  /**
   * What an argument must be, for a term to equal a result; an equality is taken as {@code xor}.
   */
  private static Term inverse(Term term, int position, Term result, Rewriter rewriter) {
    List<Term> others = new ArrayList<>(term.arguments());
    others.remove(position);
    Operator operator = term.is(Operator.ADD) ? Operator.ADD : Operator.XOR;
    Term rest = others.size() == 1 ? others.get(0) : rewriter.apply(operator, others);
    return rewriter.apply(operator == Operator.ADD ? Operator.SUB : Operator.XOR, result, rest);
  }
}
