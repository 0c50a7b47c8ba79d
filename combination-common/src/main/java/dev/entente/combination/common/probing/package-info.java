/** How the decorators work: by putting questions to scratch solvers of the theory. */
@NullMarked
package dev.entente.combination.common.probing;

import org.jspecify.annotations.NullMarked;
