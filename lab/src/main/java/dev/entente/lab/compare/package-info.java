/** Problems under several configurations: the table, and its report. */
@NullMarked
package dev.entente.lab.compare;

import org.jspecify.annotations.NullMarked;
