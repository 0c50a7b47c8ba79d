package dev.entente.cli.console;

import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * How the command was called. The resident server runs for many callers in one process, so a run
 * asks this record, and not the system properties.
 *
 * @param name the command's name without its folder, such as {@code z3} for a link of that name
 * @param directory the working directory; null for that of this process
 */
public record Caller(String name, @Nullable File directory) {
  /** The caller of this process. The launcher passes its name as {@code entente.name}. */
  public static Caller ofThisProcess() {
    return new Caller(System.getProperty("entente.name", "entente"), null);
  }

  /** The file that a path on the command line names. */
  public File file(String path) {
    File file = new File(path);
    return directory == null || file.isAbsolute() ? file : new File(directory, path);
  }
}
