/**
 * The options of the combinations, the decorators that give any theory the properties they need,
 * and a view of purification.
 */
@NullMarked
package dev.entente.combination.common;

import org.jspecify.annotations.NullMarked;
