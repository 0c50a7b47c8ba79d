/** The two theorems that bound the search of DTC by that of Nelson-Oppen, put to the test. */
@NullMarked
package dev.entente.lab.theorems;

import org.jspecify.annotations.NullMarked;
