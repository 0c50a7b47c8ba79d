package dev.entente.api.contract;

import dev.entente.api.EntenteException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.internal.ContractChecker;
import dev.entente.api.term.Symbol;
import dev.entente.api.theory.Theory;
import java.util.ServiceLoader;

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
   * @throws EntenteException if the artifact {@code entente-checker} is missing; {@code
   *     entente-dpll}, {@code entente-solver} and {@code entente-testkit} each bring it along
   */
  public static Theory checked(Theory theory, EngineFactory engine) {
    return ServiceLoader.load(ContractChecker.class, Contracts.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new EntenteException("checking contracts needs the artifact entente-checker"))
        .checked(theory, engine);
  }
}
