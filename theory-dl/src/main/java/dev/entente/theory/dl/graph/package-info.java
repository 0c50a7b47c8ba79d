/** The constraint graph: a node for each variable, and a weighted edge for each literal. */
@NullMarked
package dev.entente.theory.dl.graph;

import org.jspecify.annotations.NullMarked;
