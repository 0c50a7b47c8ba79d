package dev.entente.javasmt;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * Times the {@link ModelChecker} on Entente and on SMTInterpol. Its argument is the limit for each
 * system, in seconds. Each run has a new JVM, whose start is included in the time, because
 * SMTInterpol does not always heed a shutdown request while it interpolates.
 */
final class ModelCheckerRace {
  private record Entry(
      String name, boolean isSafe, Function<TransitionSystems, ModelChecker.Program> program) {}

  private static final List<Entry> SYSTEMS =
      List.of(
          new Entry("bakery of 2", true, systems -> systems.bakery(2, false)),
          new Entry("faulty bakery of 2", false, systems -> systems.bakery(2, true)),
          new Entry("bakery of 3", true, systems -> systems.bakery(3, false)),
          new Entry("faulty bakery of 4", false, systems -> systems.bakery(4, true)),
          new Entry("semaphore of 3", true, systems -> systems.semaphore(3)),
          new Entry("semaphore of 5", true, systems -> systems.semaphore(5)),
          new Entry("pipeline of 3, 3 items", false, systems -> systems.pipeline(3, 3)),
          new Entry("pipeline of 4, 3 items", false, systems -> systems.pipeline(4, 3)));

  private ModelCheckerRace() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int limit = Integer.parseInt(arguments[0]);
    double entente = 0;
    double smtInterpol = 0;
    System.out.printf("%-24s %11s %11s%n", "seconds", "Entente", "SMTInterpol");
    for (int system = 0; system < SYSTEMS.size(); system++) {
      System.out.printf("%-24s", SYSTEMS.get(system).name);
      entente += time(Backend.ENTENTE, system, limit);
      smtInterpol += time(Backend.SMTINTERPOL, system, limit);
      System.out.println();
    }
    System.out.printf(Locale.ROOT, "%-24s %11.2f %11.2f%n", "in all", entente, smtInterpol);
    System.out.printf(Locale.ROOT, "ratio %.2f%n", entente / smtInterpol);
  }

  /** Prints and returns the seconds of one run. A run that is stopped counts as the limit. */
  private static double time(Backend backend, int system, int limit)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                System.getProperty("java.class.path"),
                OneRun.class.getName(),
                backend.name(),
                String.valueOf(system))
            .redirectError(Redirect.INHERIT)
            .start();
    if (!run.waitFor(limit, TimeUnit.SECONDS)) {
      run.destroyForcibly().waitFor();
      System.out.printf(" %11s", "over " + limit);
      return limit;
    }
    if (run.exitValue() != 0) {
      throw new AssertionError(backend + " fails on the " + SYSTEMS.get(system).name);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, " %11.2f", seconds);
    return seconds;
  }

  /** Checks one system. Its arguments are the solver, and the index of the system. */
  static final class OneRun {
    private OneRun() {}

    public static void main(String[] arguments) throws SolverException, InterruptedException {
      Entry entry = SYSTEMS.get(Integer.parseInt(arguments[1]));
      try (SolverContext context = Backend.valueOf(arguments[0]).newContext()) {
        ModelChecker.Program program =
            entry.program.apply(new TransitionSystems(context.getFormulaManager()));
        if (new ModelChecker(context, program).isSafe() != entry.isSafe) {
          throw new AssertionError("the verdict is wrong");
        }
      }
    }
  }
}
