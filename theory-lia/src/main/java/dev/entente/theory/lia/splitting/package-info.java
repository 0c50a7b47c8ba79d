/** Excludes a fractional solution by a new atom: a branch or a cut. */
@NullMarked
package dev.entente.theory.lia.splitting;

import org.jspecify.annotations.NullMarked;
