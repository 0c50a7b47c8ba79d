/** JUnit 5 base classes that test a theory or a combination against its contract. */
@NullMarked
package dev.entente.testkit;

import org.jspecify.annotations.NullMarked;
