package dev.entente.gdpll;

import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.term.Signatures;
import dev.entente.api.theory.Theory;
import java.util.List;

/**
 * The engine {@code gdpll}, generalized DPLL. It searches over the values of numeric variables
 * rather than over the truth values of atoms. So it decides arithmetic by itself, and uses no
 * theory's solver. {@link ValueEngine} does the work.
 */
final class Gdpll implements EngineFactory {
  private static final int COST = 50;

  @Override
  public String name() {
    return "gdpll";
  }

  @Override
  public String description() {
    return "search over values, for linear real arithmetic and integer difference logic";
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public boolean assists(Theory theory) {
    return theory.signatures().equals(List.of(Signatures.ARITHMETIC));
  }

  @Override
  public Engine newEngine(Theory theory, EngineContext context) {
    return new ValueEngine(context);
  }
}
