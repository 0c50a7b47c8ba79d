package dev.entente.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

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

  PrintWriter errWriter() {
    return new PrintWriter(err, true, StandardCharsets.UTF_8);
  }
}
