package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.experiment.Source;
import dev.entente.lab.text.UserFiles;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code entente lab generate}: writes the problems that a sweep would run. */
@CommandLine.Command(
    name = "generate",
    description =
        "Write seeded problems in arithmetic with uninterpreted functions, or mixtures for chains.",
    footer = GeneratorArguments.FOOTER)
final class GenerateCommand implements Subcommand {
  @CommandLine.Mixin private final GeneratorArguments problems = new GeneratorArguments();

  @CommandLine.Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many problems for each combination of values, with seeds counting up from --seed.")
  private int count = 1;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write a file for each problem here, rather than one to standard output.")
  private @Nullable Path folder;

  @Override
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--count", count);
    Iterator<Source.Generated> sources =
        problems.sources(common.options().get(Options.SEED), count).iterator();
    while (sources.hasNext()) {
      Source.Generated source = sources.next();
      if (folder != null) {
        UserFiles.save(folder.resolve(source.name()), source.script());
      } else if (sources.hasNext()) {
        throw new EntenteException(
            (count > 1 ? "--count" : "a list of values")
                + " needs --out, since each problem is a file of its own");
      } else {
        source.script().lines().forEach(console.outWriter()::println);
      }
    }
    return ExitStatus.OK;
  }
}
