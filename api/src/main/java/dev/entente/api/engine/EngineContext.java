package dev.entente.api.engine;

import dev.entente.api.Environment;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Optional;

/** What an {@link Engine} can ask of the solver that owns it. */
public interface EngineContext extends Environment {
  /**
   * The literal of a formula that a theory {@link dev.entente.api.theory.TheoryContext#literal asks
   * for}. If the formula is new, this calls {@link Engine#newAtom} or {@link Engine#newVariable},
   * and may add clauses that define the new variable.
   */
  int literal(Term formula);

  /**
   * The clauses of a theory's {@link dev.entente.api.theory.TheoryContext#lemma(Term) lemma}, which
   * the engine is to add as lemmas. As in {@link #literal}, there may be new variables and clauses
   * that define them.
   */
  default List<int[]> clausify(Term lemma) {
    return List.of(new int[] {literal(Terms.and(lemma, Terms.TRUE))});
  }

  /**
   * What a theory outside this engine {@link dev.entente.api.theory.TheoryContext#proposedValue
   * proposes} for a shared term. Only an engine that runs inside a combination has such theories.
   */
  default Optional<Term> valueProposedOutside(Term sharedTerm) {
    return Optional.empty();
  }

  /** Where the engine is to record its reasoning, if a proof may be asked for. */
  default Optional<ClauseLog> clauseLog() {
    return Optional.empty();
  }
}
