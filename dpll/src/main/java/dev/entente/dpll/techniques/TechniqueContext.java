package dev.entente.dpll.techniques;

import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import dev.entente.dpll.Techniques;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the theory solver and the search when the options of {@link Techniques} change how
 * the theory is called. It refuses the solver's propagations while those are switched off, and
 * ignores its optional lemmas (hints) if theory learning is off. It also reports each literal that
 * the solver asks for to {@link PureAtoms} and {@link UnsatisfiedClauses}, so that the literal gets
 * a value and the solver is told that value.
 */
final class TechniqueContext extends ForwardingContext {
  final @Nullable PureAtoms pureAtoms;
  final @Nullable UnsatisfiedClauses unsatisfiedClauses;

  /** Whether the solver may give values to unassigned atoms. */
  boolean allowsPropagation;

  /** Set whenever a propagation is refused. */
  boolean refusedPropagation;

  private final boolean takesHints;

  TechniqueContext(
      TheoryContext outer,
      @Nullable PureAtoms pureAtoms,
      @Nullable UnsatisfiedClauses unsatisfiedClauses) {
    super(outer);
    this.pureAtoms = pureAtoms;
    this.unsatisfiedClauses = unsatisfiedClauses;
    takesHints = outer.options().get(Techniques.THEORY_LEARNING);
  }

  @Override
  public boolean propagate(int literal) {
    refusedPropagation |= !allowsPropagation && !isAssigned(literal);
    return allowsPropagation && super.propagate(literal);
  }

  @Override
  public void hint(int... literals) {
    if (takesHints) {
      super.hint(literals);
    }
  }

  @Override
  public int literal(Term formula) {
    int literal = super.literal(formula);
    requireValue(literal);
    return literal;
  }

  /** The solver relies on a literal's variable: it must get a value, and must not be dropped. */
  void requireValue(int literal) {
    if (pureAtoms != null) {
      pureAtoms.noteOccurrences(literal, Literals.negate(literal));
    }
    if (unsatisfiedClauses != null) {
      unsatisfiedClauses.requireValue(literal);
    }
  }
}
