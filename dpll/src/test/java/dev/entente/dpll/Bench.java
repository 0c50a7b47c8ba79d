package dev.entente.dpll;

import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The surroundings of an engine under test. Atoms are the constants a0, a1, ... */
final class Bench extends PlainEnvironment implements EngineContext {
  private final LemmaClausifier clausifier;
  private final SearchPolicy policy;
  private final SearchListener listener;
  boolean stopped;
  final Engine engine;

  Bench(Theory theory, Options options, SearchPolicy policy, SearchListener listener) {
    super(options);
    this.policy = policy;
    this.listener = listener;
    engine = new Dpll().newEngine(theory, this);
    clausifier =
        new LemmaClausifier(theory, options) {
          @Override
          protected int newAtom(Term atom) {
            return engine.newAtom(atom);
          }

          @Override
          protected int newVariable(Term formula) {
            return engine.newVariable();
          }

          @Override
          protected void addClause(int... literals) {
            engine.addClause(literals);
          }
        };
  }

  /** Adds the unsatisfiable clauses that put one more pigeon than there are holes into holes. */
  Bench withPigeons(int holes) {
    int[][] sits = new int[holes + 1][];
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      sits[pigeon] = IntStream.generate(engine::newVariable).limit(holes).toArray();
      engine.addClause(sits[pigeon]);
      for (int i = 0; i < pigeon * holes; i++) {
        engine.addClause(
            Literals.negate(sits[pigeon][i % holes]), Literals.negate(sits[i / holes][i % holes]));
      }
    }
    return this;
  }

  static Term atom(int index) {
    return Terms.constant("a" + index, Sort.BOOL);
  }

  @Override
  public int literal(Term formula) {
    return formula.isVariable() ? clausifier.atom(formula) : clausifier.literal(formula);
  }

  @Override
  public List<int[]> clausify(Term lemma) {
    return clausifier.clausify(lemma);
  }

  @Override
  public <H> Optional<H> hook(Class<H> type) {
    return Stream.of(policy, listener).filter(type::isInstance).map(type::cast).findFirst();
  }

  @Override
  public boolean shouldStop() {
    return stopped;
  }
}
