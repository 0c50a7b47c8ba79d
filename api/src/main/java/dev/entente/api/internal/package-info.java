/** What several of Entente's own modules must agree on. Not part of the published interface. */
@NullMarked
package dev.entente.api.internal;

import org.jspecify.annotations.NullMarked;
