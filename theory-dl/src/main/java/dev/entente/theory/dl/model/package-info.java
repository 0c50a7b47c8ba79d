/** Adjusts a solution so that values are equal only where the constraints force them to be. */
@NullMarked
package dev.entente.theory.dl.model;

import org.jspecify.annotations.NullMarked;
