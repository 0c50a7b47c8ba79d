/** Typed options. */
@NullMarked
package dev.entente.api.option;

import org.jspecify.annotations.NullMarked;
