/**
 * The array terms of the e-graph, the graph of which arrays are made from which by stores, and the
 * searches in that graph. Start at {@code StoreGraph}.
 */
@NullMarked
package dev.entente.theory.arrays.graph;

import org.jspecify.annotations.NullMarked;
