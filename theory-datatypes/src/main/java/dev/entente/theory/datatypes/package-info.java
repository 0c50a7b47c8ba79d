/**
 * Algebraic datatypes: enumerations, records, lists and trees. From Java, declare one with a {@link
 * dev.entente.theory.datatypes.DatatypeBuilder}, and find its symbols in its {@link
 * dev.entente.theory.datatypes.Datatype}. To read the decision procedure, start at {@code
 * DatatypeSolver}.
 */
@NullMarked
package dev.entente.theory.datatypes;

import org.jspecify.annotations.NullMarked;
