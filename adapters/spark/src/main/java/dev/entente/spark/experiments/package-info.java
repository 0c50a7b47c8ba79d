/** Runs the lab's experiments on a cluster. It is no API. */
@NullMarked
package dev.entente.spark.experiments;

import org.jspecify.annotations.NullMarked;
