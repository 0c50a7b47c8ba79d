package dev.entente.proof;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;

/**
 * A proof that some assertions cannot all hold, in the calculus RESOLUTE (Hoenicke and Schindler,
 * "A Simple Proof Format for SMT"): resolution over the assertions and a small set of axioms.
 *
 * <p>A proof is immutable, and any thread may read it. Its steps are shared and may be nested too
 * deeply for the call stack, so walk them with {@link #steps} rather than by recursion. Which steps
 * a problem's proof has may change from release to release. Only the solver implements this
 * interface and {@link ProofStep}, which may gain methods.
 */
public interface Proof {
  /** All steps, each after its premises. The last proves the empty clause. */
  List<ProofStep> steps();

  /**
   * For each theory that has left clauses unjustified, its name and the number of those {@code
   * oracle} steps. A proof with no holes takes nothing on trust.
   */
  SortedMap<String, Integer> holes();

  /**
   * Writes the proof as {@code get-proof} prints it, which is also its {@code toString}. Shared
   * terms and steps are written once.
   *
   * @throws IOException if the output does
   */
  void writeTo(Appendable output) throws IOException;
}
