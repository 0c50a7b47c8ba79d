package dev.entente.proof;

import dev.entente.api.term.Term;
import java.util.List;

/** A step of a {@link Proof}, which proves a clause. */
public interface ProofStep {
  /**
   * The rule's name in RESOLUTE: {@code assume} for an assertion, {@code res} for a chain of
   * resolutions, {@code oracle} for a clause that is taken on trust, or the name of an axiom.
   */
  String rule();

  /** The steps that a chain of resolutions resolves, in order; none for any other rule. */
  List<ProofStep> premises();

  /** The formulas that occur positively in the clause. */
  List<Term> positive();

  /** The formulas that occur negatively in the clause. */
  List<Term> negative();
}
