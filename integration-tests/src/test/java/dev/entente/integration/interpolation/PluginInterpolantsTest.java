package dev.entente.integration.interpolation;

import static dev.entente.integration.interpolation.InterpolantCheck.INTERPOLATING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.integration.examples.Examples;
import dev.entente.smtlib.Parser;
import dev.entente.solver.InterpolationTree;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example of partial orders has an interpolator, and that of sets has none. */
class PluginInterpolantsTest {
  private static final int CASES = Integer.getInteger("cases", 15);
  private static final List<String> LOCALS = List.of("a", "b", "c");

  private final Parser parser = new Parser(Examples.FACTORY.signatures());

  PluginInterpolantsTest() {
    parser.formulas("(declare-sort U 0) (declare-fun f (U) U) (declare-fun cost (U) Int)");
    Stream.of("a", "b", "c", "x", "y")
        .forEach(name -> parser.formulas("(declare-const " + name + " U)"));
  }

  private InterpolantCheck refuted(Options options, String... parts) {
    InterpolantCheck check =
        new InterpolantCheck(
            Examples.FACTORY, options, Stream.of(parts).map(parser::term).toList());
    assertThat(check.solver.check()).isEqualTo(Answer.UNSAT);
    return check;
  }

  @Test
  void aPathIsCutAtItsSharedTerms() {
    InterpolantCheck check =
        refuted(
            INTERPOLATING, "(and (below x a) (below a y))", "(and (below y b) (not (below x b)))");

    assertThat(check.confirmed(check.sequence())).containsExactly(parser.term("(below x y)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtc", "no", "dtc-strategy1", "dtc-basic"})
  void aPluginMayDeduceAnEqualityBetweenLocalTerms(String combination) {
    InterpolantCheck check =
        refuted(
            INTERPOLATING.with(SolverOptions.COMBINATION, combination),
            "(and (below y a) (below a x) (< (cost a) 0))",
            "(and (below x b) (below b y) (> (cost b) 0))");

    assertThat(check.confirmed(check.sequence()).toString()).contains("(cost ", "(below ");
  }

  @Test
  void randomOrdersWithFunctionsGetTreeInterpolants() {
    InterpolationTree fork =
        InterpolationTree.of("2")
            .withChildren(InterpolationTree.of("0"), InterpolationTree.of("1"));
    SplittableRandom random = new SplittableRandom(0);
    int mixed = 0;
    for (int refuted = 0; refuted < CASES; ) {
      List<Term> parts = LOCALS.stream().map(local -> randomPart(local, random)).toList();
      InterpolantCheck check = new InterpolantCheck(Examples.FACTORY, INTERPOLATING, parts);
      if (check.solver.check() == Answer.UNSAT) {
        List.of(check.sequence(), fork).forEach(check::confirmed);
        refuted++;
        mixed += check.statistic("interpolation.mixed_resolutions") > 0 ? 1 : 0;
      }
    }
    assertThat(mixed).isPositive();
  }

  /** Puts a local constant between shared terms, and says something of its image. */
  private Term randomPart(String local, SplittableRandom random) {
    List<String> shared = List.of("x", "y", "x", "y", "(f x)");
    List<Term> literals = new ArrayList<>();
    for (String pattern : List.of("(below L S)", "(below S L)", "(below (f L) S)")) {
      String other = shared.get(random.nextInt(shared.size()));
      literals.add(parser.term(pattern.replace("L", local).replace("S", other)));
    }
    if (random.nextBoolean()) {
      literals.set(2, Terms.not(literals.get(2)));
    }
    return Terms.and(literals);
  }

  @Test
  void aPluginThatGivesTooFewInterpolantsOrALocalSymbolIsNamed() {
    assertThatThrownBy(() -> interpolateWith(conflict -> Optional.of(List.of())))
        .hasMessage("the theory partial-order gave 0 interpolants for 2 parts");
    assertThatThrownBy(
            () ->
                interpolateWith(conflict -> Optional.of(List.of(Terms.and(conflict.literals(0))))))
        .hasMessageStartingWith("the theory partial-order gave an interpolant with a local symbol");
  }

  private void interpolateWith(Interpolator faulty) {
    Theory order =
        Examples.FACTORY.theories().stream()
            .filter(theory -> theory.name().equals("partial-order"))
            .findAny()
            .orElseThrow();
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(
                new ForwardingTheory(order) {
                  @Override
                  public Optional<Interpolator> interpolator() {
                    return Optional.of(faulty);
                  }

                  @Override
                  public TheorySolver newSolver(TheoryContext context) {
                    return order.newSolver(context);
                  }
                });
          }
        };
    List<Plugin> plugins = new ArrayList<>(List.of(plugin));
    ServiceLoader.load(Plugin.class).forEach(plugins::add);
    Solver solver = SolverFactory.of(plugins.toArray(Plugin[]::new)).newSolver(INTERPOLATING);
    solver.add("A", parser.term("(and (below x a) (below a y))"));
    solver.add("B", parser.term("(and (below y b) (not (below x b)))")).check();
    solver.interpolants(List.of(List.of("A"), List.of("B")));
  }

  @Test
  void aPluginWithoutAnInterpolatorIsNamed() {
    parser.formulas(
        "(declare-const s (Set U)) (declare-const t (Set U)) (declare-const u (Set U))");
    InterpolantCheck check =
        refuted(
            INTERPOLATING,
            "(and (set.subset t s) (set.subset s u))",
            "(and (set.member b t) (not (set.member b u)))");

    assertThatThrownBy(() -> check.solver.interpolants(check.sequence()))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessage("the theory sets cannot interpolate");
  }
}
