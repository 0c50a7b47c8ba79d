/** Reports on the search, for a listener and for the log. */
@NullMarked
package dev.entente.dpll.reporting;

import org.jspecify.annotations.NullMarked;
