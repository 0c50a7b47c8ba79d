package dev.entente.combination.common.probing;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.internal.PrivateEngines;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermMap;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.dpll.Dpll;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A scratch solver of a theory under a private engine, which answers whether a list of literals is
 * consistent. The literals are the engine's assumptions, so a list that extends the last one costs
 * only what it adds. The engine decides only the atoms of the theory's own splits.
 */
final class Probe implements EngineContext, SearchPolicy, IntPredicate {
  /** So many atoms of the theory's own are always tolerated. */
  private static final int TOLERATED_SPLITS = 150;

  private static final int ASSUMPTIONS_PER_WORK = 32;

  private final Environment outer;
  private final Options options;
  private final Theory theory;
  private final List<Term> shared = new ArrayList<>();
  private TermMap<Integer> literals = new TermMap<>();
  private final BitSet splits = new BitSet();
  private final FiniteSorts finiteSorts;
  private Scratch scratch;
  private Engine engine;
  private @Nullable SearchState state;
  private int unchecked;
  private boolean stoppable = true;

  Probe(Theory theory, Environment outer) {
    this.outer = outer;
    this.options = PrivateEngines.optionsFor(outer.options(), new Dpll());
    this.theory = theory;
    finiteSorts = new FiniteSorts(theory);
    scratch = new Scratch(theory, finiteSorts);
    engine = new Dpll().newEngine(scratch, this);
  }

  FiniteSorts finiteSorts() {
    return finiteSorts;
  }

  void share(Term term) {
    shared.add(term);
    scratch.share(term);
  }

  /**
   * Starts afresh if the splits of earlier questions outnumber the literals of this one, since
   * every answer has to assign them all. Tells whether it did: then its literals are void.
   */
  boolean shedSplits(int asked) {
    if (splits.cardinality() <= TOLERATED_SPLITS + asked || finiteSorts.areConfined()) {
      return false;
    }
    literals = new TermMap<>();
    splits.clear();
    scratch = new Scratch(theory, finiteSorts);
    engine = new Dpll().newEngine(scratch, this);
    shared.forEach(scratch::share);
    return true;
  }

  /** The probe's literal for an atom or its negation. */
  int literalOf(Term formula) {
    if (formula.is(Core.NOT)) {
      return Literals.negate(literalOf(formula.argument(0)));
    }
    Term atom = Atoms.oriented(formula);
    Integer literal = literals.get(atom);
    if (literal == null) {
      literal = engine.newAtom(atom);
      literals.put(atom, literal);
    }
    return literal;
  }

  /**
   * Decides two lists of literals together. The first is likely to come again with another second.
   */
  boolean isConsistent(IntList base, IntList extra) {
    int[] assumptions = Arrays.copyOf(base.toArray(), base.size() + extra.size());
    System.arraycopy(extra.toArray(), 0, assumptions, base.size(), extra.size());
    outer.spend(assumptions.length / ASSUMPTIONS_PER_WORK);
    unchecked = base.size();
    Answer answer = engine.solve(assumptions, Engine.UNLIMITED);
    if (answer == Answer.UNKNOWN) {
      throw new Undecided();
    }
    return answer == Answer.SAT;
  }

  /** After an inconsistent list: the literals to blame. */
  IntList core() {
    IntList core = new IntList();
    for (int literal : engine.failedAssumptions()) {
      core.add(literal);
    }
    return core;
  }

  /**
   * After a consistent list: the partition of the shared terms in the model, if the theory tells.
   */
  boolean partition(int[] classes) {
    Optional<CandidateModel> model = scratch.capability(CandidateModel.class);
    model.ifPresent(candidate -> candidate.partition(classes));
    return model.isPresent();
  }

  void buildModel(ModelBuilder model) {
    engine.buildModel(model);
  }

  /** Whether later questions may be cut short. Building a model must not be. */
  void setStoppable(boolean stoppable) {
    this.stoppable = stoppable;
  }

  @Override
  public int literal(Term atom) {
    int literal = literalOf(atom);
    splits.set(Literals.variable(literal));
    finiteSorts.split(atom);
    return literal;
  }

  @Override
  public int decide(SearchState current) {
    state = current;
    int literal = current.bestLiteral(this);
    return literal == Literals.NONE ? COMPLETE : literal;
  }

  /** Whether a variable needs a value. */
  @Override
  public boolean test(int variable) {
    return splits.get(variable) || Objects.requireNonNull(state).occursInClause(variable);
  }

  @Override
  public boolean prunesEarly(SearchState current) {
    return current.level() >= unchecked;
  }

  @Override
  public <H> Optional<H> hook(Class<H> type) {
    return type == SearchPolicy.class ? Optional.of(type.cast(this)) : Optional.empty();
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Counter counter(String name) {
    return outer.counter("probe." + name);
  }

  @Override
  public boolean shouldStop() {
    return stoppable && outer.shouldStop();
  }

  @Override
  public void spend(long units) {
    outer.spend(units);
  }

  @Override
  public long work() {
    return outer.work();
  }
}
