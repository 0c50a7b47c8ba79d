package dev.entente.lab.text;

import java.io.PrintWriter;

/** A progress bar on one line of a terminal; without a terminal, it writes only its messages. */
public final class ProgressBar {
  private static final int BAR = 24;
  private static final int LABEL = 36;
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean onTerminal;

  /** A bar that is drawn only on a terminal. */
  public ProgressBar(PrintWriter err, boolean onTerminal) {
    this.err = err;
    this.onTerminal = onTerminal;
  }

  /** Shows how much is done, and what runs now. */
  public void show(long done, long total, String current) {
    if (onTerminal) {
      int filled = (int) (BAR * done / total);
      err.print(
          CLEAR_LINE
              + "["
              + "#".repeat(filled)
              + "-".repeat(BAR - filled)
              + "] "
              + done
              + "/"
              + total);
      err.print(" " + Text.shortened(Text.visible(current), LABEL));
      err.flush();
    }
  }

  /** Writes a message that the bar does not overwrite. */
  public void say(String message) {
    clear();
    err.println(Text.visible(message));
  }

  /** Takes the bar away. */
  public void clear() {
    if (onTerminal) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
