/**
 * Theory chains, after Cotton and Maler, "Satisfiability Modulo Theory Chains with DPLL(T)": ever
 * stronger theories in a row, in which the cheap ones go first and keep what they can deduce from
 * the dear ones. Start reading at {@code ChainSolver}.
 */
@NullMarked
package dev.entente.combination.chain;

import org.jspecify.annotations.NullMarked;
