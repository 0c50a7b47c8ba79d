/**
 * Output for people: terms, tables, SVG, progress and files. A user's symbols are always escaped.
 */
@NullMarked
package dev.entente.lab.text;

import org.jspecify.annotations.NullMarked;
