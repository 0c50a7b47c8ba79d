/**
 * Congruence closure with explanations. Start at {@link
 * dev.entente.theory.euf.egraph.CongruenceSolver}, and go on to {@link
 * dev.entente.theory.euf.egraph.CongruenceClosure}.
 */
@NullMarked
package dev.entente.theory.euf.egraph;

import org.jspecify.annotations.NullMarked;
