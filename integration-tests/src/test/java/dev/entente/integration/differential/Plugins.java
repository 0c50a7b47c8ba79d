package dev.entente.integration.differential;

import dev.entente.examples.arrangements.ArrangementsPlugin;
import dev.entente.integration.plugin.Delegation;
import dev.entente.integration.plugin.Delegation.Style;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Makes a case one for plugins: some of its symbols become those of the bridging theory {@link
 * Delegation}, and its combination may be the example that guesses arrangements.
 */
final class Plugins {
  static final SolverFactory FACTORY =
      Delegation.installedAnd(new Delegation(), new ArrangementsPlugin());

  private static final Set<String> NEVER_RENAMED = Set.of("true", "false", "const", "not", "or");
  private static final String COMBINATION = SolverOptions.COMBINATION.key();

  /** Renamed symbols multiply the shared terms, so a case may take very long. */
  private static final String WORK_LIMIT = "100000";

  private final Dice dice;

  /** The share of the symbols that are renamed. */
  private int percent;

  private final Map<Expr, Expr> renamed = new HashMap<>();

  private Plugins(Dice dice) {
    this.dice = dice;
  }

  /** Whether the case of a seed is one for plugins, if so many percent of all cases are. */
  static boolean areDrawn(long seed, int percent) {
    return new Dice(~seed).chance(percent);
  }

  /** The problem of a seed. The fixed settings take the place of those that it draws. */
  static Problem generate(long seed, Logic logic, Map<String, String> fixed, boolean optimises) {
    Plugins plugins = new Plugins(new Dice(-seed));
    Map<String, String> settings = new TreeMap<>(fixed);
    settings.putIfAbsent(COMBINATION, plugins.dice.pick(FACTORY.combinations()).name());
    settings.putIfAbsent(SolverOptions.ENGINE.key(), plugins.dice.pick("auto", "dpll"));
    settings.putIfAbsent(SolverOptions.WORK_LIMIT.key(), WORK_LIMIT);
    boolean isFast = settings.get(COMBINATION).equals("dtc");
    plugins.percent = plugins.dice.pick(isFast ? List.of(5, 15, 40, 100) : List.of(3, 6, 15));
    Problem plain = Generator.generate(seed, logic, FACTORY, settings, optimises);
    return plain.withSteps(plain.steps().stream().map(plugins::rename).toList());
  }

  private Step rename(Step step) {
    return new Step(step.kind(), step.formulas().stream().map(this::rename).toList(), step.count());
  }

  /** Equal terms are renamed alike, so that a {@code let} still finds what it binds. */
  private Expr rename(Expr term) {
    Expr result = renamed.get(term);
    if (result == null) {
      boolean changes =
          term.kind() == Expr.Kind.STANDARD
              && !NEVER_RENAMED.contains(term.head())
              && !term.head().startsWith("(_")
              && dice.chance(percent);
      String prefix = changes ? dice.pick(List.of(Style.values())).prefix() : "";
      List<Expr> arguments = term.arguments().stream().map(this::rename).toList();
      result = new Expr(term.kind(), prefix + term.head(), term.type(), arguments);
      renamed.put(term, result);
    }
    return result;
  }

  /** The formulas with their standard names, for an oracle. */
  static List<Expr> standard(List<Expr> formulas) {
    return formulas.stream().map(Plugins::standard).toList();
  }

  private static Expr standard(Expr term) {
    String head = term.head();
    for (Style style : Style.values()) {
      head = head.startsWith(style.prefix()) ? head.substring(style.prefix().length()) : head;
    }
    return new Expr(term.kind(), head, term.type(), standard(term.arguments()));
  }
}
