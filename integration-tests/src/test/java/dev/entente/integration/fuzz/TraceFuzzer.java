package dev.entente.integration.fuzz;

import dev.entente.lab.replay.Rejection;
import dev.entente.lab.replay.Replay;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Replays any bytes as a trace. It must be rejected, or else agree with itself. */
public final class TraceFuzzer {
  private TraceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] trace) throws IOException {
    Replay replay;
    try {
      replay = Replay.of(new ByteArrayInputStream(trace), new StringBuilder());
    } catch (Rejection clearError) {
      return;
    }
    replay.requireAssertionsOf(replay);
  }
}
