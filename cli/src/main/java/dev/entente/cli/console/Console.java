package dev.entente.cli.console;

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
 * @param err error messages, and the log or statistics if the user asks for them
 */
public record Console(InputStream in, OutputStream out, OutputStream err) {
  public PrintWriter outWriter() {
    return new PrintWriter(out, true, StandardCharsets.UTF_8);
  }

  /** Writes an error message as one line, even if the names that it quotes hold line breaks. */
  public void printError(@Nullable String message) {
    errWriter().println(Text.visible("entente: " + message));
  }

  public PrintWriter errWriter() {
    return new PrintWriter(err, true, StandardCharsets.UTF_8);
  }
}
