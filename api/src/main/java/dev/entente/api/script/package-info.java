/**
 * How a plugin adds commands, notations, options and infos to SMT-LIB scripts. Start at {@link
 * dev.entente.api.script.ScriptExtension}.
 */
@NullMarked
package dev.entente.api.script;

import org.jspecify.annotations.NullMarked;
