package dev.entente.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Reads the manual's samples, and compiles Java. */
public final class Docs {
  public static final Path ROOT = Path.of("..");

  private Docs() {}

  /** The fenced blocks of one language on a page. */
  static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("^```" + language + "\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE)
        .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Compiles sources into a folder, and loads from it and from the other folders. */
  public static URLClassLoader compile(List<Path> sources, Path classes, Path... resources)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    List<URL> folders = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path folder : resources) {
      folders.add(folder.toUri().toURL());
    }
    return new URLClassLoader(folders.toArray(URL[]::new), Docs.class.getClassLoader());
  }
}
