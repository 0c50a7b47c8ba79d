package dev.entente.integration.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.entente.api.option.Options;
import dev.entente.solver.SolverOptions;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Compares the sets example with cvc5 on generated problems, and checks each model. It is skipped
 * where {@code cvc5} is not on the path. The properties below make a longer run.
 */
class SetsAgainstCvc5Test {
  private static final int PROBLEMS = Integer.getInteger("sets.problems", 30);
  private static final int FIRST_SEED = Integer.getInteger("sets.seed", 0);
  private static final long LIMIT_MS = Long.getLong("sets.timeout-ms", 10_000);
  private static final String COMBINATIONS =
      System.getProperty("sets.combinations", "dtc,no,dtc-strategy1");
  private static final Set<String> ANSWERS = Set.of("sat", "unsat");
  private static final String END = "end-of-answer";

  /** The seeds, by who was asked and by the answer. */
  private final Map<String, List<Integer>> seeds = new TreeMap<>();

  private final List<String> failures = new ArrayList<>();

  @Test
  void noAnswerContradictsCvc5AndEveryModelHolds() throws IOException {
    Process cvc5 = startCvc5();
    try {
      for (int seed = FIRST_SEED; seed < FIRST_SEED + PROBLEMS; seed++) {
        String script = SetProblem.of(seed);
        String expected = ask(cvc5, script);
        record("cvc5", expected, seed);
        for (String combination : COMBINATIONS.split(",", -1)) {
          compare(script, seed, combination, expected);
        }
      }
    } finally {
      cvc5.destroyForcibly();
    }
    seeds.forEach(
        (kind, list) ->
            System.out.println(
                kind + ": " + list.size() + (kind.endsWith("sat") ? "" : " " + list)));
    assertThat(failures).isEmpty();
    for (String answer : ANSWERS) {
      assertThat(seeds.get("cvc5 " + answer)).hasSizeGreaterThan(PROBLEMS / 10);
    }
  }

  private void compare(String script, int seed, String combination, String expected) {
    Options options = Examples.under(combination).with(SolverOptions.TIMEOUT_MS, LIMIT_MS);
    String answer = Examples.run(script, options).strip();
    boolean agrees = answer.equals(expected) || !ANSWERS.contains(expected);
    if (answer.equals("unknown") || (ANSWERS.contains(answer) && agrees)) {
      record(combination, answer, seed);
    } else {
      record(combination, "failure", seed);
      failures.add(
          "seed %d: %s says %s and cvc5 says %s on%n%s"
              .formatted(seed, combination, answer, expected, script));
    }
  }

  private void record(String solver, String answer, int seed) {
    seeds.computeIfAbsent(solver + " " + answer, kind -> new ArrayList<>()).add(seed);
  }

  private static Process startCvc5() {
    try {
      // cvc5 needs its extended operators to count the members of a finite sort.
      return new ProcessBuilder(
              "cvc5", "--lang=smt2", "--incremental", "--sets-ext", "--tlimit-per=" + LIMIT_MS)
          .redirectErrorStream(true)
          .start();
    } catch (IOException absent) {
      return abort("cvc5 is not installed");
    }
  }

  private static String ask(Process cvc5, String script) throws IOException {
    Writer input = cvc5.outputWriter(UTF_8);
    input.write(script + "(echo \"" + END + "\")\n(reset)\n");
    input.flush();
    StringBuilder said = new StringBuilder();
    for (String line; (line = cvc5.inputReader(UTF_8).readLine()) != null; said.append(line)) {
      if (line.contains(END)) {
        return said.toString();
      }
    }
    throw new IOException("cvc5 has ended with " + said + " on\n" + script);
  }
}
