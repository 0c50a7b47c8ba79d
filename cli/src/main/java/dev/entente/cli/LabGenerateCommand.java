package dev.entente.cli;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.lab.Generator;
import dev.entente.lab.Script;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** See {@link Generator}. */
@CommandLine.Command(
    name = "generate",
    description = "Write seeded problems in arithmetic with uninterpreted functions.")
final class LabGenerateCommand implements Subcommand {
  @CommandLine.Option(
      names = "--interface",
      paramLabel = "N",
      description = "The number of interface variables; by default 8.")
  private int variables = 8;

  @CommandLine.Option(
      names = "--non-convex",
      paramLabel = "N",
      description =
          "How many ranges of two or three integers there are to split on. By default 0: the variables are real, and both theories convex.")
  private int ranges;

  @CommandLine.Option(
      names = "--clauses",
      paramLabel = "N",
      description = "The number of random clauses. By default 0: a conjunction of literals.")
  private int clauses;

  @CommandLine.Option(
      names = "--count",
      paramLabel = "N",
      description = "How many problems to write, with seeds counting up from --seed.")
  private int count = 1;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write a file for each problem here, rather than one to standard output.")
  private @Nullable Path folder;

  @Override
  public int run(Request request, Console console) {
    LabCommand.requirePositive("--count", count);
    Generator generator = new Generator(variables, ranges, clauses);
    long first = request.options().get(Options.SEED);
    if (folder == null) {
      if (count > 1) {
        throw new EntenteException("--count needs --out, since each problem is a file of its own");
      }
      generator.script(first).lines().forEach(console.outWriter()::println);
      return ExitStatus.OK;
    }
    for (int i = 0; i < count; i++) {
      String name = "i" + variables + "-n" + ranges + "-c" + clauses + "-s" + (first + i) + ".smt2";
      Script.save(folder.resolve(name), generator.script(first + i));
    }
    return ExitStatus.OK;
  }
}
