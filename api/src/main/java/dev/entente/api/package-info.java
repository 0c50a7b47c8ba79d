/**
 * What every part of Entente shares: answers, literals, statistics and the base class of plugins.
 */
@NullMarked
package dev.entente.api;

import org.jspecify.annotations.NullMarked;
