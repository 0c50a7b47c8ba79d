package dev.entente.lab.generate;

import dev.entente.api.EntenteException;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.ScriptProblems;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Generates problems in arithmetic with uninterpreted functions that neither theory can decide
 * alone.
 *
 * <p>Arbitrary literals would mostly conflict within one theory, before any equality between shared
 * variables (an interface equality) matters. So the arithmetic literals are true at one hidden
 * assignment of values, and the other literals at a second assignment, which differs in some
 * variables. Each theory is then consistent alone, and the two may or may not agree.
 *
 * @param variables the number of interface variables
 * @param ranges how many times a variable is confined to two or three integers, each of which
 *     another variable takes; with none the variables are real, and both theories are convex
 * @param clauses the number of random clauses; with none the problem is a conjunction of literals
 * @param answer unless it is left to chance, each range has a further variable of its own. For sat,
 *     both hidden assignments are the same, and each clause is true there. For unsat, such a
 *     problem gets a contradiction that shows only once every range is split.
 */
public record CombinationGenerator(int variables, int ranges, int clauses, WantedAnswer answer)
    implements Generator {
  private static final int MIN_VARIABLES = 3;
  private static final int MAX_SIZE = 100_000;

  /** Refuses sizes that make no sense. */
  public CombinationGenerator {
    require(variables, MIN_VARIABLES, "interface variables");
    require(ranges, 0, "non-convex ranges");
    require(clauses, 0, "clauses");
  }

  /** A generator that leaves the answer to chance. */
  public CombinationGenerator(int variables, int ranges, int clauses) {
    this(variables, ranges, clauses, WantedAnswer.ANY);
  }

  /**
   * A generator of conjunctions whose sizes vary with the seed. An even seed gives a convex
   * problem.
   */
  public static CombinationGenerator mixed(long seed) {
    int variables = 4 + Math.floorMod(seed / 2, 7);
    return new CombinationGenerator(
        variables, seed % 2 == 0 ? 0 : 1 + Math.floorMod(seed / 14, 3), 0);
  }

  static void require(int value, int least, String what) {
    if (value < least || value > MAX_SIZE) {
      throw new EntenteException(
          "the number of "
              + what
              + " must be from "
              + least
              + " to "
              + MAX_SIZE
              + ", not "
              + value);
    }
  }

  /** The arguments of {@code entente lab generate} that give the script of a seed. */
  public String arguments(long seed) {
    return "--interface "
        + variables
        + " --non-convex "
        + ranges
        + " --clauses "
        + clauses
        + (answer == WantedAnswer.ANY ? "" : " --answer " + answer)
        + " --seed "
        + seed;
  }

  @Override
  public Family family() {
    return Family.RANDOM;
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of(
        "interface",
        "" + variables,
        "non-convex",
        "" + ranges,
        "clauses",
        "" + clauses,
        "answer",
        answer.toString());
  }

  @Override
  public String label() {
    return "i"
        + variables
        + "-n"
        + ranges
        + "-c"
        + clauses
        + (answer == WantedAnswer.ANY ? "" : "-" + answer);
  }

  @Override
  public String script(long seed) {
    String sort = ranges > 0 ? "Int" : "Real";
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add("; entente lab generate " + arguments(seed));
    lines.add(ranges > 0 ? "(set-logic QF_UFLIA)" : "(set-logic QF_UFLRA)");
    lines.add(
        "(declare-fun f (S) S)\n(declare-fun g (S S) S)\n(declare-fun p (S) Bool)"
            .replace("S", sort));
    if (answer != WantedAnswer.ANY) {
      lines.add("(declare-sort U 0)\n(declare-const u U)\n(declare-fun h (" + sort + " U) U)");
      for (int range = 0; range < ranges; range++) {
        lines.add("(declare-const " + RandomAssertions.rangeName(range) + " Int)");
      }
    }
    for (int variable = 0; variable < variables; variable++) {
      lines.add("(declare-const " + RandomAssertions.name(variable) + " " + sort + ")");
    }
    new RandomAssertions(this, seed)
        .formulas()
        .forEach(formula -> lines.add("(assert " + formula + ")"));
    return lines.add("(check-sat)").toString();
  }

  /** The problem of a seed. */
  public Problem problem(long seed, Lab lab) {
    return new ScriptProblems(arguments(seed), script(seed).getBytes(StandardCharsets.UTF_8), lab)
        .check(1);
  }
}
