package dev.entente.integration.benchmarks;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * 100,000 rounds of push, declare, assert, check and pop through the script runner. It prints how
 * long some thousands of rounds took, and the heap that is in use after them. Run it in a small
 * heap.
 */
public final class Rounds {
  private static final int ROUNDS = 100_000;
  private static final int BATCH = 1000;
  private static final String PRELUDE =
      "(set-logic QF_UFLIA)(declare-fun f (Int) Int)(declare-const base Int)(assert (>= base 0))";

  private Rounds() {}

  private static String round(int i) {
    return "(push 1)(declare-const x# Int)(declare-const y# Int)(assert (> x# (+ base #)))(assert (<= (+ x# y#) (* 2 base)))(assert (or (= (f x#) y#) (> (f y#) x#)))"
            .replace("#", String.valueOf(i))
        + (i % 2 == 0 ? "(assert (> y" + i + " base))" : "")
        + "(check-sat)(pop 1)";
  }

  /**
   * The script is made as it is read, and the reader never reads ahead, so reading times the
   * rounds.
   */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  private static final class Script implements Enumeration<InputStream> {
    private int done = -BATCH;
    private long start;

    @Override
    public boolean hasMoreElements() {
      return done < ROUNDS;
    }

    @Override
    public InputStream nextElement() {
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      done += BATCH;
      if (done == BATCH || (done > 0 && done % (ROUNDS / 10) == 0)) {
        System.gc();
        long used = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
        System.out.printf(
            "rounds %6d to %6d: %4d ms, %d MB in use%n", done - BATCH + 1, done, millis, used);
      }
      String rounds =
          IntStream.range(done, Math.min(ROUNDS, done + BATCH))
              .mapToObj(Rounds::round)
              .collect(Collectors.joining());
      start = System.nanoTime();
      return new ByteArrayInputStream(
          (done == 0 ? PRELUDE + rounds : rounds).getBytes(StandardCharsets.UTF_8));
    }
  }

  public static void main(String[] arguments) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    new ScriptRunner(SolverFactory.discover(), Options.DEFAULTS)
        .run(new SequenceInputStream(new Script()), output, output);
    if (!output.toString(StandardCharsets.UTF_8).equals("unsat\nsat\n".repeat(ROUNDS / 2))) {
      throw new AssertionError("wrong answers");
    }
  }
}
