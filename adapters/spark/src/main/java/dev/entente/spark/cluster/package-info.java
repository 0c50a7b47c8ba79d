/** What the commands use of Spark: its tasks, its file systems and its class path. It is no API. */
@NullMarked
package dev.entente.spark.cluster;

import org.jspecify.annotations.NullMarked;
