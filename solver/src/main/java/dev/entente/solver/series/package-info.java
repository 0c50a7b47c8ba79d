/**
 * Checks that consist of many searches, which the module {@code optimiser} directs. Start at {@link
 * dev.entente.solver.series.SearchSeries}.
 */
@NullMarked
package dev.entente.solver.series;

import org.jspecify.annotations.NullMarked;
