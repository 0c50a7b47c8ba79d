package dev.entente.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Terms;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String SCRIPT =
      """
      ; café
      (declare-const |é
      è| Bool)
      (echo "naïve ""x""\")
      (assert (and |é
      è| (< 12345.5 2)))
      (assert oops)
      (check-sat)""";

  private static List<String> read(InputStream input) {
    return Scripts.outcomes(new ScriptReader(input, List.of())).stream()
        .map(String::valueOf)
        .toList();
  }

  private static List<String> read(byte[] bytes) {
    return read(new ByteArrayInputStream(bytes));
  }

  private static List<String> clean() {
    List<String> clean = read(SCRIPT.getBytes(StandardCharsets.UTF_8));
    assertThat(clean).hasSize(5).contains("Echo[text=naïve \"x\"]");
    assertThat(clean.get(3)).endsWith("line 7 column 9: unknown symbol oops");
    return clean;
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    }
    return compressed.toByteArray();
  }

  /** Gives a byte at a time, and fails where a pipe would keep its reader waiting. */
  private static InputStream trickle(byte[] bytes, boolean ends) {
    return new InputStream() {
      private int position;

      @Override
      public int read() {
        assertThat(ends || position < bytes.length).as("no byte is asked for early").isTrue();
        return position < bytes.length ? bytes[position++] & 0xff : -1;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) {
        if (length == 0) {
          return 0;
        }
        int next = read();
        buffer[offset] = (byte) next;
        return next < 0 ? -1 : 1;
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "ISO-8859-1,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false"
  })
  void everyWayToSaveAScriptReadsTheSame(Charset charset, boolean marked) throws IOException {
    for (String text : List.of(SCRIPT, SCRIPT.replace("\n", "\r\n"), SCRIPT.replace("\n", "\r"))) {
      byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(charset);
      assertThat(read(bytes)).isEqualTo(clean());
      assertThat(read(gzip(bytes))).isEqualTo(clean());
      assertThat(read(trickle(bytes, true))).isEqualTo(clean());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aCommandIsReturnedWithoutReadingPastIt(Charset charset) {
    ScriptReader reader =
        new ScriptReader(trickle("(assert (oops))(get-model)".getBytes(charset), false), List.of());
    assertThatThrownBy(reader::next).isInstanceOf(ReadException.class);
    assertThat(reader.next()).contains(Command.Simple.GET_MODEL);
  }

  @Test
  void aTokenMayBeLongerThanTheBuffer() {
    String name = "n".repeat(200_000);
    assertThat(Scripts.lastFormula("(declare-const " + name + " Bool)(assert |" + name + "|)"))
        .isSameAs(Terms.constant(name, Sort.BOOL));
  }

  @Test
  void binaryDataGetsOneErrorThatSaysSo() {
    assertThat(read(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0, 0, '(', ')'}))
        .singleElement()
        .asString()
        .contains("binary data");
  }

  @Test
  void aCompressedFileThatIsCutShortSaysSo() throws IOException {
    byte[] whole = gzip(SCRIPT.getBytes(StandardCharsets.UTF_8));
    assertThat(read(Arrays.copyOf(whole, whole.length / 2)))
        .last()
        .asString()
        .contains("the input cannot be read");
  }

  @Test
  void aCompressedFileThatIsCutAnywhereInALaterMemberSaysSoAfterTheEarlierCommands()
      throws IOException {
    byte[] member = gzip("(get-model)".getBytes(StandardCharsets.UTF_8));
    for (int kept = 1; kept < member.length; kept++) {
      byte[] file = Arrays.copyOf(member, member.length + kept);
      System.arraycopy(member, 0, file, member.length, kept);
      assertThat(read(file))
          .startsWith("GET_MODEL")
          .last()
          .asString()
          .contains("the input cannot be read");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aCompressedCommandIsReturnedAsSoonAsItIsFlushed(Charset charset) throws IOException {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    try (OutputStream client = new GZIPOutputStream(sent, true)) {
      client.write("(exit)".getBytes(charset));
      client.flush();
      assertThat(new ScriptReader(trickle(sent.toByteArray(), false), List.of()).next())
          .contains(Command.Simple.EXIT);
    }
    assertThat(new ScriptReader(trickle(sent.toByteArray(), false), List.of()).next())
        .contains(Command.Simple.EXIT);
  }

  @Test
  void zerosAfterACompressedFileArePadding() throws IOException {
    byte[] whole = gzip(SCRIPT.getBytes(StandardCharsets.UTF_8));
    assertThat(read(Arrays.copyOf(whole, 10_240))).isEqualTo(clean());
  }
}
