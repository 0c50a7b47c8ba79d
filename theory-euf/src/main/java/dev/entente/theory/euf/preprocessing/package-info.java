/**
 * Adds formulas that shorten the search, before it starts: the equalities that all cases of a
 * disjunction share ({@code CommonEqualities}), and clauses that break symmetries ({@code
 * SymmetryBreaking}).
 */
@NullMarked
package dev.entente.theory.euf.preprocessing;

import org.jspecify.annotations.NullMarked;
