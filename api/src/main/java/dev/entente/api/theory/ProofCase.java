package dev.entente.api.theory;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * A conjunction of literals that a proof has to refute, as a {@link Justifier} sees it. The
 * literals are consistent as far as equality and linear arithmetic can tell. A case is valid during
 * one call. Only the solver implements this interface, which may gain methods.
 */
public interface ProofCase {
  /**
   * The terms of the literals, each after its arguments, as an immutable list. It includes the
   * atoms that apply a predicate, whether true or false. An {@code ite} or a sum is not entered.
   */
  List<Term> terms();

  /**
   * The one term that stands for all those that the literals make equal to a given term. An atom
   * among the {@link #terms} that is true has the representative of {@code true}.
   */
  Term representative(Term term);

  /** The equalities that are false. */
  List<Term> disequalities();

  /**
   * Adds an instance of one of RESOLUTE's axioms. The prover splits on its positive literals, in
   * order, once its negative literals are false. Nothing checks it here but the proof's checker.
   *
   * @param rule the axiom's name
   * @param arguments what follows the name: terms, names, numbers, and lists of those
   * @param positive the formulas that occur positively in the instance's clause
   * @param negative the formulas that occur negatively
   * @return false if the instance has been added before
   */
  boolean addAxiom(String rule, List<?> arguments, List<Term> positive, List<Term> negative);

  /**
   * Like {@link #addAxiom}, for an instance of an axiom that RESOLUTE lacks. In the proof it is an
   * {@code oracle} step that names the axiom and the theory, and it counts as a hole.
   *
   * @return false if the instance has been added before
   */
  boolean addTrustedAxiom(String name, List<Term> positive, List<Term> negative);

  /**
   * Has the prover split on a formula, unless it has a value.
   *
   * @return false if it has a value
   */
  boolean split(Term formula);
}
