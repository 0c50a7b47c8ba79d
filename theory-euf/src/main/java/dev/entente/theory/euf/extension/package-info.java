/**
 * One e-graph that many theories extend.
 *
 * <p>An <em>e-graph</em> holds terms as <em>nodes</em>, and groups the nodes that are known to be
 * equal into <em>classes</em>. It decides equalities and disequalities, applies congruence ({@code
 * a = b} gives {@code f(a) = f(b)}), propagates atoms, explains conflicts, backtracks, and takes
 * part in every combination. A theory that extends it adds only its own laws.
 *
 * <ol>
 *   <li>Implement {@link dev.entente.theory.euf.extension.EGraphTheory} in the place of {@code
 *       Theory}.
 *   <li>Implement {@link dev.entente.theory.euf.extension.Extension} in the place of {@code
 *       TheorySolver}. Override only the calls that the theory needs.
 *   <li>In those calls, read and change the {@link dev.entente.theory.euf.extension.EGraph}.
 * </ol>
 *
 * <p>The solver puts all such theories of a problem, and uninterpreted functions, on one e-graph,
 * unless the option {@code merge-theories} is off. An extension is written the same way for both.
 */
@NullMarked
package dev.entente.theory.euf.extension;

import org.jspecify.annotations.NullMarked;
