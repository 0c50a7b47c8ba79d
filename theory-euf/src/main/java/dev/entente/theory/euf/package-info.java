/**
 * The theory of equality with uninterpreted functions (EUF), and its fragment without functions.
 */
@NullMarked
package dev.entente.theory.euf;

import org.jspecify.annotations.NullMarked;
