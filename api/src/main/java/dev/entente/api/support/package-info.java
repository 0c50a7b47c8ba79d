/**
 * Collections and walks over terms for Entente's own modules. Not part of the published interface.
 */
@NullMarked
package dev.entente.api.support;

import org.jspecify.annotations.NullMarked;
