/**
 * Records how a theory combination searches over interface equalities, for pictures and for the
 * theorems.
 */
@NullMarked
package dev.entente.lab.recording;

import org.jspecify.annotations.NullMarked;
