/**
 * Building blocks for theories and combinations. The built-in ones are made of the same.
 *
 * <ul>
 *   <li>State that follows the search: {@link dev.entente.api.kit.BacktrackableList} and {@link
 *       dev.entente.api.kit.BacktrackableMap} undo themselves. For hot loops, a {@link
 *       dev.entente.api.kit.LevelStack} remembers how long a trail was at each level.
 *   <li>Collections that do not box: {@link dev.entente.api.kit.IntList}, {@link
 *       dev.entente.api.kit.TermIndex}, {@link dev.entente.api.kit.TermMap}, {@link
 *       dev.entente.api.kit.PairTable} and {@link dev.entente.api.kit.UnionFind}.
 *   <li>Long computations: {@link dev.entente.api.kit.Gcd} for large numbers, and the {@link
 *       dev.entente.api.kit.Watchdog} that ends them on time.
 *   <li>Walks over terms of any depth: {@link dev.entente.api.kit.TermWalk} and {@link
 *       dev.entente.api.kit.TermTransformation}.
 *   <li>Formulas: {@link dev.entente.api.kit.Atoms} tells atoms from connectives, and an {@link
 *       dev.entente.api.kit.EliminatingPreprocessor} solves equations for constants.
 *   <li>Running a solver yourself: {@link dev.entente.api.kit.PlainEnvironment} and {@link
 *       dev.entente.api.kit.UndoTrail} are the parts of a context.
 *   <li>Bases of decorators, which keep working when an interface gains a method: {@link
 *       dev.entente.api.kit.ForwardingTheory}, {@link dev.entente.api.kit.ForwardingSolver} and
 *       {@link dev.entente.api.kit.ForwardingContext}.
 * </ul>
 *
 * <p>Nothing here is thread-safe.
 */
@NullMarked
package dev.entente.api.kit;

import org.jspecify.annotations.NullMarked;
