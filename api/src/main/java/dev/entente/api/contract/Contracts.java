package dev.entente.api.contract;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Symbol;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;

/** The decorator that watches a theory. */
public final class Contracts {
  private Contracts() {}

  /**
   * The theory, with solvers that throw a {@link ContractException} as soon as they are seen to
   * break a {@link ContractClause}.
   *
   * <p>Each conflict set, explanation, lemma and deduction is put to a fresh solver of the theory,
   * and tried on small values. It is faulted only if the {@link Symbol#evaluate symbols' own
   * meanings} confirm a counterexample. Each model is evaluated in the same way. All this is slow,
   * and a fault can go unnoticed: lemmas that define a witness are taken on trust.
   *
   * @param engine makes the case splits of the fresh solvers
   */
  public static Theory checked(Theory theory, EngineFactory engine) {
    return new CheckedTheory(theory, engine);
  }

  private static final class CheckedTheory extends ForwardingTheory {
    private final EngineFactory engine;

    CheckedTheory(Theory base, EngineFactory engine) {
      super(base);
      this.engine = engine;
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      return new CheckedSolver(base(), engine, context);
    }
  }
}
