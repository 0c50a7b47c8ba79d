package dev.entente.solver.pipeline;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.engine.Engine;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.proof.refutation.SearchLog;
import java.util.Optional;

/** An engine whose variables and input clauses are recorded for a proof. */
final class LoggedEngine implements Engine {
  private final Engine engine;
  private final SearchLog log;

  private LoggedEngine(Engine engine, SearchLog log) {
    this.engine = engine;
    this.log = log;
  }

  /**
   * Returns an interface, so that a run without proofs does not load this class to verify a call.
   */
  static Engine of(Engine engine, SearchLog log) {
    return new LoggedEngine(engine, log);
  }

  @Override
  public int newVariable() {
    int literal = engine.newVariable();
    log.addVariable(literal);
    return literal;
  }

  @Override
  public int newAtom(Term atom) {
    int literal = engine.newAtom(atom);
    log.setFormula(literal, atom);
    return literal;
  }

  @Override
  public void addClause(int... literals) {
    log.input(literals);
    engine.addClause(literals);
  }

  @Override
  public void setNeeded(int literal, boolean needed) {
    engine.setNeeded(literal, needed);
  }

  @Override
  public void setClauseExchange(ClauseExchange exchange) {
    engine.setClauseExchange(exchange);
  }

  @Override
  public Answer solve(int[] assumptions, long budget) {
    Answer answer = engine.solve(assumptions, budget);
    if (answer == Answer.UNSAT) {
      IntList negations = new IntList();
      for (int literal : engine.failedAssumptions()) {
        negations.add(Literals.negate(literal));
      }
      log.derived(negations);
    }
    return answer;
  }

  @Override
  public int[] failedAssumptions() {
    return engine.failedAssumptions();
  }

  @Override
  public boolean isTrue(int literal) {
    return engine.isTrue(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    engine.buildModel(model);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return engine.capability(type);
  }
}
