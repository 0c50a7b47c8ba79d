package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.ScriptArguments;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.tree.SearchTree;
import dev.entente.lab.tree.Tableau;
import dev.entente.lab.tree.TreePicture;
import dev.entente.solver.SolverOptions;
import picocli.CommandLine;

/** {@code entente lab tree}: draws a search. See {@link SearchTree} and {@link Tableau}. */
@CommandLine.Command(
    name = "tree",
    description =
        "Draw the search over interface equalities, by default that of dtc-strategy1, to standard output.")
final class TreeCommand implements Subcommand {
  @CommandLine.Mixin private final ScriptArguments input = new ScriptArguments();

  @CommandLine.Option(
      names = "--format",
      paramLabel = "svg|dot",
      description = "SVG, the default, or the language of Graphviz.")
  private String format = "svg";

  @CommandLine.Option(
      names = "--max-branches",
      paramLabel = "N",
      description = "Draw only the first so many branches; by default 100.")
  private int branches = 100;

  @CommandLine.Option(
      names = "--tableau",
      description = "Draw instead the whole search, run without learning, as a clause tableau.")
  private boolean tableau;

  @Override
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--max-branches", branches);
    if (!format.equals("svg") && !format.equals("dot")) {
      throw new EntenteException("--format needs svg or dot, not '" + format + "'");
    }
    Lab lab = LabCommand.lab(common);
    if (!tableau && lab.options().get(SolverOptions.COMBINATION).isEmpty()) {
      lab = lab.with(SolverOptions.COMBINATION, Lab.STRATEGY_1);
    }
    TreePicture tree =
        tableau
            ? new Tableau(lab, input.read(lab), branches)
            : new SearchTree(lab, input.read(lab), branches);
    console.outWriter().append(format.equals("svg") ? tree.svg() : tree.dot()).flush();
    return ExitStatus.OK;
  }
}
