package dev.entente.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Plugin;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.theory.Theory;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.dpll.Dpll;
import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginJarsTest {
  /** Is found only through the listing in a test's JAR. */
  public static final class Listed extends Plugin {
    @Override
    protected void configure() {
      addEngine(
          new EngineFactory() {
            @Override
            public String name() {
              return "listed";
            }

            @Override
            public Engine newEngine(Theory theory, EngineContext context) {
              return new Dpll().newEngine(theory, context);
            }
          });
    }
  }

  @TempDir Path folder;

  private String jar(String entry) throws IOException {
    Path jar = folder.resolve("a plugin.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(entry));
      out.write(Listed.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    return jar.toString();
  }

  private static SolverFactory load(String path) {
    return CommonArguments.ofPlainArguments(List.of("--plugin", path)).newFactory();
  }

  @Test
  void aJarsPluginJoinsTheBuiltInOnes() throws IOException {
    assertThat(load(jar("META-INF/services/dev.entente.api.Plugin")).engines())
        .extracting(EngineFactory::name)
        .contains("dpll", "listed");
  }

  @Test
  void whatIsNoPluginIsRefusedInOneSentence() throws IOException {
    String unlisted = jar("notes.txt");
    String text = Files.writeString(folder.resolve("text.jar"), "text").toString();
    assertThatThrownBy(() -> load(unlisted))
        .hasMessageStartingWith("there is no plugin in " + unlisted);
    assertThatThrownBy(() -> load(text)).hasMessageEndingWith("it is not a JAR");
    assertThatThrownBy(() -> load(text + ".absent")).hasMessageEndingWith("no such file");
  }
}
