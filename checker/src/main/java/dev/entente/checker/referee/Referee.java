package dev.entente.checker.referee;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.internal.PrivateEngines;
import dev.entente.api.kit.Atoms;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Gives a second opinion on conjunctions of literals, from solvers that have no history. */
public final class Referee {
  /** The work after which a question is left open. */
  private static final long BUDGET = 200_000;

  /** Ends the question even for a solver that reports no work and makes no progress. */
  private static final long WORK_OF_A_POLL = 20;

  private static final int RANDOM_VALUATIONS = 24;

  private final Theory theory;
  private final EngineFactory engines;
  private final Environment outer;
  private final Options options;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Set<Set<Term>> withoutModel = new HashSet<>();

  /** A referee whose solvers are the theory's, under engines of the given kind. */
  public Referee(Theory theory, EngineFactory engines, Environment outer) {
    this.theory = theory;
    this.engines = engines;
    this.outer = outer;
    this.options = PrivateEngines.optionsFor(outer.options(), engines);
  }

  /** Whether values are found under which the literals evaluate to true. */
  public boolean findsModel(List<Term> literals) {
    if (withoutModel.contains(Set.copyOf(literals))) {
      return false;
    }
    for (int i = 0; i < RANDOM_VALUATIONS; i++) {
      if (Valuation.random(theory, random).falsified(literals).isEmpty()) {
        return true;
      }
    }
    if (ask(literals) == Answer.SAT) {
      return true;
    }
    withoutModel.add(Set.copyOf(literals));
    return false;
  }

  /** What a fresh solver answers. A model that fails leaves the question open. */
  public Answer ask(List<Term> literals) {
    Trial trial = new Trial();
    for (Term literal : literals) {
      int positive = trial.literal(Valuation.atomOf(literal));
      trial.engine.addClause(Literals.negateUnless(!literal.is(Core.NOT), positive));
    }
    Answer answer = trial.engine.solve(new int[0], BUDGET);
    return answer != Answer.SAT || trial.satisfies(literals) ? answer : Answer.UNKNOWN;
  }

  /** One question. Its work and statistics stay out of the watched solver's. */
  private final class Trial implements EngineContext {
    private final Map<Term, Integer> atoms = new LinkedHashMap<>();
    private long work;
    private final Engine engine = engines.newEngine(theory, this);

    boolean satisfies(List<Term> literals) {
      List<Term> assigned = new ArrayList<>();
      atoms.forEach(
          (atom, literal) -> assigned.add(engine.isTrue(literal) ? atom : Terms.not(atom)));
      try {
        return Valuation.described(theory, assigned, engine::buildModel)
            .falsified(literals)
            .isEmpty();
      } catch (IllegalStateException twoValues) {
        return false;
      }
    }

    @Override
    public int literal(Term atom) {
      return atoms.computeIfAbsent(Atoms.oriented(atom), oriented -> engine.newAtom(oriented));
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
  }
}
