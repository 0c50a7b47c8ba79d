package dev.entente.cli.commands;

import dev.entente.api.EntenteException;
import dev.entente.lab.text.UserFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the scripts below a folder: the files whose names end in .smt2 or .smt2.gz. */
public final class ScriptFolders {
  private ScriptFolders() {}

  /** The scripts in the order of their paths. A folder without any is an error. */
  public static List<Path> scriptsIn(Path folder) {
    List<Path> scripts;
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      scripts = files.filter(ScriptFolders::isScript).sorted().toList();
    } catch (IOException failure) {
      throw UserFiles.cannot("read", folder, failure);
    } catch (UncheckedIOException failure) {
      throw UserFiles.cannot("read", folder, Objects.requireNonNull(failure.getCause()));
    }
    if (scripts.isEmpty()) {
      throw new EntenteException("there is no .smt2 file in " + folder);
    }
    return scripts;
  }

  private static boolean isScript(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return (name.endsWith(".smt2") || name.endsWith(".smt2.gz")) && !Files.isDirectory(file);
  }
}
