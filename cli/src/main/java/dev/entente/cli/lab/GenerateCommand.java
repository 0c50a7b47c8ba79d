package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.generate.CombinationGenerator;
import dev.entente.lab.generate.MixtureGenerator;
import dev.entente.lab.text.UserFiles;
import java.nio.file.Path;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * {@code entente lab generate}: writes random problems. See {@link CombinationGenerator} and {@link
 * MixtureGenerator}.
 */
@CommandLine.Command(
    name = "generate",
    description =
        "Write seeded problems in arithmetic with uninterpreted functions, or mixtures for chains.")
final class GenerateCommand implements Subcommand {
  @CommandLine.Option(
      names = {"--interface", "--variables"},
      paramLabel = "N",
      description =
          "The number of variables, which outside a mixture are interface variables; by default 8.")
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
      names = "--mixture",
      paramLabel = "PERCENT",
      description =
          "Write clauses of equalities and difference constraints, with this share of general linear constraints among them. Needs --clauses.")
  private @Nullable Integer percent;

  @CommandLine.Option(
      names = "--integers",
      description = "Make the variables of a mixture integers rather than reals.")
  private boolean integers;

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
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--count", count);
    LongFunction<String> scripts = scripts();
    long first = common.options().get(Options.SEED);
    if (folder == null) {
      if (count > 1) {
        throw new EntenteException("--count needs --out, since each problem is a file of its own");
      }
      scripts.apply(first).lines().forEach(console.outWriter()::println);
      return ExitStatus.OK;
    }
    for (int i = 0; i < count; i++) {
      String name = family() + "-c" + clauses + "-s" + (first + i) + ".smt2";
      UserFiles.save(folder.resolve(name), scripts.apply(first + i));
    }
    return ExitStatus.OK;
  }

  private LongFunction<String> scripts() {
    if (percent == null ? integers : ranges != 0) {
      throw new EntenteException(
          "--integers goes only with --mixture, and --non-convex only without");
    }
    return percent == null
        ? new CombinationGenerator(variables, ranges, clauses)::script
        : new MixtureGenerator(variables, clauses, percent, integers)::script;
  }

  private String family() {
    return percent == null
        ? "i" + variables + "-n" + ranges
        : "m" + percent + (integers ? "-int" : "-real") + variables;
  }
}
