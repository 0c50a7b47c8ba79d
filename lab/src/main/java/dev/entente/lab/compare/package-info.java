/**
 * Runs problems under several configurations, and writes a CSV table and an HTML report. Start at
 * {@link dev.entente.lab.compare.Comparison}.
 */
@NullMarked
package dev.entente.lab.compare;

import org.jspecify.annotations.NullMarked;
