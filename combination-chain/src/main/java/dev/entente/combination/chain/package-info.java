/**
 * Theory chains, after Cotton and Maler, "Satisfiability Modulo Theory Chains with DPLL(T)": ever
 * stronger theories in a row, in which the cheap theories go first. A constraint that a cheap
 * theory can deduce is withheld from the expensive theories. Start reading at {@code ChainSolver}.
 */
@NullMarked
package dev.entente.combination.chain;

import org.jspecify.annotations.NullMarked;
