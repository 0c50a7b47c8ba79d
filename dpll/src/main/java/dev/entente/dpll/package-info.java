/**
 * The CDCL(T) engine: conflict-driven clause learning modulo a theory. Start reading at {@code
 * Search}, the main loop. Its parts are in unexported packages:
 *
 * <ul>
 *   <li>{@code assignment}: the variables, their values and their activities
 *   <li>{@code clauses}: clause storage, unit propagation and forgetting
 *   <li>{@code theory}: the calls between the search and the theory solver
 *   <li>{@code decisions}: what to decide, and when to restart
 *   <li>{@code learning}: conflict analysis, backjumping and adding clauses
 *   <li>{@code inprocessing}: simplifying the clauses in pauses of a long search
 *   <li>{@code reporting}: events for a listener, and the log
 *   <li>{@code techniques}: the variants that {@link Techniques} switches on for experiments
 * </ul>
 */
@NullMarked
package dev.entente.dpll;

import org.jspecify.annotations.NullMarked;
