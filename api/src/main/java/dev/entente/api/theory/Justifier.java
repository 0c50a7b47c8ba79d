package dev.entente.api.theory;

import dev.entente.api.term.FunctionSymbol;
import java.util.Optional;

/**
 * The optional ability of a {@link Theory} to justify its conflicts, explanations and lemmas, and
 * the rewriting of its symbols, in a proof. Stateless and thread-safe.
 *
 * <p>A theory records nothing while it searches. After unsat, each clause that the proof needs is
 * proved again, by refuting the case in which it is false. The prover knows the connectives,
 * equality and linear arithmetic. Where those do not suffice, it shows the case to the justifiers,
 * which add the instances of their axioms that bear on it.
 */
public interface Justifier {
  /** The justifier of a theory that needs no axioms but those of equality and linear arithmetic. */
  Justifier WITHOUT_AXIOMS =
      new Justifier() {
        @Override
        public void instantiate(ProofCase open) {}
      };

  /**
   * Adds axioms that may help to refute a case. It is called again, with the consequences, until
   * the case is refuted or nothing new is added. So add the likeliest instances first.
   */
  void instantiate(ProofCase open);

  /**
   * The name by which the axioms know an {@link dev.entente.api.term.FunctionSymbol#internal
   * internal} function of this theory, such as {@code @diff} for the witness of extensionality.
   */
  default Optional<String> nameInAxioms(FunctionSymbol internal) {
    return Optional.empty();
  }
}
