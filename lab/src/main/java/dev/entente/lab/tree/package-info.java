/** Pictures of a search: over interface equalities, or as a tableau. */
@NullMarked
package dev.entente.lab.tree;

import org.jspecify.annotations.NullMarked;
