/** Shows how a problem that mixes theories splits into one part for each theory. */
@NullMarked
package dev.entente.lab.purify;

import org.jspecify.annotations.NullMarked;
