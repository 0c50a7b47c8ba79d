/** Cube and conquer: decides one hard problem by many tasks. It is no API. */
@NullMarked
package dev.entente.spark.cubes;

import org.jspecify.annotations.NullMarked;
