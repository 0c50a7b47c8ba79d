package dev.entente.integration.interpolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.InterpolationTree;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random problems whose refutations need cuts or interface equalities across the parts. The system
 * property {@code cases} asks for more of them.
 */
class MixedAtomsTest {
  private static final int CASES = Integer.getInteger("cases", 15);
  private static final int PARTS = 4;

  /** The kinds of problem. */
  enum Kind {
    /** Each part confines sums of shared integers to a few remainders. */
    REMAINDERS,
    /** Each part applies a shared function to its own integers, which lie near shared integers. */
    INTEGER_FUNCTIONS,
    /** The same, over the reals. */
    REAL_FUNCTIONS,
    /** Both, over integers and reals. */
    EVERYTHING
  }

  private SplittableRandom random;
  private int locals;

  @ParameterizedTest
  @EnumSource
  void sequencesAndTreesGetInterpolants(Kind kind) {
    InterpolationTree fork =
        InterpolationTree.of("3")
            .withChildren(
                InterpolationTree.of("1").withChildren(InterpolationTree.of("0")),
                InterpolationTree.of("2"));
    InterpolationTree star =
        InterpolationTree.of()
            .withChildren(
                InterpolationTree.of("2"),
                InterpolationTree.of("0")
                    .withChildren(InterpolationTree.of("3"), InterpolationTree.of("1")));
    int refuted = 0;
    int mixed = 0;
    for (int seed = Integer.getInteger("seed", 0); refuted < CASES; seed++) {
      InterpolantCheck check =
          new InterpolantCheck(InterpolantCheck.INTERPOLATING, draw(kind, seed));
      if (check.solver.check() == Answer.UNSAT) {
        List.of(check.sequence(), fork, star).forEach(check::confirmed);
        refuted++;
        mixed += check.statistic("interpolation.mixed_resolutions") > 0 ? 1 : 0;
      }
    }
    assertThat(mixed).isGreaterThan(CASES / 4);
  }

  List<Term> draw(Kind kind, int seed) {
    random = new SplittableRandom(seed);
    locals = 0;
    List<Term> parts = new ArrayList<>();
    for (int part = 0; part < PARTS; part++) {
      parts.add(
          switch (kind) {
            case REMAINDERS -> remainder(Sort.INT);
            case INTEGER_FUNCTIONS -> Terms.and(application(Sort.INT), application(Sort.INT));
            case REAL_FUNCTIONS -> Terms.and(application(Sort.REAL), application(Sort.REAL));
            case EVERYTHING -> Terms.and(remainder(anySort()), application(anySort()));
          });
    }
    return parts;
  }

  private Sort anySort() {
    return random.nextBoolean() ? Sort.INT : Sort.REAL;
  }

  private Term shared(Sort sort) {
    return Terms.constant("shared" + sort + random.nextInt(2), sort);
  }

  private Term local(Sort sort) {
    return Terms.constant("local" + locals++, sort);
  }

  private Term number(int least, int greatest) {
    return Terms.integer(random.nextInt(least, greatest + 1));
  }

  private Term near(Term term, Term start, int width) {
    return Terms.and(Terms.le(start, term), Terms.le(term, Terms.add(start, number(0, width))));
  }

  private Term remainder(Sort sort) {
    Term sum = Terms.add(shared(sort), Terms.multiply(number(-1, 2), shared(Sort.INT)));
    Term multiple = Terms.multiply(Terms.integer(2L * random.nextInt(1, 4)), local(Sort.INT));
    return near(sum, Terms.add(multiple, number(0, 3)), 1);
  }

  private Term application(Sort sort) {
    FunctionSymbol f = FunctionSymbol.declare("f" + sort, List.of(sort), sort);
    Term argument = local(sort);
    Term scaled = Terms.multiply(Terms.integer(random.nextInt(4) == 0 ? 2 : 1), argument);
    Term place =
        Terms.and(
            Terms.le(shared(sort), scaled),
            Terms.le(scaled, Terms.add(shared(sort), Terms.integer(random.nextInt(3) / 2))));
    Term value = Terms.apply(f, random.nextInt(4) == 0 ? Terms.apply(f, argument) : argument);
    return Terms.and(place, near(value, number(0, 3), 2));
  }
}
