package dev.entente.spark;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.UserFiles;
import dev.entente.smtlib.Printer;
import dev.entente.spark.cluster.Cluster;
import dev.entente.spark.cubes.BroadcastProblem;
import dev.entente.spark.cubes.CubeAndConquer;
import dev.entente.spark.cubes.CubeAndConquer.Conclusion;
import dev.entente.spark.cubes.CubeProblem;
import dev.entente.spark.cubes.CubeResult;
import dev.entente.spark.cubes.CubeTask;
import dev.entente.spark.simulation.TaskRecord;
import dev.entente.spark.simulation.TaskTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code entente-spark solve}: decides each check of some scripts by cube and conquer. */
@CommandLine.Command(
    name = "solve",
    description = "Decide hard problems by cube and conquer, one after the other.")
final class SolveCommand implements Subcommand {
  /** Executors may still be joining when the first split is made. */
  private static final int MIN_DEFAULT_CUBES = 16;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Scripts, or folders of them.")
  private List<String> locations = List.of();

  @CommandLine.Option(
      names = "--cubes",
      paramLabel = "N",
      description = "How many cubes to start with; by default one for each core, and at least 16.")
  private @Nullable Integer cubes;

  @CommandLine.Option(
      names = "--budget",
      paramLabel = "N",
      description = "The counted work after which a cube is split again; by default 5000000.")
  private long budget = 5_000_000;

  @CommandLine.Option(names = "--model", description = "Print the model after each sat.")
  private boolean printsModel;

  @CommandLine.Option(
      names = "--measure",
      paramLabel = "TABLE",
      description =
          "Solve by the cubes and then whole, rather than let the two race, and write each task's cost to this file, for simulate.")
  private @Nullable String table;

  private final Cluster cluster;
  private final List<TaskRecord> measured = new ArrayList<>();

  SolveCommand(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--cubes", cubes == null ? 1 : cubes);
    Subcommand.requirePositive("--budget", budget);
    Lab lab = new Lab(common.newFactory(), common.options());
    lab.factory().newSolver(lab.options()); // A wrong option is refused before Spark starts.
    cluster.sendPlugins(common);
    List<String> scripts = cluster.files().scripts(locations);
    for (String script : scripts) {
      if (scripts.size() > 1) {
        console.outWriter().println("; " + Text.visible(script));
      }
      solveScript(script, lab, console);
    }
    return ExitStatus.OK;
  }

  private void solveScript(String location, Lab lab, Console console) {
    byte[] script;
    try {
      script = cluster.files().read(location);
    } catch (IOException failure) {
      throw UserFiles.cannot("read", location, failure);
    }
    ScriptProblems problems = new ScriptProblems(location, script, lab);
    Optional<Problem> next = Optional.of(problems.check(1));
    for (int check = 1; next.isPresent(); check++, next = problems.next()) {
      CubeProblem problem = new CubeProblem(next.get(), lab);
      Broadcast<BroadcastProblem> sent =
          cluster.broadcast(new BroadcastProblem(location, script, check, lab.options()));
      Function<List<CubeTask>, Conclusion> search =
          first ->
              CubeAndConquer.decide(
                  problem,
                  first,
                  cluster.newQueue(task -> sent.value().read().perform(task)),
                  lab.options());
      CubeTask split =
          CubeTask.split(
              budget, cubes != null ? cubes : Math.max(MIN_DEFAULT_CUBES, cluster.cores()));
      if (table == null) {
        print(search.apply(List.of(CubeTask.whole(), split)), console);
      } else {
        Conclusion byCubes = search.apply(List.of(split));
        print(byCubes, console);
        String name = check == 1 ? location : location + " #" + check;
        record(table, name, byCubes, search.apply(List.of(CubeTask.whole())));
      }
    }
  }

  private void print(Conclusion conclusion, Console console) {
    console.outWriter().println(conclusion.answer());
    Model model = conclusion.model();
    if (printsModel && model != null) {
      List<FunctionSymbol> symbols = new ArrayList<>();
      model.constants().keySet().forEach(term -> symbols.add((FunctionSymbol) term.symbol()));
      symbols.addAll(model.functions().keySet());
      console.outWriter().println(Printer.model(model, symbols));
    } else if (conclusion.answer() == Answer.UNKNOWN) {
      console.errWriter().println("; the reason is " + conclusion.reason());
    }
  }

  private void record(String location, String problem, Conclusion byCubes, Conclusion whole) {
    for (Conclusion conclusion : List.of(byCubes, whole)) {
      for (CubeResult result : conclusion.results()) {
        measured.add(TaskRecord.of(problem, conclusion.answer(), result));
      }
    }
    try {
      cluster.files().replace(location, TaskTable.write(measured));
    } catch (IOException failure) {
      throw UserFiles.cannot("write", location, failure);
    }
    boolean bothKnow = byCubes.answer() != Answer.UNKNOWN && whole.answer() != Answer.UNKNOWN;
    if (bothKnow && byCubes.answer() != whole.answer()) {
      throw new EntenteException(
          problem + " is " + byCubes.answer() + " by its cubes, but " + whole.answer() + " whole");
    }
  }
}
