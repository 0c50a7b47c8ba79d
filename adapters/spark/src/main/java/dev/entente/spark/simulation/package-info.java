/** Records the tasks of cube and conquer, and replays them on a simulated cluster. It is no API. */
@NullMarked
package dev.entente.spark.simulation;

import org.jspecify.annotations.NullMarked;
