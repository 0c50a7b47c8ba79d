package dev.entente.solver;

import dev.entente.api.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A formula as the user gave it.
 *
 * @param formula the formula, not rewritten
 * @param name its name in unsatisfiable cores, if it is tracked
 * @param scope how many scopes were open
 */
record Assertion(Term formula, @Nullable String name, int scope) {}
