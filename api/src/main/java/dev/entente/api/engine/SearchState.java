package dev.entente.api.engine;

import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import java.util.Optional;
import java.util.function.IntPredicate;

/** What a {@link SearchPolicy} can see of the search. Valid only during the call that passes it. */
public interface SearchState {
  /** The number of variables. */
  int variableCount();

  /** The atom that a variable stands for; none for a purely Boolean variable. */
  Optional<Term> atom(int variable);

  /** Whether the literal is true. */
  boolean isTrue(int literal);

  /** Whether the literal is true or false. */
  default boolean isAssigned(int literal) {
    return isTrue(literal) || isTrue(Literals.negate(literal));
  }

  /** The number of open decision levels. Each assumption has its own level. */
  int level();

  /** Whether the variable has occurred in a clause: given, lemma or learned. */
  boolean occursInClause(int variable);

  /**
   * Whether the variable has occurred in a clause given to {@link Engine#addClause}. This can
   * become true even of an atom that a theory made, if a later assertion mentions that atom.
   */
  boolean occursInInput(int variable);

  /**
   * The literal that the engine's own heuristic would decide among the unassigned variables that
   * pass a test, or {@link Literals#NONE}.
   */
  int bestLiteral(IntPredicate eligible);
}
