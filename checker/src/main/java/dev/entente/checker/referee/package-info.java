/**
 * Tests what a theory's solver says against independent evidence: small random models, and fresh
 * solvers of the same theory. For Entente's own modules only.
 */
@NullMarked
package dev.entente.checker.referee;

import org.jspecify.annotations.NullMarked;
