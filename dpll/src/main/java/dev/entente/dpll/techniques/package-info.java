/**
 * Variants of the search, for experiments with the techniques in section 4 of Sebastiani's survey
 * of DPLL-based procedures. Nothing here runs with the default options.
 *
 * <p>The search meets them in two places: {@link TechniqueLink} replaces its link to the theory,
 * and {@link TechniqueRecovery} replaces its way out of a conflict.
 */
@NullMarked
package dev.entente.dpll.techniques;

import org.jspecify.annotations.NullMarked;
