package dev.entente.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OneMachineBoundTest {
  private final Term end = Terms.constant("end", Sort.INT);
  private final Term a = Terms.constant("a", Sort.INT);
  private final Term b = Terms.constant("b", Sort.INT);
  private final Term c = Terms.constant("c", Sort.INT);

  private static Term before(Term first, int gap, Term second) {
    return Terms.le(Terms.add(first, Terms.integer(gap)), second);
  }

  private static Rational bound(Term cost, List<Term> formulas) {
    return OneMachineBound.of(cost, formulas, new PlainEnvironment(Options.DEFAULTS));
  }

  private List<Term> twoTasks(Term... otherWaysOut) {
    List<Term> ways = new ArrayList<>(List.of(before(a, 3, b), before(b, 4, a)));
    ways.addAll(List.of(otherWaysOut));
    return List.of(
        Terms.and(before(Precedence.ZERO, 1, a), before(Precedence.ZERO, 2, b)),
        Terms.and(before(a, 3 + 6, end), before(b, 4 + 5, end), before(Precedence.ZERO, 0, c)),
        Terms.or(ways));
  }

  @Test
  void theBoundIsTheLeastHeadAndTailAroundAllDurations() {
    assertThat(bound(end, twoTasks())).isEqualTo(Rational.of(1 + 3 + 4 + 5));
  }

  @Test
  void aClauseSeparatesTwoTasksOnlyIfItsOtherLiteralsAreFalse() {
    assertThat(bound(end, twoTasks(before(c, 1, Precedence.ZERO)))).isEqualTo(Rational.of(13));
    assertThat(bound(end, twoTasks(before(c, 0, Precedence.ZERO)))).isNull();
  }

  @Test
  void noModelOfARandomScheduleIsBelowTheBound() {
    SplittableRandom random = new SplittableRandom(1);
    List<Term> starts = List.of(a, b, c);
    int tight = 0;
    for (int round = 0; round < 150; round++) {
      Map<Term, Term> point = new HashMap<>();
      List.of(a, b, c, end).forEach(x -> point.put(x, Terms.integer(random.nextInt(-2, 8))));
      Model model = Model.EMPTY.with(point);
      List<Term> formulas = new ArrayList<>();
      for (int draw = 0; draw < 60; draw++) {
        Term x = starts.get(random.nextInt(3));
        Term y = starts.get(random.nextInt(3));
        formulas.add(
            switch (random.nextInt(4)) {
              case 0 -> anyForm(Precedence.ZERO, x, random);
              case 1 -> anyForm(x, end, random);
              case 2 -> Terms.or(anyForm(x, y, random), anyForm(y, x, random));
              default ->
                  Terms.or(
                      anyForm(x, y, random),
                      anyForm(y, x, random),
                      anyForm(x, Precedence.ZERO, random));
            });
      }
      formulas.removeIf(formula -> model.evaluate(formula).isFalse());
      Term cost = Terms.subtract(Terms.add(end, end), Terms.integer(5));
      Rational bound = bound(cost, formulas);
      if (bound != null) {
        assertThat(bound).isLessThanOrEqualTo(model.evaluate(cost).number());
        tight += bound.equals(model.evaluate(cost).number()) ? 1 : 0;
      }
    }
    assertThat(tight).isPositive();
  }

  private static Term anyForm(Term first, Term second, SplittableRandom random) {
    Term finish = Terms.add(first, Terms.integer(random.nextInt(-3, 6)));
    return switch (random.nextInt(4)) {
      case 0 -> Terms.le(finish, second);
      case 1 -> Terms.gt(second, finish);
      case 2 -> Terms.not(Terms.ge(finish, second));
      default -> Terms.not(Terms.lt(second, finish));
    };
  }
}
