package dev.entente.solver;

import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The user's hooks into the search.
 *
 * @param policy steers it
 * @param listener hears it
 */
record Steering(@Nullable SearchPolicy policy, @Nullable SearchListener listener) {}
