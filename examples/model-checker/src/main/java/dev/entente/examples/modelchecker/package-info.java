/** A model checker that proves safety with interpolants. */
@NullMarked
package dev.entente.examples.modelchecker;

import org.jspecify.annotations.NullMarked;
