package dev.entente.spark.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.spark.cluster.ClusterFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterFolderTest {
  @TempDir Path root;

  private final ClusterFiles files = new ClusterFiles(new Configuration());
  private long now;

  private ClusterFolder folder() {
    return new ClusterFolder(files, "file:" + root + "/", () -> now);
  }

  @Test
  void appendedRowsReachTheFileAfterAPause() throws IOException {
    ClusterFolder folder = folder();
    folder.write("out/table", "head,".getBytes(UTF_8));
    folder.append("out/table", "1,".getBytes(UTF_8));
    folder.append("out/table", "2,".getBytes(UTF_8));
    assertThat(root.resolve("out/table")).hasContent("head,1,");

    now += TimeUnit.SECONDS.toNanos(1);
    folder.append("out/table", "3".getBytes(UTF_8));
    assertThat(root.resolve("out/table")).hasContent("head,1,2,3");
    assertThat(root.resolve("out").toFile().list()).containsExactly("table");
  }

  @Test
  void aDriverThatDiesWhileItReplacesAFileLosesNothing() throws IOException {
    assertThat(folder().read("table")).isEmpty();
    Files.writeString(root.resolve("table"), "old");
    Files.writeString(root.resolve("table.new"), "new");
    assertThat(folder().read("table")).hasValue("old".getBytes(UTF_8));

    Files.delete(root.resolve("table"));
    assertThat(folder().read("table")).hasValue("new".getBytes(UTF_8));
  }

  @Test
  void aFolderStandsForItsScriptsInOrderUnderTheNameThatTheUserTyped() throws IOException {
    Files.createDirectories(root.resolve("a"));
    for (String name : List.of("b 100%;:.smt2", "a/z.smt2", "notes.txt")) {
      Files.writeString(root.resolve(name), name);
    }
    List<String> scripts = files.scripts(List.of(root + "/", root + "/a/z.smt2"));

    assertThat(scripts).containsExactly(root + "/a/z.smt2", root + "/b 100%;:.smt2");
    assertThat(files.read(scripts.get(1))).asString(UTF_8).isEqualTo("b 100%;:.smt2");
    assertThatThrownBy(() -> files.scripts(List.of("absent")))
        .hasMessage("cannot read absent: no such file");
  }
}
