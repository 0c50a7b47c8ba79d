package dev.entente.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.cli.console.Console;
import dev.entente.cli.server.Resumption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumptionTest {
  private static Run resumeAfter(String written) {
    CRC32C checksum = new CRC32C();
    checksum.update(written.getBytes(UTF_8));
    String mark = written.length() + ":" + Long.toHexString(checksum.getValue());
    byte[] script = "(check-sat)(assert false)(check-sat)".getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(script), out, err);
    int status = Resumption.run(Main::run, List.of(), console, mark);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void onlyTheRestOfTheOutputIsWritten() {
    assertThat(resumeAfter("")).isEqualTo(new Run(0, "sat\nunsat\n", ""));
    assertThat(resumeAfter("sat\n")).isEqualTo(new Run(0, "unsat\n", ""));
    assertThat(resumeAfter("sat\nunsat\n")).isEqualTo(new Run(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown\n", "sat\nunsat\nunsat\n"})
  void aRunThatWouldHaveAnsweredOtherwiseFailsAndAddsNothing(String written) {
    Run run = resumeAfter(written);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("other responses");
  }
}
