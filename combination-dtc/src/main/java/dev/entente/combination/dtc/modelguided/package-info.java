/** The default combination, {@code dtc}, which is made for speed. */
@NullMarked
package dev.entente.combination.dtc.modelguided;

import org.jspecify.annotations.NullMarked;
