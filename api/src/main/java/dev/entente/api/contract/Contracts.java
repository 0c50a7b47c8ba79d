package dev.entente.api.contract;

import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Option;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import java.util.List;
import java.util.Set;

/** The decorator that watches a theory. */
public final class Contracts {
  private Contracts() {}

  /**
   * The theory, with solvers that throw a {@link ContractException} as soon as they are seen to
   * break a {@link Clause}.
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

  private record CheckedTheory(Theory base, EngineFactory engine) implements Theory {
    @Override
    public TheorySolver newSolver(TheoryContext context) {
      return new CheckedSolver(base, engine, context);
    }

    @Override
    public String name() {
      return base.name();
    }

    @Override
    public String description() {
      return base.description();
    }

    @Override
    public List<Option<?>> options() {
      return base.options();
    }

    @Override
    public int cost() {
      return base.cost();
    }

    @Override
    public List<Signature> signatures() {
      return base.signatures();
    }

    @Override
    public Set<Trait> traits() {
      return base.traits();
    }

    @Override
    public boolean covers(Term term) {
      return base.covers(term);
    }

    @Override
    public boolean bounds(Sort sort) {
      return base.bounds(sort);
    }

    @Override
    public Term encode(Term atom, Rewriter rewriter) {
      return base.encode(atom, rewriter);
    }

    @Override
    public List<Preprocessor> preprocessors() {
      return base.preprocessors();
    }
  }
}
