/** What all experiments share: problems, runs, and the record of a search. */
@NullMarked
package dev.entente.lab;

import org.jspecify.annotations.NullMarked;
