package dev.entente.integration.differential;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Makes a failing problem smaller, one change at a time, for as long as it keeps failing. */
final class Shrinker {
  private static final Duration PATIENCE = Duration.ofSeconds(40);
  private static final Set<String> VARIADIC =
      Set.of("and", "or", "xor", "=>", "=", "distinct", "+");

  private final Predicate<Problem> fails;
  private final long start = System.nanoTime();
  private Problem best;

  private Shrinker(Problem problem, Predicate<Problem> fails) {
    this.fails = fails;
    best = problem;
  }

  static Problem shrink(Problem problem, Predicate<Problem> fails) {
    Shrinker shrinker = new Shrinker(problem, fails);
    Problem before;
    do {
      before = shrinker.best;
      shrinker.dropSteps();
      shrinker.dropSettings();
      shrinker.simplifyFormulas();
    } while (!shrinker.best.equals(before));
    return shrinker.best;
  }

  private boolean adopt(Problem candidate) {
    boolean adopted = System.nanoTime() - start < PATIENCE.toNanos() && fails.test(candidate);
    best = adopted ? candidate : best;
    return adopted;
  }

  private void dropSteps() {
    for (int length = best.steps().size() / 2; length > 0; length /= 2) {
      for (int from = best.steps().size() - length; from >= 0; from -= length) {
        List<Step> steps = new ArrayList<>(best.steps());
        steps.subList(from, from + length).clear();
        adopt(best.withSteps(steps));
      }
    }
  }

  private void dropSettings() {
    for (String key : best.settings().keySet()) {
      Map<String, String> settings = new TreeMap<>(best.settings());
      settings.remove(key);
      adopt(new Problem(best.logic(), best.steps(), settings));
    }
  }

  private void simplifyFormulas() {
    int index = 0;
    while (index < best.steps().size()) {
      index += simplify(index) ? 0 : 1;
    }
  }

  private boolean simplify(int index) {
    for (Step step : simpler(best.steps().get(index))) {
      if (adopt(best.withSteps(replace(best.steps(), index, step)))) {
        return true;
      }
    }
    return false;
  }

  private static List<Step> simpler(Step step) {
    List<Step> steps = new ArrayList<>();
    if (step.kind() == Step.Kind.CHECK) {
      withoutOne(step.formulas()).forEach(fewer -> steps.add(Step.of(step.kind(), fewer)));
    } else if (!step.formulas().isEmpty()) {
      if (step.kind() == Step.Kind.ASSERT_NAMED) {
        steps.add(Step.of(Step.Kind.ASSERT, step.formulas()));
      }
      simpler(step.formulas().get(0)).forEach(f -> steps.add(Step.of(step.kind(), List.of(f))));
    }
    return steps;
  }

  /** Smaller terms of the same type. Numbers stay numbers, so that products stay linear. */
  private static Set<Expr> simpler(Expr term) {
    Set<Expr> terms = new LinkedHashSet<>();
    List<Expr> arguments = term.arguments();
    if (term.kind() == Expr.Kind.NUMBER && !term.equals(Expr.number(1, term.type()))) {
      terms.add(Expr.number(1, term.type()));
    }
    if (!arguments.isEmpty()) {
      terms.addAll(
          term.type().isBool()
              ? List.of(Expr.TRUE, Expr.FALSE)
              : List.of(Expr.constant(term.type(), 0)));
    }
    arguments.stream().filter(argument -> argument.type().equals(term.type())).forEach(terms::add);
    if (arguments.size() > 2 && VARIADIC.contains(term.head())) {
      withoutOne(arguments).forEach(fewer -> terms.add(term.withArguments(fewer)));
    }
    for (int i = 0; i < arguments.size(); i++) {
      for (Expr argument : simpler(arguments.get(i))) {
        terms.add(term.withArguments(replace(arguments, i, argument)));
      }
    }
    return terms;
  }

  private static <T> List<List<T>> withoutOne(List<T> items) {
    List<List<T>> lists = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<T> fewer = new ArrayList<>(items);
      fewer.remove(i);
      lists.add(fewer);
    }
    return lists;
  }

  private static <T> List<T> replace(List<T> items, int index, T item) {
    List<T> replaced = new ArrayList<>(items);
    replaced.set(index, item);
    return replaced;
  }
}
