/**
 * Craig interpolants from a refutation. Start at {@link
 * dev.entente.proof.interpolation.Interpolation}.
 *
 * <p>The assertions are divided into <em>parts</em>, which form a tree. Each part but the root
 * defines a <em>cut</em>, and gives it its number: the part's subtree is the A side, and all else
 * the B side. A symbol is <em>A-local</em> or <em>B-local</em> if only that side has it, and an
 * atom with symbols of both kinds is <em>mixed</em>.
 */
@NullMarked
package dev.entente.proof.interpolation;

import org.jspecify.annotations.NullMarked;
