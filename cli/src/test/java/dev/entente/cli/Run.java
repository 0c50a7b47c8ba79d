package dev.entente.cli;

import dev.entente.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  /** Runs the command with a script on its standard input. */
  static Run of(String script, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8));
    int status = Main.run(List.of(arguments), new Console(in, out, err));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  List<String> lines() {
    return out.lines().toList();
  }
}
