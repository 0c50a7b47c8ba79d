/** Pictures of the search over interface equalities. */
@NullMarked
package dev.entente.lab.tree;

import org.jspecify.annotations.NullMarked;
