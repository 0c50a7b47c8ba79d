package dev.entente.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the server reads a client. Here a bar stands for the zero byte that ends a field. */
class RequestTest {
  private static final String NO_MEMORY_LIMITS = "\nunlimited\nunlimited\n|";

  private static InputStream sending(String fields) {
    return new ByteArrayInputStream(fields.replace('|', '\0').getBytes(UTF_8));
  }

  private static Request read(String limitsAndArguments) throws IOException {
    return Request.read(sending("1|entente|/|/||C|" + limitsAndArguments), RequestFuzzer.JAVA, "");
  }

  @Test
  void aRequestHasTheClientsArgumentsAndItsLimitOnTime() throws IOException {
    Request request = read("7" + NO_MEMORY_LIMITS + "2|--stats|-|");
    assertThat(request.arguments()).containsExactly("--stats", "-");
    assertThat(request.processorSeconds()).isEqualTo(7);
    assertThat(request.readsInput()).isTrue();
  }

  @Test
  void aClientWhoseShellReportsNoLimitsRunsCold() throws IOException {
    assertThat(read("|0|")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "-1", "18446744073709551614"})
  void aClientThatSendsNoNumberWhereOneIsDueIsDropped(String text) {
    assertThatIOException().isThrownBy(() -> read(text + NO_MEMORY_LIMITS + "0|"));
    assertThatIOException().isThrownBy(() -> read("7" + NO_MEMORY_LIMITS + text + "|"));
    assertThatIOException().isThrownBy(() -> Reply.read(sending(text + "|")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "|"})
  void neitherALongFieldNorManyFieldsCanFillTheServersHeap(String filler) {
    assertThatIOException()
        .isThrownBy(() -> read("7" + NO_MEMORY_LIMITS + "999999|" + filler.repeat(100_000)))
        .withMessageContaining("more than 65536 bytes");
  }

  @Test
  void theLimitOnLengthHoldsForEachReplyAlone() throws IOException {
    InputStream replies = sending("written|".repeat(10_000) + "42|");
    for (int i = 0; i < 10_000; i++) {
      assertThat(Reply.read(replies)).isEqualTo(Reply.Output.WRITTEN);
    }
    assertThat(Reply.read(replies)).isEqualTo(new Reply.Relay(42));
  }
}
