package dev.entente.integration.differential;

import dev.entente.solver.SolverFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes one problem from a seed: its commands, and the options to run it under. */
final class Generator {
  /** The share of the problems with sums that have constraints from {@link Counting}. */
  private static final int COUNTING_PERCENT = 20;

  private final Logic logic;
  private final Dice dice;
  private final TermGenerator terms;
  private final boolean namesAssertions;
  private final List<Step> steps = new ArrayList<>();

  /** Null in most problems. */
  private Counting counting;

  /** Null unless the problem has objectives. */
  private final ObjectiveGenerator objectives;

  private boolean isSmall;

  private Generator(Logic logic, Dice dice, boolean optimises) {
    this.logic = logic;
    this.dice = dice;
    terms = new TermGenerator(logic, dice);
    objectives = optimises ? new ObjectiveGenerator(dice, terms) : null;
    namesAssertions = dice.chance(20);
  }

  /** The problem of a seed. The fixed settings take the place of those that it draws. */
  static Problem generate(
      long seed, Logic logic, SolverFactory factory, Map<String, String> fixed) {
    return generate(seed, logic, factory, fixed, false);
  }

  /** The problem of a seed, with or without objectives. */
  static Problem generate(
      long seed, Logic logic, SolverFactory factory, Map<String, String> fixed, boolean optimises) {
    Generator generator = new Generator(logic, new Dice(seed), optimises);
    Settings settings =
        new Settings(logic, generator.terms.hasWideWords(), generator.dice, factory, fixed);
    if (optimises && logic.hasIntegers()) {
      settings.limitOptimisationBySplits();
    }
    if (logic == Logic.QF_LIA
        && !optimises
        && !settings.needSmallProblem()
        && DivisionProblems.isDrawn(seed)) {
      Problem division =
          new Problem(logic, new DivisionProblems(generator.dice).steps(), settings.values());
      return settings.haveLatticeConflicts()
          ? division
          : new Problem(logic, division.steps(), division.settingsWithoutLatticeConflicts());
    }
    boolean hasSums = (logic.hasIntegers() || logic.hasReals()) && !logic.isDifferenceLogic();
    if (hasSums && !settings.needSmallProblem() && new Dice(~seed).chance(COUNTING_PERCENT)) {
      generator.startCounting();
    }
    generator.addSteps(settings.needSmallProblem());
    return new Problem(logic, generator.steps, settings.values());
  }

  private void startCounting() {
    boolean integers = logic.hasIntegers() && (!logic.hasReals() || dice.chance(50));
    counting = new Counting(dice, integers ? Type.INT : Type.REAL, () -> terms.formula(0));
    if (dice.chance(20)) {
      steps.add(new Step(Step.Kind.PUSH, List.of(), 1));
    }
    steps.add(Step.of(Step.Kind.ASSERT, List.of(counting.ranges())));
  }

  private void addSteps(boolean small) {
    isSmall = small;
    int clauses = logic.hasArrays() ? dice.between(10, 34) : dice.between(14, 48);
    clauses = logic.hasBitVectors() ? dice.between(8, 22) : clauses;
    clauses = small ? dice.between(4, logic.hasArrays() ? 6 : 12) : clauses;
    clauses = objectives == null ? clauses : clauses * 2 / 3; // An optimum needs a model.
    if (namesAssertions && dice.chance(25)) {
      steps.add(Step.of(Step.Kind.MINIMISE_CORES, List.of()));
    }
    if (dice.chance(55)) {
      assertSome(clauses);
      check();
      return;
    }
    assertSome(clauses / 2);
    for (int rounds = dice.between(2, 5); rounds > 0; rounds--) {
      if (dice.chance(60)) {
        steps.add(new Step(Step.Kind.PUSH, List.of(), dice.chance(80) ? 1 : 2));
      }
      if (!logic.isDifferenceLogic() && dice.chance(30)) {
        terms.allowSums();
      }
      assertSome(dice.below(clauses / 2));
      check();
      if (logic.isMixed() && dice.chance(15)) {
        assertEqualitiesOnceEntailed();
      }
      if (rounds > 1 && dice.chance(55)) {
        steps.add(new Step(Step.Kind.POP, List.of(), dice.chance(80) ? 1 : 2));
      }
    }
  }

  /** A combination makes atoms for the equalities that it deduces, and then the input uses them. */
  private void assertEqualitiesOnceEntailed() {
    List<Expr> equalities = dice.several(2, 2, terms::equalityOfArguments);
    steps.add(new Step(Step.Kind.PUSH, List.of(), 1));
    for (Expr equality : equalities) {
      for (String head :
          equality.argument(0).type().isNumeric() ? List.of("<=", ">=") : List.of("=")) {
        steps.add(
            Step.of(Step.Kind.ASSERT, List.of(Expr.of(head, Type.BOOL, equality.arguments()))));
      }
    }
    check();
    steps.add(new Step(Step.Kind.POP, List.of(), 1));
    steps.add(Step.of(Step.Kind.ASSERT, List.of(Expr.of("or", Type.BOOL, equalities))));
    check();
  }

  private void assertSome(int count) {
    for (int i = 0; i < count; i++) {
      Expr formula =
          dice.chance(logic.isMixed() || logic.hasBitVectors() ? 12 : 3)
              ? terms.formula(dice.below(3))
              : clause();
      boolean named = namesAssertions && dice.chance(70);
      steps.add(Step.of(named ? Step.Kind.ASSERT_NAMED : Step.Kind.ASSERT, List.of(formula)));
    }
  }

  private Expr clause() {
    if (counting != null && dice.chance(60)) {
      return counting.formula();
    }
    Supplier<Expr> disjunct = () -> terms.formula(dice.chance(15) ? dice.between(1, 3) : 0);
    return Expr.of(
        "or", Type.BOOL, dice.several(2, logic.isMixed() || dice.chance(50) ? 2 : 3, disjunct));
  }

  private void check() {
    boolean isFirst = steps.stream().noneMatch(step -> step.kind() == Step.Kind.CHECK);
    if (objectives != null && dice.chance(isFirst ? 95 : 15)) {
      steps.addAll(objectives.steps(isSmall));
    }
    List<Expr> assumptions = dice.several(0, dice.chance(35) ? 4 : 0, this::assumption);
    steps.add(Step.of(Step.Kind.CHECK, assumptions));
  }

  /** A literal to assume, which is often made to imply a formula. */
  private Expr assumption() {
    Expr literal = dice.chance(50) ? terms.proposition() : Expr.not(terms.proposition());
    if (dice.chance(70)) {
      Expr implication = Expr.of("=>", Type.BOOL, literal, terms.formula(1));
      steps.add(Step.of(Step.Kind.ASSERT, List.of(implication)));
    }
    return literal;
  }
}
