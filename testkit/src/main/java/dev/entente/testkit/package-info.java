/** A JUnit 5 base class that tests a theory against its contract. */
@NullMarked
package dev.entente.testkit;

import org.jspecify.annotations.NullMarked;
