package dev.entente.api.theory;

import dev.entente.api.Environment;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Map;

/** The conjunction of formulas that a {@link Preprocessor} works on. */
public interface Goal extends Environment {
  /** The formulas as they are now: rewritten, and none of them a conjunction. Immutable. */
  List<Term> formulas();

  /** Whether the formulas mention a symbol or a sort of the signature, or once did. */
  boolean mentions(Signature signature);

  /** Adds a formula, which need not be rewritten. */
  void add(Term formula);

  /** Replaces all the formulas by others, which need not be rewritten. */
  void replace(List<Term> formulas);

  /** Whether a declared constant may be eliminated: nothing outside the goal has used it yet. */
  boolean canEliminate(Term constant);

  /**
   * Replaces constants by terms that the formulas force them to equal: here, in all later
   * assertions, and in the model. A definition may also be a change of variables, such as {@code x
   * = v - y} for a new internal constant {@code v}, if some {@code v} suits each {@code x} and
   * {@code y}.
   *
   * @param definitions maps constants that {@link #canEliminate can be eliminated} to rewritten
   *     terms of the same sort. These may mention each other's constants; a definition that would
   *     close a cycle is left out, which is harmless as the formula that forced it remains.
   * @return how many constants were eliminated
   */
  int eliminate(Map<Term, Term> definitions);

  /** The rewriter that the formulas have been through. */
  Rewriter rewriter();

  /**
   * Says why a formula holds, before the formula is added. For a constant that is about to be
   * eliminated, the formula is {@code (= constant definition)}. If a proof needs the formula, the
   * theories are asked to justify this step, so it should be a small one. A formula that is added
   * without such a call must be valid. The call is of use only if {@link #needsJustification}.
   *
   * @param premises formulas that together imply it: each is or was in the goal, or was justified
   */
  default void justify(Term formula, List<Term> premises) {}
}
