package dev.entente.solver;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * The parts of a problem, and what the search that made them has learned. See {@link
 * Solver#searchAndSplit}.
 *
 * @param cubes conjunctions of literals, of which every model of the assertions satisfies exactly
 *     one
 * @param learnedClauses short disjunctions of formulas, oldest first. Every model of the assertions
 *     satisfies them all, so the solver of a cube may assert them, and need not learn them again.
 */
public record Split(List<List<Term>> cubes, List<List<Term>> learnedClauses) {}
