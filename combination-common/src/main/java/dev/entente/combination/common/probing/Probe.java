package dev.entente.combination.common.probing;

import dev.entente.api.Answer;
import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.internal.PrivateEngines;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.dpll.Dpll;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers trial questions of the form "are these literals consistent in the theory?", without
 * disturbing the main search. {@link ProbedSolver} builds full checks, deduction and minimal
 * conflict sets from such questions.
 *
 * <p>A probe is a small SMT solver: an extra solver of the theory, with an engine of its own. The
 * literals of a question are that engine's assumptions, so a question that extends the last one
 * costs only what it adds. The engine decides only the atoms of the theory's own case splits and
 * lemmas.
 */
final class Probe implements EngineContext, SearchPolicy {
  /** The probe never restarts while the theory has made at most this many atoms for case splits. */
  private static final int TOLERATED_SPLITS = 150;

  private static final int ASSUMPTIONS_PER_WORK = 32;

  private final Environment outer;
  private final Options options;
  private final Theory theory;
  private final @Nullable Outside outside;
  private final Abbreviations abbreviations = new Abbreviations();
  private final List<Term> shared = new ArrayList<>();
  private final BitSet splits = new BitSet();
  private ProbeTheory solver;
  private Engine engine;
  private Clausifier clausifier;

  private int[] lastQuestion = {};
  private long questionCount;

  /** How many assumptions are decided before the theory is first checked. */
  private int unchecked;

  private boolean stoppable = true;
  private boolean readsValues;
  private boolean isRepeatingQuestion;

  /**
   * The way to the other theories, which only a probe whose models are used needs.
   *
   * @param bridges takes what involves other theories
   * @param context has the values that they propose
   */
  record Outside(Bridges bridges, TheoryContext context) {}

  Probe(Theory theory, Environment outer, @Nullable Outside outside) {
    this.outer = outer;
    this.options = PrivateEngines.optionsFor(outer.options(), new Dpll());
    this.theory = theory;
    this.outside = outside;
    solver = new ProbeTheory(theory);
    clausifier = new Clausifier();
    engine = new Dpll().newEngine(solver, this);
  }

  void share(Term term) {
    shared.add(term);
    solver.share(term);
  }

  /**
   * Starts afresh if the splits of earlier questions outnumber the literals of the next, since
   * every answer has to assign them all.
   *
   * @return whether it did, so that the literals that it has given out are void
   */
  boolean restartIfCluttered(int literalCount) {
    if (splits.cardinality() <= TOLERATED_SPLITS + literalCount) {
      return false;
    }
    splits.clear();
    solver = new ProbeTheory(theory);
    clausifier = new Clausifier();
    engine = new Dpll().newEngine(solver, this);
    shared.forEach(solver::share);
    return true;
  }

  /** The probe's literal for an atom or its negation. */
  int literalOf(Term formula) {
    return formula.is(Core.NOT)
        ? Literals.negate(literalOf(formula.argument(0)))
        : clausifier.atom(formula);
  }

  /**
   * Decides two lists of literals together. The first is likely to come again with another second.
   *
   * @throws Undecided if the engine has to stop
   */
  boolean isConsistent(IntList base, IntList extra) {
    lastQuestion = Arrays.copyOf(base.toArray(), base.size() + extra.size());
    System.arraycopy(extra.toArray(), 0, lastQuestion, base.size(), extra.size());
    outer.spend(lastQuestion.length / ASSUMPTIONS_PER_WORK);
    unchecked = base.size();
    questionCount++;
    return solve();
  }

  /**
   * Has the theory check its last model again, and lets it read the other theories' values.
   *
   * @return whether the model stands
   */
  boolean confirmsModel() {
    solver.hasChanged = false;
    isRepeatingQuestion = true;
    try {
      return solve() && !solver.hasChanged;
    } finally {
      isRepeatingQuestion = false;
    }
  }

  private boolean solve() {
    Answer answer = engine.solve(lastQuestion, Engine.UNLIMITED);
    if (answer == Answer.UNKNOWN) {
      throw new Undecided();
    }
    return answer == Answer.SAT;
  }

  long questionCount() {
    return questionCount;
  }

  /** Whether the theory has ever asked for a value of another theory. */
  boolean readsValues() {
    return readsValues;
  }

  /** After an inconsistent list: the literals to blame. */
  IntList core() {
    IntList core = new IntList();
    for (int literal : engine.failedAssumptions()) {
      core.add(literal);
    }
    return core;
  }

  /** After a consistent list: fills in the theory's {@link CandidateModel}, if it offers one. */
  boolean partition(int[] classes) {
    Optional<CandidateModel> model = solver.capability(CandidateModel.class);
    model.ifPresent(candidate -> candidate.partition(classes));
    return model.isPresent();
  }

  /** After a consistent list: has the theory minimise an objective, if it can. */
  Optional<Infimum> minimise(Term objective) {
    return solver
        .capability(ObjectiveMinimisation.class)
        .flatMap(theory -> theory.minimise(objective));
  }

  void buildModel(ModelBuilder model) {
    engine.buildModel(model);
  }

  /** Whether later questions may be cut short. Building a model must not be. */
  void setStoppable(boolean stoppable) {
    this.stoppable = stoppable;
  }

  @Override
  public int literal(Term formula) {
    if (formula.is(Core.NOT)) {
      return Literals.negate(literal(formula.argument(0)));
    }
    int literal = clausifier.literal(formula);
    boolean isNew = !splits.get(Literals.variable(literal));
    splits.set(Literals.variable(literal));
    if (outside != null && !abbreviations.isPlainAtom(formula)) {
      outside.bridges().passBridgesOf(clausifier.rewritten(formula));
    } else if (outside != null && isNew) {
      outside.bridges().passIfBridge(formula);
    }
    return literal;
  }

  @Override
  public List<int[]> clausify(Term lemma) {
    if (outside != null) {
      outside.bridges().passIfBridging(clausifier.rewritten(lemma));
    }
    return clausifier.clausify(lemma);
  }

  /** The values belong to the last model, so they are withheld once the search has left it. */
  @Override
  public Optional<Term> valueProposedOutside(Term sharedTerm) {
    readsValues = true;
    Optional<Term> value =
        outside == null ? Optional.empty() : outside.context().proposedValue(sharedTerm);
    return isRepeatingQuestion && !solver.hasChanged ? value : Optional.empty();
  }

  @Override
  public int decide(SearchState state) {
    int literal =
        state.bestLiteral(variable -> splits.get(variable) || state.occursInClause(variable));
    return literal == Literals.NONE ? COMPLETE : literal;
  }

  @Override
  public boolean prunesEarly(SearchState state) {
    return state.level() >= unchecked;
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

  /** Makes the variables and clauses of the private engine. */
  private final class Clausifier extends LemmaClausifier {
    Clausifier() {
      super(theory, options);
    }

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
  }
}
