/** The theory of a partial order, {@code below}, on each declared sort. */
@NullMarked
package dev.entente.examples.order;

import org.jspecify.annotations.NullMarked;
