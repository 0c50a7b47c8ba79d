package dev.entente.lab.replay;

import static dev.entente.lab.replay.Replays.rejection;
import static dev.entente.lab.replay.Replays.replay;
import static dev.entente.lab.replay.Replays.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.entente.lab.Fixtures;
import dev.entente.lab.trace.Traces;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  private static final String EVERY_RULE = sample("every-rule.jsonl");
  private static final String HEADER = "{\"format\":\"entente-trace\",\"version\":1}\n";

  /** These files are never changed: every release must accept them. */
  @ParameterizedTest
  @ValueSource(strings = {"version-1.jsonl", "every-rule.jsonl"})
  void tracesOfVersion1Replay(String name) {
    assertThat(replay(sample(name)).answer()).isEqualTo("unsat");
    assertThat(replay(sample(name)).queries()).isPositive();
    assertThat(Replays.unconfirmed(sample(name))).isEmpty();
  }

  @Test
  void aTraceMatchesItsOwnScriptAndNoOther() {
    Replay stored = replay(sample("version-1.jsonl"));
    String script = sample("version-1.smt2");
    stored.requireAssertionsOf(statement(script.replace("(= i j)", "(= j i)")));
    assertThatThrownBy(
            () -> stored.requireAssertionsOf(statement(script.replace("- x x", "+ x x"))))
        .hasMessageEndingWith("this is not the script's assertion 2");
    String longer = script.replace("(check-sat)", "(check-sat-assuming (q))");
    assertThatThrownBy(() -> stored.requireAssertionsOf(statement(longer)))
        .hasMessageContaining("more assertions");
    String shorter = script.replace("(assert (xor", "(check-sat) (assert (xor");
    assertThatThrownBy(() -> stored.requireAssertionsOf(statement(shorter)))
        .hasMessageEndingWith("assertion 3");
  }

  @Test
  void equalArraysHaveEqualWitnesses() {
    String start = EVERY_RULE.substring(0, EVERY_RULE.indexOf("{\"step\":\"decide"));
    String rest =
        """
        {"step":"witness","term":22,"arrays":[16,16]}
        {"step":"term","term":23,"operator":"=","arguments":[18,22],"sort":1}
        {"step":"atom","variable":8,"formula":23}
        {"step":"t-learn","clause":7,"literals":[-5,8]}
        {"step":"t-learn","clause":8,"literals":[8]}
        {"step":"end","answer":"unknown"}
        """;
    assertThat(Replays.unconfirmed(start + rest)).containsExactly(52);
  }

  private static Replay statement(String script) {
    return Traces.statement(Fixtures.problem(script));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String encoding) {
    String saved = "\uFEFF" + EVERY_RULE.replace("\n", "\r\n");
    Charset charset = Charset.forName(encoding);
    assertThat(replay(saved.getBytes(charset), new StringBuilder()).counts())
        .isEqualTo(replay(EVERY_RULE).counts());
    byte[] broken = saved.replace("\"fail\"", "\"win\"").getBytes(charset);
    assertThatThrownBy(() -> replay(broken, new StringBuilder()))
        .hasMessageStartingWith("line 69:");
  }

  @Test
  void aTraceThatIsCutAnywhereIsRejectedAtItsLastLine() {
    for (int length = 1; length < EVERY_RULE.length() - 1; length += 3) {
      String cut = EVERY_RULE.substring(0, length);
      assertThat(rejection(cut).line()).as(cut).isEqualTo(cut.lines().count());
    }
  }

  @Test
  void whatIsNoTraceIsNamed() {
    assertThat(rejection("")).hasMessageStartingWith("line 1: a trace starts with");
    assertThat(rejection("(check-sat)")).hasMessageStartingWith("line 1: not JSON");
    assertThat(rejection(HEADER.replace("1", "2"))).hasMessageContaining("has version 2");
    assertThat(rejection(HEADER + "[]"))
        .hasMessage("line 2: each line of a trace is a JSON object");
    assertThat(rejection(HEADER + "{\"step\":\"fail\",\"step\":\"end\"}"))
        .hasMessageStartingWith("line 2: not JSON");
    assertThat(rejection(HEADER + "{\"step\":" + "[".repeat(100_000)))
        .hasMessage("line 2: a value is too long or nested too deeply");
    for (String huge : new String[] {"4294967297", "-2147483648", "1e999", "9".repeat(900)}) {
      assertThat(rejection(HEADER + "{\"step\":\"forget\",\"clause\":" + huge + "}"))
          .hasMessageContaining("line 2: \"forget\": \"clause\" must be an integer");
    }
    assertThat(rejection(EVERY_RULE + "{\"step\":\"fail\"}")).hasMessageContaining("has ended");
  }

  @Test
  void damagedBytesAreAcceptedOrRejectedButCrashNothing() {
    Random random = new Random(1);
    int rejected = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = EVERY_RULE.getBytes(StandardCharsets.UTF_8);
      int digit = '0' + random.nextInt(10);
      bytes[random.nextInt(bytes.length)] = (byte) (round % 2 == 0 ? digit : random.nextInt(256));
      Throwable thrown = catchThrowable(() -> replay(bytes, new StringBuilder()));
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(Rejection.class);
        rejected++;
      }
    }
    assertThat(rejected).isGreaterThan(1800);
  }

  @Test
  void theCheckerUsesNothingElseOfEntente() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/entente/lab/replay"))) {
      for (Path file : files.toList()) {
        assertThat(Files.readString(file))
            .doesNotContainPattern("dev\\.entente\\.(?!lab\\.replay)");
      }
    }
  }
}
