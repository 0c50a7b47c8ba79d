/**
 * The way from assertions to an answer: rewriting, preprocessing, the choice of theories, and the
 * check itself. Start at {@link dev.entente.solver.pipeline.Pipeline}.
 */
@NullMarked
package dev.entente.solver.pipeline;

import org.jspecify.annotations.NullMarked;
