/** Lets a test run one theory solver by hand, without an engine. */
@NullMarked
package dev.entente.testsupport;

import org.jspecify.annotations.NullMarked;
