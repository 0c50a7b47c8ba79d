/** Runs the lab's experiments on a cluster. */
@NullMarked
package dev.entente.spark.experiments;

import org.jspecify.annotations.NullMarked;
