/** Checks, while a theory runs, that it keeps the contract of its interfaces. */
@NullMarked
package dev.entente.api.contract;

import org.jspecify.annotations.NullMarked;
