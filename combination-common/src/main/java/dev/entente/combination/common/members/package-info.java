/**
 * Purification, and the running of several theories side by side. For the built-in combinations.
 */
@NullMarked
package dev.entente.combination.common.members;

import org.jspecify.annotations.NullMarked;
