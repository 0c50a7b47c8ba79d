/**
 * Congruence closure with explanations. Start at {@link
 * dev.entente.theory.euf.egraph.CongruenceSolver}, and go on to {@link
 * dev.entente.theory.euf.egraph.CongruenceClosure}. {@code Extensions} connects it to the theories
 * that extend it.
 */
@NullMarked
package dev.entente.theory.euf.egraph;

import org.jspecify.annotations.NullMarked;
