/**
 * What combinations are made of. To write one, return a {@link
 * dev.entente.combination.common.CombinedTheory} whose solver extends {@link
 * dev.entente.combination.common.CombinedSolver}, if the engine is to search over the interface
 * equalities, or {@link dev.entente.combination.common.CaseSplittingSolver}, if the combination
 * searches by itself.
 */
@NullMarked
package dev.entente.combination.common;

import org.jspecify.annotations.NullMarked;
