package dev.entente.cli.server;

import dev.entente.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/**
 * Solves generated problems of every logic, so that the JVM compiles the solver before a client
 * needs it. The problems vary in shape, since compiled code is thrown away when it first meets a
 * branch that its profile lacks. No result is kept.
 */
final class WarmUp {
  /** Cuts a problem short that happens to be hard. */
  private static final List<String> ARGUMENTS = List.of("--set", "work-limit=600000");

  private WarmUp() {}

  static void run(Program program, int rounds, Runnable afterEachRound) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (int round = 0; round < rounds; round++) {
      for (String script : scripts(round)) {
        byte[] text = script.getBytes(StandardCharsets.UTF_8);
        program.run(ARGUMENTS, new Console(new ByteArrayInputStream(text), nowhere, nowhere));
      }
      afterEachRound.run();
    }
  }

  static List<String> scripts(int round) {
    Random random = new Random(round);
    return RandomScript.LOGICS.stream()
        .map(logic -> new RandomScript(logic, random).text())
        .toList();
  }
}
