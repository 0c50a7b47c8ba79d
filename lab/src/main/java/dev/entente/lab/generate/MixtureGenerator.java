package dev.entente.lab.generate;

import dev.entente.api.EntenteException;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Generates problems for testing chains, in which cheap theory solvers run before the simplex:
 * random clauses of two atoms, which mix equalities, difference constraints and general linear
 * constraints. Without general atoms they are disjunctive temporal problems, but for a few
 * equalities.
 *
 * <p>A general atom {@code ax + by - (a + b)z <= (a + b)c} bounds the distance of z from a mean of
 * x and y, and so is about as tight as the {@code x - z <= c} that it replaces. One seed gives the
 * same clauses at every share, with more and more of their atoms replaced.
 *
 * @param variables the number of variables
 * @param clauses the number of clauses; with about six for each variable, half are satisfiable
 * @param percent the share of general linear atoms
 * @param integers whether the variables are Int rather than Real
 */
public record MixtureGenerator(int variables, int clauses, int percent, boolean integers)
    implements Generator {
  private static final int MIN_VARIABLES = 3;
  private static final int GREATEST_DISTANCE = 100;
  private static final int GREATEST_WEIGHT = 2;

  /** One in so many of the atoms that are not general is an equality between variables. */
  private static final int ATOMS_PER_EQUALITY = 10;

  /** Refuses sizes that make no sense. */
  public MixtureGenerator {
    CombinationGenerator.require(variables, MIN_VARIABLES, "variables");
    CombinationGenerator.require(clauses, 1, "clauses");
    if (percent < 0 || percent > 100) {
      throw new EntenteException("a share must be from 0 to 100 percent, not " + percent);
    }
  }

  @Override
  public Family family() {
    return Family.MIXTURE;
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of(
        "interface",
        "" + variables,
        "clauses",
        "" + clauses,
        "mixture",
        "" + percent,
        "integers",
        "" + integers);
  }

  @Override
  public String label() {
    return "m" + percent + (integers ? "-int" : "-real") + variables + "-c" + clauses;
  }

  @Override
  public String script(long seed) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(
        "; entente lab generate --mixture %s --variables %s --clauses %s%s --seed %s"
            .formatted(percent, variables, clauses, integers ? " --integers" : "", seed));
    lines.add(integers ? "(set-logic QF_LIA)" : "(set-logic QF_LRA)");
    for (int variable = 0; variable < variables; variable++) {
      lines.add("(declare-const x" + variable + (integers ? " Int)" : " Real)"));
    }
    Random random = new Random(new SplittableRandom(seed).nextLong());
    for (int clause = 0; clause < clauses; clause++) {
      lines.add("(assert (or " + atom(random) + " " + atom(random) + "))");
    }
    return lines.add("(check-sat)").toString();
  }

  /**
   * Draws the same random numbers for every kind of atom, so that the share does not change the
   * later atoms.
   */
  private String atom(Random random) {
    int[] names = random.ints(0, variables).distinct().limit(3).toArray();
    int distance = random.nextInt(2 * GREATEST_DISTANCE + 1) - GREATEST_DISTANCE;
    int a = 1 + random.nextInt(GREATEST_WEIGHT);
    int b = 1 + random.nextInt(GREATEST_WEIGHT);
    boolean equality = random.nextInt(ATOMS_PER_EQUALITY) == 0;
    if (random.nextInt(100) < percent) {
      return "(<= (- (+ (* %s x%s) (* %s x%s)) (* %s x%s)) %s)"
          .formatted(a, names[0], b, names[1], a + b, names[2], numeral((a + b) * distance));
    }
    return equality
        ? "(= x%s x%s)".formatted(names[0], names[2])
        : "(<= (- x%s x%s) %s)".formatted(names[0], names[2], numeral(distance));
  }

  private static String numeral(int value) {
    return value < 0 ? "(- " + -value + ")" : String.valueOf(value);
  }
}
