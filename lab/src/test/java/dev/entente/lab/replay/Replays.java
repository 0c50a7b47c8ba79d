package dev.entente.lab.replay;

import static dev.entente.lab.Fixtures.LAB;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.entente.api.Answer;
import dev.entente.lab.Fixtures;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.text.Text;
import dev.entente.lab.trace.Traces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What the tests of traces share. */
public final class Replays {
  private Replays() {}

  static String sample(String name) {
    return Text.resource(Replays.class, name);
  }

  public static String trace(Lab lab, Problem problem) {
    StringWriter text = new StringWriter();
    Traces.writeJson(lab, problem, text);
    return text.toString();
  }

  static Replay replay(byte[] trace, StringBuilder queries) {
    try {
      return Replay.of(new ByteArrayInputStream(trace), queries);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Replay replay(String trace) {
    return replay(trace.getBytes(StandardCharsets.UTF_8), new StringBuilder());
  }

  /** Why a trace is rejected; null if it is not. */
  static Rejection rejection(String trace) {
    return catchThrowableOfType(Rejection.class, () -> replay(trace));
  }

  /** The lines of a trace whose lemmas a solver does not confirm. */
  public static List<Integer> unconfirmed(String trace) {
    StringBuilder queries = new StringBuilder();
    replay(trace.getBytes(StandardCharsets.UTF_8), queries);
    ScriptProblems script = Fixtures.script(queries.toString());
    List<Integer> lines = new ArrayList<>();
    for (var echo : Pattern.compile("echo \"line (\\d+)").matcher(queries).results().toList()) {
      if (LAB.run(script.next().orElseThrow()).answer() != Answer.UNSAT) {
        lines.add(Integer.valueOf(echo.group(1)));
      }
    }
    return lines;
  }
}
