package dev.entente.api.contract;

import dev.entente.api.EntenteException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.internal.ContractChecker;
import dev.entente.api.term.Symbol;
import dev.entente.api.theory.Theory;
import java.util.ServiceLoader;

/** The decorator that checks a theory against its contract while it runs. */
public final class Contracts {
  private Contracts() {}

  /**
   * The theory, with solvers that throw a {@link ContractException} as soon as they are seen to
   * break a {@link ContractClause}.
   *
   * <p>Each conflict set, explanation, lemma and deduction is put to a fresh solver of the theory,
   * and tried on small values. It is faulted only if the {@link Symbol#evaluate meanings} of its
   * symbols, other theories' included, confirm a counterexample. Lemmas over witnesses and {@link
   * dev.entente.api.theory.TheoryContext#newVariable variables} are faulted if there are values of
   * the other terms for which no values of those satisfy them.
   *
   * <p>Each model is evaluated too, as far as it does not depend on other theories. A partition to
   * which the solver has no {@link dev.entente.api.theory.CandidateModel#objections objections} is
   * put to a fresh solver. All this is slow, and a fault can go unnoticed.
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
