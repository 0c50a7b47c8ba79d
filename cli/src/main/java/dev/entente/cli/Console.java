package dev.entente.cli;

import dev.entente.lab.text.Text;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams of a run.
 *
 * @param in the script, unless a file is named
 * @param out responses, and what a subcommand reports
 * @param err complaints about usage, and whatever the user has asked to see beside the responses
 */
record Console(InputStream in, OutputStream out, OutputStream err) {
  PrintWriter outWriter() {
    return new PrintWriter(out, true, StandardCharsets.UTF_8);
  }

  /** Writes a complaint as one line, whatever is in the names that it quotes. */
  void complain(@Nullable String message) {
    errWriter().println(Text.visible("entente: " + message));
  }

  PrintWriter errWriter() {
    return new PrintWriter(err, true, StandardCharsets.UTF_8);
  }
}
