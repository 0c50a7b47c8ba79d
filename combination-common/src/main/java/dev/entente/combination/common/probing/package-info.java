/**
 * Adds to any theory what Nelson-Oppen needs: full checks that leave no case split to the engine,
 * deduction of all entailed interface equalities, and minimal conflict sets. All three come from
 * putting trial questions to <em>probes</em>: extra solvers of the theory, each with an engine of
 * its own. Start at {@code ProbedSolver}.
 */
@NullMarked
package dev.entente.combination.common.probing;

import org.jspecify.annotations.NullMarked;
