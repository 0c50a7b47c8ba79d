/**
 * Sorts, terms, exact numbers and models, and the signatures that give them meaning. Start at
 * {@link dev.entente.api.term.Terms}.
 */
@NullMarked
package dev.entente.api.term;

import org.jspecify.annotations.NullMarked;
