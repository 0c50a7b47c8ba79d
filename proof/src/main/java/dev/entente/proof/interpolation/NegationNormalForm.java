package dev.entente.proof.interpolation;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves negations below conjunctions and disjunctions, and takes off the markers of {@link Bound
 * bounds}. Any other formula, such as an equivalence, counts as an atom.
 */
final class NegationNormalForm extends TermWalk<Term> {

  @Override
  protected @Nullable Term enter(Term formula) {
    Term inner = Junction.unsigned(formula);
    return Junction.isJunction(inner) || inner.is(Bound.Marker.BOUND) ? null : formula;
  }

  @Override
  protected int childCount(Term formula) {
    return Junction.unsigned(formula).is(Bound.Marker.BOUND)
        ? 1
        : Junction.unsigned(formula).arity();
  }

  @Override
  protected Term child(Term formula, int index) {
    Term inner = Junction.unsigned(formula);
    Term child = inner.argument(inner.is(Bound.Marker.BOUND) ? 2 : index);
    return formula.is(Core.NOT) ? Junction.negation(child) : child;
  }

  @Override
  protected Term leave(Term formula) {
    Junction junction =
        new Junction(Junction.unsigned(formula).is(Core.AND) != formula.is(Core.NOT));
    for (int i = 0; i < childCount(formula); i++) {
      junction.add(known(child(formula, i)));
    }
    return junction.toTerm();
  }

  /** The conjunctions and disjunctions above the literals of a formula, operands first. */
  static List<Term> junctionsOf(Term formula) {
    List<Term> junctions = new ArrayList<>();
    new TermWalk<Term>() {
      @Override
      protected @Nullable Term enter(Term term) {
        return Junction.isJunction(term) ? null : term;
      }

      @Override
      protected Term leave(Term term) {
        junctions.add(term);
        return term;
      }
    }.valueOf(formula);
    return junctions;
  }
}
