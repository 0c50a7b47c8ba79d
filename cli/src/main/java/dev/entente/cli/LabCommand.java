package dev.entente.cli;

import dev.entente.api.EntenteException;
import dev.entente.lab.Disk;
import dev.entente.lab.Lab;
import dev.entente.lab.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The parent of the experiments, and what they share. */
@CommandLine.Command(
    name = "lab",
    description = "Count, compare and draw what the theory combinations do.",
    subcommands = {
      LabPaperCommand.class,
      LabCompareCommand.class,
      LabAblateCommand.class,
      LabPurifyCommand.class,
      LabGenerateCommand.class,
      LabTheoremsCommand.class,
      LabTraceCommand.class,
      LabReplayCommand.class,
      LabTreeCommand.class
    })
final class LabCommand implements Subcommand {
  @Override
  public int run(Request request, Console console) {
    throw new EntenteException("lab needs a command; see 'entente lab --help'");
  }

  /** The plugins and options of the request, with preprocessing off unless it says otherwise. */
  static Lab lab(Request request) {
    return Lab.asWritten(request.newFactory(), request.options());
  }

  /** The files, with the scripts below each folder in its place. */
  static List<Path> scripts(List<Path> paths) {
    Set<Path> scripts = new LinkedHashSet<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new EntenteException("cannot read " + path + ": no such file");
      }
      scripts.addAll(Files.isDirectory(path) ? scriptsBelow(path) : List.of(path));
    }
    return List.copyOf(scripts);
  }

  private static List<Path> scriptsBelow(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> scripts =
          all.filter(path -> path.toString().endsWith(".smt2") && Files.isRegularFile(path))
              .sorted()
              .toList();
      if (scripts.isEmpty()) {
        throw new EntenteException("there is no .smt2 file in " + folder);
      }
      return scripts;
    } catch (IOException failure) {
      throw Disk.cannot("read", folder, failure);
    } catch (UncheckedIOException failure) {
      throw Disk.cannot("read", folder, Objects.requireNonNull(failure.getCause()));
    }
  }

  static void requirePositive(String flag, long value) {
    if (value < 1) {
      throw new EntenteException(flag + " needs a positive number, not " + value);
    }
  }

  static Progress progress(Console console) {
    return new Progress(console.errWriter(), isOnTerminal());
  }

  /** JDK 22 to 24 have a console even without a terminal, and a new method that tells. */
  @SuppressWarnings("SystemConsoleNull") // It is null on the other JDKs.
  private static boolean isOnTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
