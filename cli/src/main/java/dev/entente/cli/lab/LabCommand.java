package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.ScriptFolders;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.text.ProgressBar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
      SweepCommand.class,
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
      scripts.addAll(Files.isDirectory(path) ? ScriptFolders.scriptsIn(path) : List.of(path));
    }
    return List.copyOf(scripts);
  }

  static ProgressBar progress(Console console) {
    return console.progressBar();
  }
}
