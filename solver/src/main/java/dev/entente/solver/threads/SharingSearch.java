package dev.entente.solver.threads;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.solver.clausifying.PublicFormulas;
import dev.entente.solver.pipeline.Check;
import dev.entente.solver.pipeline.SearchStep;
import java.util.List;

/**
 * One thread's search in a race, which shares its short learned clauses with the other threads, as
 * in ManySAT (Hamadi, Jabbour and Sais).
 *
 * <p>Each thread numbers its variables in its own way, so a clause travels as {@link PublicFormulas
 * public formulas}. A thread imports a clause only if it has a literal for each of them already.
 *
 * <p>Invariant: a shared clause holds in every model of the permanent assertions, so it stays true
 * after any pop. A clause that depends on a scope or on a tracked assertion holds a guard, and is
 * not exported. A pipeline that has excluded models, as symmetry breaking does, shares nothing.
 */
final class SharingSearch implements SearchStep {
  /** The most literals in a shared clause. */
  private static final int MAX_SIZE = 8;

  private final ClausePool.Member pool;
  private final Environment environment;

  SharingSearch(ClausePool pool, Environment environment) {
    this.pool = pool.join();
    this.environment = environment;
  }

  @Override
  public Answer run(Check check) {
    if (check.excludesModels()) {
      return check.solve();
    }
    check.connect(new Translation(check.publicFormulas()));
    try {
      return check.solve();
    } finally {
      check.connect(ClauseExchange.NONE);
    }
  }

  private final class Translation implements ClauseExchange {
    private final PublicFormulas formulas;
    private final Counter exported = environment.counter("solver.exported_clauses");
    private final Counter imported = environment.counter("solver.imported_clauses");

    Translation(PublicFormulas formulas) {
      this.formulas = formulas;
    }

    @Override
    public void exportClause(IntList clause) {
      List<Term> disjuncts = clause.size() > MAX_SIZE ? null : formulas.formulas(clause);
      if (disjuncts != null) {
        exported.increment();
        pool.add(disjuncts);
      }
    }

    @Override
    public boolean importClause(IntList clause) {
      for (List<Term> disjuncts = pool.poll(); disjuncts != null; disjuncts = pool.poll()) {
        for (Term formula : disjuncts) {
          clause.add(formulas.literal(formula));
        }
        if (!clause.contains(Literals.NONE)) {
          imported.increment();
          return true;
        }
        clause.clear();
      }
      return false;
    }
  }
}
