package dev.entente.theory.euf.extension;

import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.theory.euf.egraph.CongruenceSolver;
import dev.entente.theory.euf.egraph.MergedTheory;
import java.util.List;
import java.util.Optional;

/**
 * A theory that builds on congruence closure, as arrays do. The {@link EGraph} does all reasoning
 * about equality, and the theory supplies only an {@link Extension} with its own laws.
 *
 * <p>The e-graph looks into the applications of the theory's {@link #signatures}: their arguments
 * are nodes too, and congruence applies to them. Two applications are congruent if they have the
 * same symbol, the same number of arguments, and equal arguments. Any other term is a leaf.
 */
public interface EGraphTheory extends Theory {
  /**
   * Makes the theory's part of a new solver.
   *
   * @param graph the e-graph, which other extensions may share
   * @param context for lemmas, splits, options and counters. Do not {@link TheoryContext#propagate
   *     propagate} through it: {@link EGraph#merge merge}, and the e-graph propagates.
   */
  Extension newExtension(EGraph graph, TheoryContext context);

  /**
   * Whether the e-graph is to take an application for a leaf, although it belongs to a signature
   * that the e-graph looks into. This suits a witness, whose value need not be a function of its
   * arguments' values. It is asked of other theories' applications too: answer only for your own.
   */
  default boolean isOpaque(Term application) {
    return false;
  }

  /**
   * Whether a term is a value: it evaluates to itself, and so differs from every other value. The
   * e-graph refutes an equality between two values, makes a value the root of its class, and gives
   * it to the class in the model. Numerals, {@code true} and {@code false} are values already. It
   * is asked of other theories' terms too: answer only for your own.
   */
  default boolean isValue(Term term) {
    return false;
  }

  /** A solver that runs this theory alone, on an e-graph of its own. */
  @Override
  default TheorySolver newSolver(TheoryContext context) {
    return CongruenceSolver.of(List.of(this), context);
  }

  /**
   * One theory on one e-graph, if the other theory is uninterpreted functions, another {@code
   * EGraphTheory}, or a result of this method. Its name joins the names of its parts with {@code
   * +}. Its solver calls {@link #newExtension} of each part, and not {@link #newSolver}.
   */
  @Override
  default Optional<Theory> mergedWith(Theory other) {
    return MergedTheory.of(this, other);
  }
}
