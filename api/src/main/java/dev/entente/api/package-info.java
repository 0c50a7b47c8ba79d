/**
 * What every part of Entente shares: answers, literals, statistics and the base class of plugins.
 *
 * <h2>What a later release may add</h2>
 *
 * <p>This holds for every package that Entente exports without restriction. On the class path the
 * other packages can be reached too, but they may change in any way.
 *
 * <ul>
 *   <li>An interface or abstract class may get methods, but only with a default. A record keeps its
 *       components.
 *   <li>An enum may get constants, so give each switch over an enum a default. Only {@link
 *       dev.entente.api.Answer}, {@link dev.entente.api.theory.Effort} and {@link
 *       dev.entente.api.theory.Verdict} are complete.
 *   <li>There may be more options, counters, theories and engines. The course of a search may
 *       change, and with it the model, the core and the counts.
 * </ul>
 */
@NullMarked
package dev.entente.api;

import org.jspecify.annotations.NullMarked;
