package dev.entente.cli.commands;

import dev.entente.api.EntenteException;
import dev.entente.api.term.Term;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.console.StatisticsJson;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Flag;
import dev.entente.lab.Lab;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.text.Text;
import dev.entente.smtlib.Printer;
import dev.entente.solver.Solver;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * {@code entente all-sat}: lists the assignments that satisfy a script. See {@link Solver#allSat}.
 */
@CommandLine.Command(
    name = "all-sat",
    description =
        "List the consistent assignments that satisfy a check of a script, one to a line.",
    footer =
        "%nEvery model agrees with exactly one line. The exit status is 1 if the list is incomplete because a check answered unknown.")
public final class AllSatCommand implements Subcommand {
  @CommandLine.Mixin private final ScriptArguments input = new ScriptArguments();

  @CommandLine.Option(
      names = "--over",
      paramLabel = "FORMULA",
      description =
          "Assign this formula, or this name of one, rather than the atoms of the script. May be repeated.")
  private List<String> predicates = new ArrayList<>();

  @CommandLine.Option(names = "--limit", paramLabel = "N", description = "Stop after so many.")
  private long limit = Long.MAX_VALUE;

  @Override
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--limit", limit);
    Lab lab = new Lab(common.newFactory(), common.options());
    ScriptProblems script = input.open(lab);
    Solver solver = lab.factory().newSolver(lab.options());
    input.read(script).formulas().forEach(solver::add);
    Map<Term, String> spellings = new LinkedHashMap<>();
    predicates.forEach(text -> spellings.putIfAbsent(script.term(text), text.strip()));
    Stream<Map<Term, Boolean>> assignments =
        spellings.isEmpty() ? solver.allSat() : solver.allSat(List.copyOf(spellings.keySet()));
    int status = print(assignments.iterator(), spellings, console);
    if (common.has(Flag.STATS)) {
      console.errWriter().println(StatisticsJson.of(solver.statistics()));
    }
    return status;
  }

  private int print(
      Iterator<Map<Term, Boolean>> rest, Map<Term, String> spellings, Console console) {
    PrintWriter out = console.outWriter();
    long count = 0;
    try {
      for (; count < limit && !out.checkError() && rest.hasNext(); count++) {
        StringJoiner line = new StringJoiner(" ", "(", ")");
        rest.next()
            .forEach(
                (atom, value) -> {
                  String text = spellings.computeIfAbsent(atom, Printer::term);
                  line.add(value ? text : "(not " + text + ")");
                });
        out.println(Text.visible(line.toString()));
      }
    } catch (EntenteException stopped) {
      console.printError(stopped.getMessage());
      return ExitStatus.ERROR;
    }
    out.println(
        "; "
            + count
            + (count == 1 ? " assignment" : " assignments")
            + (count < limit ? " in all" : ", and perhaps more"));
    return ExitStatus.OK;
  }
}
