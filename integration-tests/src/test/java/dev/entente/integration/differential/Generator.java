package dev.entente.integration.differential;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import dev.entente.dpll.Techniques;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one problem from a seed: its commands, and the options to run it under. */
final class Generator {
  /** How {@link Option#range} starts for an option with a few values. */
  private static final String ENUMERATED = "one of ";

  /** Flags that put many questions to a second solver at each step, and so get small problems. */
  private static final Set<String> PROBING = Set.of("check-contracts", "minimal-conflicts");

  /** Flags without which the search may enumerate assignments, in exponential time. */
  private static final Set<String> LEARNING =
      Set.of(Techniques.THEORY_BACKJUMPING.key(), Techniques.THEORY_LEARNING.key());

  /** Such a search gets small problems too, and may run out of this much work. */
  private static final String ENUMERATION_WORK = "2000000";

  /** Gdpll has no unit propagation, and may be as slow on a problem that is mostly Boolean. */
  private static final String GDPLL_WORK = "50000000";

  private final Logic logic;
  private final Dice dice;
  private final TermGenerator terms;
  private final boolean namesAssertions;
  private final List<Step> steps = new ArrayList<>();

  private Generator(Logic logic, Dice dice) {
    this.logic = logic;
    this.dice = dice;
    terms = new TermGenerator(logic, dice);
    namesAssertions = dice.chance(20);
  }

  /** The problem of a seed. The fixed settings take the place of those that it draws. */
  static Problem generate(
      long seed, Logic logic, SolverFactory factory, Map<String, String> fixed) {
    Generator generator = new Generator(logic, new Dice(seed));
    Map<String, String> settings = generator.settings(factory);
    settings.putAll(fixed);
    boolean enumerates = LEARNING.stream().anyMatch(key -> "false".equals(settings.get(key)));
    if (enumerates) {
      settings.putIfAbsent(SolverOptions.WORK_LIMIT.key(), ENUMERATION_WORK);
    } else if ("gdpll".equals(settings.get(SolverOptions.ENGINE.key()))) {
      settings.putIfAbsent(SolverOptions.WORK_LIMIT.key(), GDPLL_WORK);
    }
    generator.addSteps(
        enumerates || PROBING.stream().anyMatch(key -> "true".equals(settings.get(key))));
    return new Problem(logic, generator.steps, settings);
  }

  private void addSteps(boolean small) {
    int clauses = logic.hasArrays() ? dice.between(10, 34) : dice.between(14, 48);
    clauses = small ? dice.between(4, logic.hasArrays() ? 6 : 12) : clauses;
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
      if (rounds > 1 && dice.chance(55)) {
        steps.add(new Step(Step.Kind.POP, List.of(), dice.chance(80) ? 1 : 2));
      }
    }
  }

  private void assertSome(int count) {
    for (int i = 0; i < count; i++) {
      Expr formula =
          dice.chance(logic.isMixed() ? 12 : 3) ? terms.formula(dice.below(3)) : clause();
      boolean named = namesAssertions && dice.chance(70);
      steps.add(Step.of(named ? Step.Kind.ASSERT_NAMED : Step.Kind.ASSERT, List.of(formula)));
    }
  }

  private Expr clause() {
    Supplier<Expr> disjunct = () -> terms.formula(dice.chance(15) ? dice.between(1, 3) : 0);
    return Expr.of(
        "or", Type.BOOL, dice.several(2, logic.isMixed() || dice.chance(50) ? 2 : 3, disjunct));
  }

  private void check() {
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

  /** Draws from every installed option that has a few values, so a new one is tested unasked. */
  private Map<String, String> settings(SolverFactory factory) {
    Map<String, String> settings = new TreeMap<>();
    if (dice.chance(35)) {
      return settings;
    }
    settings.put(Options.SEED.key(), String.valueOf(dice.below(1000)));
    for (Option<?> option : factory.options()) {
      String range = option.range();
      if (range.startsWith(ENUMERATED) && dice.chance(PROBING.contains(option.key()) ? 15 : 35)) {
        settings.put(option.key(), dice.pick(range.substring(ENUMERATED.length()).split(", ")));
      }
    }
    settings.remove(SolverOptions.CHECK_MODEL.key());
    if (dice.chance(20)) {
      Stream<String> names = factory.theories().stream().map(Theory::name);
      String withoutDl = names.filter(name -> !name.equals("dl")).collect(Collectors.joining(","));
      settings.put(SolverOptions.THEORIES.key(), withoutDl);
    }
    if (dice.chance(30)) {
      settings.put(SolverOptions.CHAIN.key(), chain(factory.theories()));
    }
    drawEngine(settings);
    return settings;
  }

  /**
   * Names gdpll where it applies, or makes the turns of auto so short that the engines alternate.
   */
  private void drawEngine(Map<String, String> settings) {
    if (logic.suitsGdpll() && dice.chance(25)) {
      settings.put(SolverOptions.ENGINE.key(), "gdpll");
    } else if (dice.chance(60)) {
      settings.put("auto.first-turn", String.valueOf(1 << dice.below(11)));
    }
  }

  /** Draws a last link, and then goes back through the theories that each link includes. */
  private String chain(List<Theory> theories) {
    List<Theory> ends = theories.stream().filter(end -> !end.signatures().isEmpty()).toList();
    Deque<Theory> links = new ArrayDeque<>(List.of(dice.pick(ends)));
    for (int i = theories.size() - 1; i >= 0; i--) {
      if (links.getFirst().includes(theories.get(i)) && dice.chance(75)) {
        links.addFirst(theories.get(i));
      }
    }
    for (Theory weakest : theories) {
      if (links.getFirst().includes(weakest) && dice.chance(50)) {
        links.addFirst(weakest);
      }
    }
    return links.stream().map(Theory::name).collect(Collectors.joining(","));
  }
}
