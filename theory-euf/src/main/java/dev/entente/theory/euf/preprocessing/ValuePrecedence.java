package dev.entente.theory.euf.preprocessing;

import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes clauses for {@link SymmetryBreaking} that make a sequence of terms use interchangeable
 * constants in order: a term may equal a constant only if an earlier term equals the constant
 * before it (Claessen and Sörensson, "New Techniques that Improve MACE-style Finite Model
 * Finding").
 *
 * <p>The constants must be pairwise different. If a term of a model skips an unused constant, then
 * swapping the two constants changes no earlier term. That holds only for constants that none of
 * the terms so far mentions, so the clauses start after the last constant that a term mentions.
 */
final class ValuePrecedence {
  /** The constants that have got a place in the order. */
  private final List<Term> order = new ArrayList<>();

  private final List<Term> earlier = new ArrayList<>();

  /** The first place after all the constants that the terms mention. */
  private int firstUnmentioned;

  /** Gives a constant the next place in the order. */
  void append(Term constant) {
    order.add(constant);
  }

  /** The first place after all the placed constants that this term or an earlier one mentions. */
  int firstUnmentionedWith(List<Term> subterms) {
    int first = firstUnmentioned;
    for (Term subterm : subterms) {
      first = subterm.isConstant() ? Math.max(first, order.indexOf(subterm) + 1) : first;
    }
    return first;
  }

  /** The clauses for the next term. Its constants, and those that it may equal, have places. */
  List<Term> clausesFor(Term term) {
    firstUnmentioned = firstUnmentionedWith(term.subterms());
    List<Term> clauses = new ArrayList<>();
    for (int place = firstUnmentioned + 1; place < order.size(); place++) {
      List<Term> cases = new ArrayList<>();
      cases.add(Terms.not(Terms.eq(term, order.get(place))));
      for (Term other : earlier) {
        cases.add(Terms.eq(other, order.get(place - 1)));
      }
      clauses.add(Terms.apply(Core.OR, cases));
    }
    earlier.add(term);
    return clauses;
  }
}
