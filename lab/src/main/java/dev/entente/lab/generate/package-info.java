/** Generators of random problems. The same seed always gives the same problem. */
@NullMarked
package dev.entente.lab.generate;

import org.jspecify.annotations.NullMarked;
