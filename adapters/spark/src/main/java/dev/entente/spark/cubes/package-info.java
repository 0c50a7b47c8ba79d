/** Cube and conquer: decides one hard problem by many tasks. */
@NullMarked
package dev.entente.spark.cubes;

import org.jspecify.annotations.NullMarked;
