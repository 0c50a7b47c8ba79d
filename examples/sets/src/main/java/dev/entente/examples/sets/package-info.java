/**
 * The theory of finite sets with cardinality, in cvc5's syntax. {@code SetSolver} decides
 * membership and equality on the e-graph, and {@code VennDiagram} hands the counting to arithmetic.
 */
@NullMarked
package dev.entente.examples.sets;

import org.jspecify.annotations.NullMarked;
