package dev.entente.testsupport;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Stands in for the engine, so that a test can run one theory solver by hand. The test assumes
 * literals, checks and backtracks. The driver keeps the trail, and records the solver's conflict
 * sets, propagations and lemmas. It makes no decision, and does not propagate through lemmas.
 *
 * <pre>{@code
 * TheoryDriver<TheorySolver> driver = TheoryDriver.of(new LraTheory());
 * int below = driver.assume(lt(x, y));
 * int above = driver.assume(lt(y, x));
 * assertThat(driver.check(Effort.PARTIAL)).isEqualTo(Verdict.CONFLICT);
 * assertThat(driver.conflictSet()).containsExactlyInAnyOrder(below, above);
 * }</pre>
 *
 * @param <S> the solver's class, for tests that look inside the solver
 */
public class TheoryDriver<S extends TheorySolver> extends PlainEnvironment
    implements TheoryContext {
  /** The formula of each Boolean variable. */
  private final List<Term> formulas = new ArrayList<>();

  /** The variables that are the theory's atoms. The solver is not told of the others. */
  private final BitSet atoms = new BitSet();

  private final List<Integer> trail = new ArrayList<>();
  private final BitSet trueLiterals = new BitSet();
  private final LevelStack trailLevels = new LevelStack();
  private final UndoTrail undoTrail = new UndoTrail();
  private final List<Integer> conflictSet = new ArrayList<>();
  private final Map<Integer, Integer> propagations = new LinkedHashMap<>();
  private final List<List<Integer>> lemmas = new ArrayList<>();
  private final List<List<Integer>> hints = new ArrayList<>();
  private final LemmaClausifier clausifier;
  private final S solver;

  /** How many of the variables, and how much of the trail, the solver has been told of. */
  private int variablesTold;

  private int literalsTold;
  private boolean stopping;

  /** Runs a solver that the test constructs. The theory says which atoms are that solver's. */
  public TheoryDriver(Theory theory, Options options, Function<TheoryContext, S> newSolver) {
    super(options);
    clausifier = new Clausifier(theory, options);
    solver = newSolver.apply(this);
  }

  /** Runs the theory's own solver, with the default options. */
  public static TheoryDriver<TheorySolver> of(Theory theory) {
    return of(theory, Options.DEFAULTS);
  }

  /** Runs the theory's own solver. */
  public static TheoryDriver<TheorySolver> of(Theory theory, Options options) {
    return new TheoryDriver<>(theory, options, theory::newSolver);
  }

  // What the test does.

  /** Makes an atom known to the solver at once, and returns its literal. */
  public int register(Term atom) {
    int literal = literal(atom);
    registerNewAtoms();
    return literal;
  }

  /** Makes an atom or a negated atom true, and returns its literal. */
  public int assume(Term formula) {
    return assume(register(formula));
  }

  /** Makes a literal true, unless it already is. The solver is told at the next check. */
  public int assume(int literal) {
    if (isTrue(Literals.negate(literal))) {
      throw new IllegalArgumentException(formula(literal) + " is already false");
    }
    if (!isTrue(literal)) {
      trueLiterals.set(literal);
      trail.add(literal);
    }
    return literal;
  }

  /** Checks, and checks again for as long as the solver adds propagations or atoms. */
  public Verdict check(Effort effort) {
    Verdict verdict;
    do {
      verdict = checkOnce(effort);
    } while (verdict == Verdict.CONSISTENT && !solverIsUpToDate());
    return verdict;
  }

  /** Tells the solver of all new atoms and literals, and has it check them once. */
  public Verdict checkOnce(Effort effort) {
    registerNewAtoms();
    while (literalsTold < trail.size()) {
      int literal = trail.get(literalsTold++);
      if (atoms.get(Literals.variable(literal))) {
        solver.assume(literal);
      }
    }
    return solver.check(effort);
  }

  /** Opens a level. As in an engine, every literal must have been checked first. */
  public void pushLevel() {
    if (literalsTold < trail.size()) {
      throw new IllegalStateException("check the new literals before opening a level");
    }
    trailLevels.push(trail.size());
    undoTrail.pushLevel();
    solver.pushLevel();
  }

  /** Undoes the levels above the given one. */
  public void backtrackTo(int level) {
    literalsTold = trailLevels.popTo(level);
    while (trail.size() > literalsTold) {
      int literal = trail.remove(trail.size() - 1);
      trueLiterals.clear(literal);
      propagations.remove(literal);
    }
    undoTrail.backtrackTo(level);
    solver.backtrackTo(level);
  }

  /** Sets what {@link #shouldStop} answers. */
  public void setStopping(boolean stopping) {
    this.stopping = stopping;
  }

  // What the test reads.

  /** The solver under test. */
  public S solver() {
    return solver;
  }

  /** The number of open levels. */
  public int level() {
    return trailLevels.level();
  }

  /** The true literals, assumed or propagated, the oldest first. */
  public List<Integer> trail() {
    return List.copyOf(trail);
  }

  /** The atoms of the theory, the oldest first. */
  public List<Term> atoms() {
    return atoms.stream().mapToObj(formulas::get).toList();
  }

  /** The literals of the latest conflict set. */
  public List<Integer> conflictSet() {
    return List.copyOf(conflictSet);
  }

  /**
   * The propagated literals that have not been undone. Each is mapped to the length of the trail
   * that the solver knew at the time, within which its explanation must lie.
   */
  public Map<Integer, Integer> propagations() {
    return new LinkedHashMap<>(propagations);
  }

  /** The solver's reasons for a literal that it has propagated, in a new list. */
  public List<Integer> explain(int literal) {
    List<Integer> reasons = new ArrayList<>();
    solver.explain(literal, reasons::add);
    return reasons;
  }

  /** The clauses of all lemmas so far, with those that define the connectives in them. */
  public List<List<Integer>> lemmas() {
    return List.copyOf(lemmas);
  }

  /** The clauses of all hints so far. */
  public List<List<Integer>> hints() {
    return List.copyOf(hints);
  }

  /** The solver's model, after a consistent full check. */
  public Model model() {
    ModelBuilder builder = new ModelBuilder();
    solver.buildModel(builder);
    return builder.build();
  }

  /** What a literal says. The sides of an equality may have been swapped. */
  public Term formula(int literal) {
    Term formula = formulas.get(Literals.variable(literal));
    return Literals.isPositive(literal) ? formula : Terms.not(formula);
  }

  /** What each of the literals says. */
  public List<Term> formulas(List<Integer> literals) {
    return literals.stream().map(this::formula).toList();
  }

  // What the solver calls.

  @Override
  public LiteralSink conflict() {
    conflictSet.clear();
    return conflictSet::add;
  }

  @Override
  public boolean propagate(int literal) {
    if (isAssigned(literal)) {
      return false;
    }
    propagations.put(assume(literal), literalsTold);
    return true;
  }

  @Override
  public boolean isTrue(int literal) {
    return trueLiterals.get(literal);
  }

  @Override
  public int literal(Term formula) {
    return clausifier.literal(formula);
  }

  @Override
  public void lemma(Term formula) {
    clausifier.clausify(formula).forEach(this::lemma);
  }

  @Override
  public void lemma(int... literals) {
    lemmas.add(Arrays.stream(literals).boxed().toList());
  }

  @Override
  public void hint(int... literals) {
    hints.add(Arrays.stream(literals).boxed().toList());
  }

  @Override
  public void onBacktrack(Runnable action) {
    undoTrail.add(action);
  }

  @Override
  public boolean shouldStop() {
    return stopping;
  }

  private boolean solverIsUpToDate() {
    return variablesTold == formulas.size() && literalsTold == trail.size();
  }

  private void registerNewAtoms() {
    while (variablesTold < formulas.size()) {
      int variable = variablesTold++;
      if (atoms.get(variable)) {
        solver.register(formulas.get(variable), Literals.positive(variable));
      }
    }
  }

  /** Numbers the variables in the order in which they are first asked for. */
  private final class Clausifier extends LemmaClausifier {
    Clausifier(Theory theory, Options options) {
      super(theory, options);
    }

    @Override
    protected int newAtom(Term atom) {
      atoms.set(formulas.size());
      return newVariable(atom);
    }

    @Override
    protected int newVariable(Term formula) {
      formulas.add(formula);
      return Literals.positive(formulas.size() - 1);
    }

    @Override
    protected void addClause(int... literals) {
      lemmas.add(Arrays.stream(literals).boxed().toList());
    }
  }
}
