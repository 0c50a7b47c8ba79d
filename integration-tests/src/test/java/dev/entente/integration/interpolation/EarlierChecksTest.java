package dev.entente.integration.interpolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A solver keeps the atoms, gates and learned clauses of its earlier checks. Those may mix the
 * parts, or have symbols that no part has. The system property {@code cases} asks for more cases.
 */
class EarlierChecksTest {
  private static final int CASES = Integer.getInteger("cases", 60);
  private static final int PARTS = 3;

  /** A symbol of this number is in no part. */
  private static final int FORGOTTEN = 2 * PARTS + 1;

  private SplittableRandom random;
  private Sort sort;

  @Test
  void interpolantsRestOnTheCurrentAssertionsAlone() {
    int repeated = 0;
    for (int seed = 0, refuted = 0; refuted < CASES; seed++) {
      random = new SplittableRandom(seed);
      sort = seed % 2 == 0 ? Sort.INT : Sort.REAL;
      List<Term> parts = new ArrayList<>();
      for (int part = 0; part < PARTS; part++) {
        parts.add(formula(2 * part, 2 * part + 2));
      }
      InterpolantCheck check = new InterpolantCheck(InterpolantCheck.INTERPOLATING, List.of());
      Term forgotten =
          Terms.or(atom(0, FORGOTTEN), Terms.le(constant(FORGOTTEN), term(0, FORGOTTEN)));
      check.solver.check(formula(0, FORGOTTEN));
      check.solver.check(Terms.and(parts), forgotten);
      check.solver.push().add(Terms.or(Terms.and(parts), formula(0, FORGOTTEN))).check();
      check.solver.pop();
      parts.forEach(check::add);
      if (check.solver.check() == Answer.UNSAT) {
        check.confirmed(check.sequence());
        refuted++;
        repeated += (int) check.statistic("interpolation.checks_repeated");
      }
    }
    assertThat(repeated).isBetween(1, CASES - 1);
  }

  /** Clauses over the constants from one number to another. */
  private Term formula(int first, int last) {
    return Terms.and(
        Stream.generate(
                () ->
                    random.nextInt(3) == 0
                        ? atom(first, last)
                        : Terms.or(atom(first, last), atom(first, last)))
            .limit(7)
            .toList());
  }

  private Term atom(int first, int last) {
    Term left = term(first, last);
    Term right = Terms.add(term(first, last), Terms.integer(random.nextInt(-1, 2)));
    return random.nextBoolean() ? Terms.eq(left, right) : Terms.le(left, right);
  }

  private Term term(int first, int last) {
    Term constant = constant(random.nextInt(first, last + 1));
    return switch (random.nextInt(5)) {
      case 0 -> Terms.apply(FunctionSymbol.declare("f", List.of(sort), sort), constant);
      case 1 -> Terms.integer(0);
      default -> constant;
    };
  }

  private Term constant(int number) {
    return Terms.constant("x" + number, sort);
  }
}
