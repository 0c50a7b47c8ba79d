/** A combination written as a third party would: the nondeterministic form of Nelson-Oppen. */
@NullMarked
package dev.entente.examples.arrangements;

import org.jspecify.annotations.NullMarked;
