/** The application that {@code spark-submit} runs, and its commands. It is no API. */
@NullMarked
package dev.entente.spark;

import org.jspecify.annotations.NullMarked;
