/** Second opinions on what a theory's solver claims. For Entente's own modules only. */
@NullMarked
package dev.entente.checker.referee;

import org.jspecify.annotations.NullMarked;
