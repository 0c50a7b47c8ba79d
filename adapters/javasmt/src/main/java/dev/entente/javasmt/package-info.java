/**
 * Entente as a back end of JavaSMT. A program needs only {@link
 * dev.entente.javasmt.EntenteSolverContext}, and from there on JavaSMT's own interfaces.
 */
@NullMarked
package dev.entente.javasmt;

import org.jspecify.annotations.NullMarked;
