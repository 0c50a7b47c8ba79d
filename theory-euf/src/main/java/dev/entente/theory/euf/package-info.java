/** The theory of equality with uninterpreted functions (EUF), and its preprocessors. */
@NullMarked
package dev.entente.theory.euf;

import org.jspecify.annotations.NullMarked;
