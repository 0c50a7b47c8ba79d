package dev.entente.cli;

import dev.entente.cli.console.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A sample run that lets the JVM start Entente faster. The launcher runs this class once, and has
 * the JVM save every class that it loads in a class-data archive, which later runs map into memory.
 * The sample loads all of Entente's classes, and the library classes that a varied script uses.
 */
final class Training {
  private static final String SUFFIX = ".class";

  private Training() {}

  public static void main(String[] arguments)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Main.configureGuice();
    try (InputStream script = Training.class.getResourceAsStream("training.smt2")) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Console console = new Console(Objects.requireNonNull(script), nowhere, nowhere);
      Main.run(List.of("--check-model", "--stats", "--timeout", "2.5"), console);
    }
    File jar = new File(Training.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile classes = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(classes.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith("dev.entente.") && name.endsWith(SUFFIX)) {
          name = name.substring(0, name.length() - SUFFIX.length());
          Class.forName(name, false, Training.class.getClassLoader());
        }
      }
    }
  }
}
