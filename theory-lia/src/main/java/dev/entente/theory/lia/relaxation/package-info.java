/** What all the techniques share: the fractional solution, and a limit on their work. */
@NullMarked
package dev.entente.theory.lia.relaxation;

import org.jspecify.annotations.NullMarked;
