/** A solver that is assembled by hand from four plugins. */
@NullMarked
package dev.entente.examples.custom;

import org.jspecify.annotations.NullMarked;
