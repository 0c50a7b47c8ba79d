/** Terms, tables and pictures as text, in which what a user wrote stays text. */
@NullMarked
package dev.entente.lab.text;

import org.jspecify.annotations.NullMarked;
