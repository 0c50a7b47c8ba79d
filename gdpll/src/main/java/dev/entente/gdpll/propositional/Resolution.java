package dev.entente.gdpll.propositional;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.gdpll.search.Calculus;
import dev.entente.gdpll.search.Clause;
import dev.entente.gdpll.search.ClauseBuilder;
import dev.entente.gdpll.search.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The search's rules for Boolean variables. To make a false clause true, it flips the variable. If
 * one clause needs the variable to be true and another needs it to be false, no value will do, and
 * it deduces their resolvent: {@code C or p} and {@code D or not p} give {@code C or D}.
 */
public final class Resolution implements Calculus {
  private final Environment environment;
  private final Counter resolutions;
  private final ClauseBuilder resolvent = new ClauseBuilder();
  private final List<Proposition> propositions = new ArrayList<>();
  private @Nullable Clause againstPresent;
  private @Nullable Clause againstFlipped;

  /** A calculus without variables. */
  public Resolution(Environment environment) {
    this.environment = environment;
    resolutions = environment.counter("gdpll.resolutions");
  }

  /** Makes a variable. */
  public Proposition newProposition() {
    Proposition proposition = new Proposition(this, propositions.size());
    propositions.add(proposition);
    return proposition;
  }

  /** The variables, by their ids. */
  public List<Proposition> propositions() {
    return Collections.unmodifiableList(propositions);
  }

  @Override
  public boolean mutate(Variable variable, List<Clause> open) {
    Proposition proposition = (Proposition) variable;
    againstPresent = null;
    againstFlipped = null;
    for (int i = 0; i < open.size(); i++) {
      Clause clause = open.get(i);
      boolean tautology = clause.size() - clause.sides() > 1;
      if (tautology) {
        continue;
      }
      if (clause.literal(clause.sides()).holds()) {
        againstFlipped = better(clause, againstFlipped);
      } else {
        againstPresent = better(clause, againstPresent);
      }
    }
    if (againstFlipped == null) {
      proposition.set(!proposition.value());
    }
    return againstFlipped == null;
  }

  private static Clause better(Clause clause, @Nullable Clause best) {
    return best == null || clause.isBetterPremiseThan(best) ? clause : best;
  }

  @Override
  public Clause deduce() {
    resolutions.increment();
    Clause one = Objects.requireNonNull(againstPresent);
    environment.spend(resolvent.startWithSides(one, Objects.requireNonNull(againstFlipped)));
    return resolvent.toClause();
  }
}
