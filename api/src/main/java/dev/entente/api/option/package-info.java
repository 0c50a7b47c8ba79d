/**
 * Typed options: an {@code Option} declares one setting, and {@code Options} holds the values that
 * a user has chosen.
 */
@NullMarked
package dev.entente.api.option;

import org.jspecify.annotations.NullMarked;
