package dev.entente.integration.benchmarks;

import dev.entente.smtlib.Command;
import dev.entente.smtlib.ScriptReader;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * For each script given, interrupts its first check again and again, at growing delays, and prints
 * the longest time from the interrupt to the answer. A script that is solved first is not
 * interrupted.
 */
public final class Interrupts {
  private static final int[] DELAYS_IN_MILLIS = {20, 60, 150, 300, 600};

  private Interrupts() {}

  private static Solver load(Path file, SolverFactory factory) throws IOException {
    Solver solver = factory.newSolver();
    try (InputStream input = Files.newInputStream(file)) {
      ScriptReader reader = new ScriptReader(input, factory.signatures());
      for (Optional<Command> next = reader.next();
          next.isPresent() && !(next.get() instanceof Command.CheckSat);
          next = reader.next()) {
        if (next.get() instanceof Command.Assert assertion) {
          solver.add(assertion.formula());
        }
      }
    }
    return solver;
  }

  public static void main(String[] files) throws IOException, InterruptedException {
    SolverFactory factory = SolverFactory.discover();
    for (String file : files) {
      Solver solver = load(Path.of(file), factory);
      long worst = 0;
      int interrupts = 0;
      for (int delay : DELAYS_IN_MILLIS) {
        Thread check = new Thread(solver::check);
        check.start();
        check.join(delay);
        if (!check.isAlive()) {
          break;
        }
        long start = System.nanoTime();
        solver.interrupt();
        check.join();
        worst = Math.max(worst, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        interrupts++;
      }
      System.out.printf("%4d ms at worst of %d interrupts: %s%n", worst, interrupts, file);
    }
  }
}
