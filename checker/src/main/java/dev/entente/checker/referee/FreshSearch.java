package dev.entente.checker.referee;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides some formulas with a new solver of a theory, under an engine of its own. This is how the
 * {@link Referee} gets a second opinion on the solver that is being checked. Its work and
 * statistics are kept apart from that solver's.
 *
 * <p>No other theory runs, so other theories' atoms may take any truth value, and no values are
 * proposed for shared terms. The answer unsat is therefore as reliable as the theory, but a model
 * may be spurious, and must be evaluated before it is believed.
 */
final class FreshSearch implements EngineContext {
  /** The work after which the answer is unknown. */
  private static final long BUDGET = 200_000;

  /** Ends the search even for a solver that reports no work and makes no progress. */
  private static final long WORK_OF_A_POLL = 20;

  private final Options options;
  private final Environment outer;
  private final Map<Term, Integer> registered = new LinkedHashMap<>();
  private final QuestionClausifier clausifier;
  private final Engine engine;
  private long work;

  FreshSearch(Theory theory, EngineFactory engines, Options options, Environment outer) {
    this.options = options;
    this.outer = outer;
    clausifier = new EngineClausifier(theory);
    engine = engines.newEngine(theory, this);
  }

  Answer solve(List<Term> formulas) {
    for (Term formula : formulas) {
      engine.addClause(clausifier.literalOfQuestion(formula));
    }
    return engine.solve(new int[0], BUDGET);
  }

  /** After sat: the solver's model, unless it cannot build one without the other theories. */
  Optional<Model> model() {
    List<Term> assigned = new ArrayList<>();
    registered.forEach(
        (atom, literal) -> assigned.add(engine.isTrue(literal) ? atom : Terms.not(atom)));
    try {
      ModelBuilder builder = Formulas.builderWithBooleanArguments(assigned);
      engine.buildModel(builder);
      return Optional.of(builder.build());
    } catch (RuntimeException lacksValues) {
      return Optional.empty();
    }
  }

  @Override
  public int literal(Term formula) {
    return clausifier.literal(formula);
  }

  @Override
  public List<int[]> clausify(Term lemma) {
    return clausifier.clausify(lemma);
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Counter counter(String name) {
    return new Counter();
  }

  @Override
  public boolean shouldStop() {
    work += WORK_OF_A_POLL;
    return work > BUDGET || outer.shouldStop();
  }

  @Override
  public void spend(long units) {
    work += units;
  }

  @Override
  public long work() {
    return work;
  }

  private final class EngineClausifier extends QuestionClausifier {
    EngineClausifier(Theory theory) {
      super(theory, options);
    }

    @Override
    protected int newAtom(Term atom) {
      int literal = engine.newAtom(atom);
      registered.put(atom, literal);
      return literal;
    }

    @Override
    protected int newVariable(Term formula) {
      return engine.newVariable();
    }

    @Override
    protected void addClause(int... literals) {
      engine.addClause(literals);
    }
  }
}
