package dev.entente.solver.script;

import dev.entente.api.EntenteException;
import dev.entente.proof.Proof;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The two output channels of SMT-LIB: one for responses, and one for diagnostics. */
final class Channels {
  static final String STDOUT = "stdout";
  static final String STDERR = "stderr";

  private final OutputStream stdout;
  private final OutputStream stderr;
  private String regular = STDOUT;
  private String diagnostic = STDERR;
  private boolean allowsFiles;

  Channels(OutputStream stdout, OutputStream stderr) {
    this.stdout = stdout;
    this.stderr = stderr;
  }

  void allowFiles() {
    allowsFiles = true;
  }

  String regular() {
    return regular;
  }

  String diagnostic() {
    return diagnostic;
  }

  void setRegular(String name) {
    regular = checked(name);
  }

  void setDiagnostic(String name) {
    diagnostic = checked(name);
  }

  void reset() {
    regular = STDOUT;
    diagnostic = STDERR;
  }

  /** Writes a response, and flushes it. */
  void respond(String response) throws IOException {
    write(regular, response + "\n");
  }

  /** Writes a proof piece by piece. */
  void respond(Proof proof) throws IOException {
    proof.writeTo(
        new Writer() {
          @Override
          public void write(char[] text, int start, int length) throws IOException {
            Channels.this.write(regular, new String(text, start, length));
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
    write(regular, "\n");
  }

  /** Writes a line as a comment, so that it is harmless among responses. */
  void diagnose(String line) throws IOException {
    write(diagnostic, "; " + line + "\n");
  }

  private String checked(String name) {
    if (name.equals(STDOUT) || name.equals(STDERR)) {
      return name;
    }
    if (!allowsFiles) {
      throw new EntenteException("a script may write to a file only with --allow-output-files");
    }
    try {
      write(name, "");
    } catch (IOException failure) {
      throw new EntenteException("cannot write to " + failure.getMessage(), failure);
    }
    return name;
  }

  private void write(String channel, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (channel.equals(STDOUT) || channel.equals(STDERR)) {
      OutputStream stream = channel.equals(STDOUT) ? stdout : stderr;
      stream.write(bytes);
      stream.flush();
    } else {
      try (OutputStream file = new FileOutputStream(channel, true)) {
        file.write(bytes);
      }
    }
  }
}
