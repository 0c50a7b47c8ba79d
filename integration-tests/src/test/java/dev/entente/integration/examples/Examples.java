package dev.entente.integration.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.entente.api.option.Options;
import dev.entente.integration.docs.Docs;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The example theories, which are not part of the build. They are compiled here, once. */
public final class Examples {
  private static final List<String> THEORIES = List.of("partial-order", "lists", "sets");
  public static final SolverFactory FACTORY = compile();

  private Examples() {}

  /** A file or folder under {@code examples}. */
  public static Path path(String name) {
    return Docs.ROOT.resolve("examples").resolve(name);
  }

  /** The Java files in one folder of each example theory. */
  public static List<Path> sources(String folder) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String theory : THEORIES) {
      try (Stream<Path> files = Files.walk(path(theory).resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    return sources;
  }

  private static SolverFactory compile() {
    try {
      Path classes = Files.createTempDirectory(Path.of("target"), "examples");
      Path[] resources =
          THEORIES.stream().map(name -> path(name + "/src/main/resources")).toArray(Path[]::new);
      return SolverFactory.discover(Docs.compile(sources("src/main"), classes, resources));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The options for a combination, with checked models. */
  public static Options under(String combination) {
    return Options.DEFAULTS
        .with(SolverOptions.COMBINATION, combination)
        .with(SolverOptions.CHECK_MODEL, true);
  }

  /** All that a script prints, with the example theories installed. */
  public static String run(String script, Options options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScriptRunner(FACTORY, options)
        .run(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out);
    return out.toString(UTF_8);
  }
}
