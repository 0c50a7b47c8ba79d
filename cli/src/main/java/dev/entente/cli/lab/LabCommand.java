package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.text.UserFiles;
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

/**
 * {@code entente lab}: the parent of the experiments' subcommands, with the code that they share.
 */
@CommandLine.Command(
    name = "lab",
    description = "Count, compare and draw what the theory combinations do.",
    subcommands = {
      PaperCommand.class,
      CompareCommand.class,
      AblateCommand.class,
      PurifyCommand.class,
      GenerateCommand.class,
      TheoremsCommand.class,
      TraceCommand.class,
      ReplayCommand.class,
      TreeCommand.class
    })
public final class LabCommand implements Subcommand {
  @Override
  public int run(CommonArguments common, Console console) {
    throw new EntenteException("lab needs a command; see 'entente lab --help'");
  }

  /**
   * The plugins and options that the arguments select. Preprocessing is off unless they turn it on.
   */
  static Lab lab(CommonArguments common) {
    return Lab.asWritten(common.newFactory(), common.options());
  }

  /** The given files, with each folder replaced by the scripts below it. */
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
      throw UserFiles.cannot("read", folder, failure);
    } catch (UncheckedIOException failure) {
      throw UserFiles.cannot("read", folder, Objects.requireNonNull(failure.getCause()));
    }
  }

  static ProgressBar progress(Console console) {
    return new ProgressBar(console.errWriter(), isOnTerminal());
  }

  /**
   * JDK 22 to 24 have a console even without a terminal, so there we must ask {@code isTerminal}.
   */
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
