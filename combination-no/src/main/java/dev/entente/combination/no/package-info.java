/**
 * Nelson-Oppen: the theories exchange the interface equalities that they deduce, and the engine
 * learns of none.
 */
@NullMarked
package dev.entente.combination.no;

import org.jspecify.annotations.NullMarked;
