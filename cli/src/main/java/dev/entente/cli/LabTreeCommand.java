package dev.entente.cli;

import dev.entente.api.EntenteException;
import dev.entente.lab.Lab;
import dev.entente.lab.tree.Picture;
import dev.entente.lab.tree.SearchTree;
import dev.entente.lab.tree.Tableau;
import dev.entente.solver.SolverOptions;
import picocli.CommandLine;

/** See {@link SearchTree} and {@link Tableau}. */
@CommandLine.Command(
    name = "tree",
    description =
        "Draw the search over interface equalities, by default that of dtc-strategy1, to standard output.")
final class LabTreeCommand implements Subcommand {
  @CommandLine.Mixin private final LabInput input = new LabInput();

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
  public int run(Request request, Console console) {
    LabCommand.requirePositive("--max-branches", branches);
    if (!format.equals("svg") && !format.equals("dot")) {
      throw new EntenteException("--format needs svg or dot, not '" + format + "'");
    }
    Lab lab = LabCommand.lab(request);
    if (!tableau && lab.options().get(SolverOptions.COMBINATION).isEmpty()) {
      lab = lab.with(SolverOptions.COMBINATION, Lab.STRATEGY_1);
    }
    Picture tree =
        tableau
            ? new Tableau(lab, input.read(lab), branches)
            : new SearchTree(lab, input.read(lab), branches);
    console.outWriter().append(format.equals("svg") ? tree.svg() : tree.dot()).flush();
    return ExitStatus.OK;
  }
}
