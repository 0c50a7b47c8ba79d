/** Z3's additions to SMT-LIB. Start at {@link dev.entente.z3.dialect.Z3Dialect}. */
@NullMarked
package dev.entente.z3.dialect;

import org.jspecify.annotations.NullMarked;
