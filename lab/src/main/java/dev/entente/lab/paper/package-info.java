/** The examples of "Delayed Theory Combination vs. Nelson-Oppen", by Bruttomesso et al. */
@NullMarked
package dev.entente.lab.paper;

import org.jspecify.annotations.NullMarked;
