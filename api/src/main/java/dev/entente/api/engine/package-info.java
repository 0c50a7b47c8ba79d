/** The interface of search engines, and the means to steer and to watch them. */
@NullMarked
package dev.entente.api.engine;

import org.jspecify.annotations.NullMarked;
