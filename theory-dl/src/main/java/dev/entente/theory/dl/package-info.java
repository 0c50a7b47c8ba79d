/**
 * Difference logic: constraints {@code x - y <= c}, decided as a graph without negative cycles.
 *
 * <p>To read it, start at {@code DlSolver}. {@code Edges} turns atoms into weighted edges, {@code
 * Graph} holds those that are assumed, and a {@code Potential} is a model of them. {@code Network}
 * keeps the three in step, and finds consequences with a {@code DistanceMatrix} where that pays.
 */
@NullMarked
package dev.entente.theory.dl;

import org.jspecify.annotations.NullMarked;
