package dev.entente.cli.console;

import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.text.Text;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams of a run, and its caller.
 *
 * @param in the script, unless a file is named
 * @param out responses, and what a subcommand reports
 * @param err error messages, and the log or statistics if the user asks for them
 */
public record Console(InputStream in, OutputStream out, OutputStream err, Caller caller) {
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, Caller.ofThisProcess());
  }

  /** The same caller with other streams. */
  public Console with(InputStream in, OutputStream out, OutputStream err) {
    return new Console(in, out, err, caller);
  }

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

  /** A bar on standard error, which is drawn only on a terminal. */
  public ProgressBar progressBar() {
    return new ProgressBar(errWriter(), isOnTerminal());
  }

  /**
   * The launcher says whether standard error is a terminal. Java knows that only of standard input
   * and output together; and JDK 22 to 24 have a console even without a terminal.
   */
  @SuppressWarnings("SystemConsoleNull") // It is null on the other JDKs.
  private static boolean isOnTerminal() {
    String told = System.getProperty("entente.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    java.io.Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
