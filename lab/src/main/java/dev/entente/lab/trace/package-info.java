/**
 * Writes a run as the rules of Abstract DPLL Modulo Theories that it applied. Start at {@link
 * dev.entente.lab.trace.Traces}.
 */
@NullMarked
package dev.entente.lab.trace;

import org.jspecify.annotations.NullMarked;
