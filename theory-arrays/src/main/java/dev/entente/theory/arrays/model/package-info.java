/** The values of arrays in a model, and the sizes of the sorts that those values are drawn from. */
@NullMarked
package dev.entente.theory.arrays.model;

import org.jspecify.annotations.NullMarked;
