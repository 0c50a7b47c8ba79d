/** What all experiments share: a problem, the settings that it is solved under, and the result. */
@NullMarked
package dev.entente.lab;

import org.jspecify.annotations.NullMarked;
