/**
 * Tests the two theorems of Bruttomesso et al., which say that Delayed Theory Combination (DTC)
 * needs no larger search than Nelson-Oppen (NO).
 */
@NullMarked
package dev.entente.lab.theorems;

import org.jspecify.annotations.NullMarked;
