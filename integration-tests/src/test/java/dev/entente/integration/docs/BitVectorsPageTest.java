package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BitVectorsPageTest {
  @Test
  void theExampleFindsAMidpointThatJavaGetsWrongTooAndProvesTheRepair(@TempDir Path folder)
      throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardOutput = System.out;
    try (URLClassLoader loader =
        Docs.compile(List.of(Docs.ROOT.resolve("examples/BinarySearch.java")), folder)) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("BinarySearch")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(standardOutput);
    }
    String output = printed.toString(StandardCharsets.UTF_8);
    Matcher found =
        Pattern.compile("/ 2 is (-\\d+) for low = (\\d+), high = (\\d+)").matcher(output);
    assertThat(found.find()).as(output).isTrue();
    int middle = (Integer.parseInt(found.group(2)) + Integer.parseInt(found.group(3))) / 2;
    assertThat(middle).isEqualTo(Integer.parseInt(found.group(1)));
    assertThat(output).contains("(low + high) >>> 1 is always in range");
  }
}
