package dev.entente.solver.pipeline;

import dev.entente.api.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A formula as the user gave it.
 *
 * @param formula the formula, not rewritten
 * @param name its name in unsatisfiable cores, if it has one
 * @param scope how many scopes were open
 * @param text the formula as a script spelled it; empty if that is not known
 * @param written the formula with the notation that a script used for it, if a proof needs that
 */
public record Assertion(Term formula, @Nullable String name, int scope, String text, Term written) {
  /** An assertion that was written without notation. */
  public Assertion(Term formula, @Nullable String name, int scope, String text) {
    this(formula, name, scope, text, formula);
  }
}
