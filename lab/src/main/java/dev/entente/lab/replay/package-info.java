/**
 * The checker of traces. It uses nothing else of Entente, so that a fault of the solver cannot
 * excuse itself. Start at {@link dev.entente.lab.replay.Replay}.
 */
@NullMarked
package dev.entente.lab.replay;

import org.jspecify.annotations.NullMarked;
