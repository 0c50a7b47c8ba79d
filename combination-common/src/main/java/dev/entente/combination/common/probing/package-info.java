/**
 * Gives any theory final full checks, complete deduction and minimal conflict sets, by putting
 * questions to <em>probes</em>: further solvers of the theory, each under a private engine.
 */
@NullMarked
package dev.entente.combination.common.probing;

import org.jspecify.annotations.NullMarked;
