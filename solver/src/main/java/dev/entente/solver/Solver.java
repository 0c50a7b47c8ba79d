package dev.entente.solver;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signature;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import dev.entente.api.theory.Theory;
import dev.entente.proof.Proof;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.enumeration.Enumeration;
import dev.entente.solver.interpolation.Parts;
import dev.entente.solver.logging.SavedSolver;
import dev.entente.solver.logging.ScriptLog;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.pipeline.Worker;
import dev.entente.solver.threads.Workers;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stack of assertions, and the means to decide whether they can all hold.
 *
 * <pre>{@code
 * Term x = Terms.constant("x", Sort.INT);
 * Solver solver = SolverFactory.discover().newSolver();
 * solver.add(Terms.gt(x, Terms.integer(2)));
 * if (solver.check() == Answer.SAT) {
 *   System.out.println(solver.model().evaluate(x));
 * }
 * }</pre>
 *
 * <p>A solver is for one thread at a time, except for {@link #interrupt} and stop requests.
 * Different solvers are independent, and may share terms. The results of a check can be read until
 * the assertions change. What runs inside a check, such as a hook, gets an {@link
 * IllegalStateException} if it tries to change the solver or to start another check.
 */
public final class Solver {
  private final AssertionStack stack = new AssertionStack();
  private final Workers workers;
  private final List<Signature> signatures;
  private @Nullable Answer answer;
  private @Nullable ScriptLog log;
  private boolean checking;

  Solver(Catalogue catalogue, Options options) {
    workers = new Workers(catalogue, options, stack);
    signatures = catalogue.signatures;
  }

  /**
   * Asserts a formula, until its scope is popped.
   *
   * @throws SortException if the term is not a formula
   * @throws UnsupportedFeatureException if the theories cannot decide it; nothing has changed then
   */
  public Solver add(Term formula) {
    return add(new Assertion(formula, null, scopes(), ""));
  }

  /**
   * Asserts a formula, and tracks it under a name for {@link #unsatCore}. Names need not differ. It
   * throws as {@link #add(Term)} does.
   */
  public Solver add(String name, Term formula) {
    return add(new Assertion(formula, Objects.requireNonNull(name), scopes(), ""));
  }

  private Solver add(Assertion assertion) {
    requireNoCheck();
    ScriptLog current = log;
    workers.add(assertion, current == null ? null : () -> current.add(assertion));
    answer = null;
    return this;
  }

  /** The formulas that are asserted, in order. */
  public List<Term> assertions() {
    return Collections.unmodifiableList(stack.formulas());
  }

  /** Opens a scope. */
  public Solver push() {
    return push(1);
  }

  /**
   * Opens a number of scopes.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Solver push(int count) {
    requireNoCheck();
    if (count < 0 || count > Integer.MAX_VALUE - scopes()) {
      throw new IllegalArgumentException("cannot open " + count + " more scopes");
    }
    logScopes(scopes() + count);
    stack.push(count);
    workers.forgetResult();
    answer = null;
    return this;
  }

  /** Closes the innermost scope, and drops its assertions. */
  public Solver pop() {
    return pop(1);
  }

  /**
   * Closes a number of scopes, and drops their assertions.
   *
   * @throws IllegalArgumentException if fewer are open
   */
  public Solver pop(int count) {
    requireNoCheck();
    if (count < 0 || count > scopes()) {
      throw new IllegalArgumentException(
          "cannot close " + count + " of " + scopes() + " open scopes");
    }
    logScopes(scopes() - count);
    answer = null;
    workers.pop(count);
    return this;
  }

  private void logScopes(int open) {
    if (log != null) {
      log.scopes(open);
    }
  }

  /** The number of open scopes. */
  public int scopes() {
    return stack.scopes();
  }

  /** Decides the assertions together with formulas that are assumed for this check only. */
  public Answer check(Term... assumptions) {
    return check(List.of(assumptions));
  }

  /**
   * Decides the assertions together with formulas that are assumed for this check only.
   *
   * @throws SortException if an assumption is not a formula
   * @throws UnsupportedFeatureException if the theories cannot decide them
   * @throws EntenteException if a plugin fails or the model check does. The solver stays usable.
   */
  public Answer check(List<Term> assumptions) {
    requireNoCheck();
    if (log != null) {
      log.check(assumptions);
    }
    answer = null;
    checking = true;
    try {
      answer = workers.check(assumptions);
    } finally {
      checking = false;
    }
    if (log != null) {
      log.answer(answer);
    }
    return answer;
  }

  /** Does as {@link #check(List)}, within a limit for this check only. */
  public Answer check(Limit limit, Term... assumptions) {
    return check(limit, List.of(assumptions));
  }

  /** Does as {@link #check(List)}, within a limit for this check only. */
  public Answer check(Limit limit, List<Term> assumptions) {
    requireNoCheck();
    Options limits = limit.applyTo(options());
    if (log != null) {
      log.limitNextCheck(limits);
    }
    workers.setLimits(limits);
    try {
      return check(assumptions);
    } finally {
      workers.setLimits(options());
    }
  }

  /**
   * The ways in which the atoms of the assertions, as they are written, can make them true. Each
   * assignment is consistent in the theories, and makes the assertions true whatever the atoms that
   * it leaves out are. Every model agrees with exactly one of them.
   *
   * <p>The stream is lazy: it checks this solver as it is read, each time within the limits of one
   * check. It throws an {@link EntenteException} where a check answers unknown, and an {@link
   * IllegalStateException} if the assertions have changed.
   */
  public Stream<Map<Term, Boolean>> allSat() {
    return StreamSupport.stream(new Enumeration(this, stack, null), false);
  }

  /**
   * Like {@link #allSat()}, over chosen formulas, which need not occur in the assertions. This is
   * the predicate abstraction of the assertions: the predicates can have some values in a model
   * exactly if those extend one of the assignments.
   *
   * @throws SortException if a predicate is not a formula
   */
  public Stream<Map<Term, Boolean>> allSat(List<Term> predicates) {
    return StreamSupport.stream(new Enumeration(this, stack, List.copyOf(predicates)), false);
  }

  /**
   * Splits the problem for cube and conquer, on the atoms that are most active in a short search. A
   * <em>cube</em> is a conjunction of literals over the symbols of the assertions. Every model of
   * the assertions satisfies exactly one of the cubes, so they can be decided independently: add
   * the assertions and a cube's literals to a new solver. To split a cube again, split that solver.
   *
   * <p>There are fewer cubes than were asked for if the short search settles parts of the problem,
   * finds no atom to split on, or reaches a limit of one check. No cube at all means that the
   * assertions are unsatisfiable. The results of the last check are gone afterwards.
   *
   * @param count the most cubes to make
   * @throws IllegalArgumentException if the count is not positive
   */
  public List<List<Term>> split(int count) {
    return searchAndSplit(0, count).cubes();
  }

  /**
   * Searches for some counted work, and then {@link #split splits} what is left of the problem. The
   * result also has the short clauses that were learned meanwhile. If that first search finds a
   * model, the only cube is the empty one. The limits of one check hold for both steps together.
   *
   * @param work the work of the first search; none unless positive
   * @param count the most cubes to make
   * @throws IllegalArgumentException if the count is not positive
   */
  public CubeSplit searchAndSplit(long work, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("cannot split into " + count + " cubes");
    }
    requireNoCheck();
    answer = null;
    checking = true;
    try {
      return workers.split(work, count);
    } finally {
      checking = false;
    }
  }

  private void requireNoCheck() {
    if (checking) {
      throw new IllegalStateException("a solver cannot be changed or checked during its own check");
    }
  }

  private Worker resultOf(Answer wanted, String what) {
    if (answer != wanted) {
      throw new IllegalStateException(
          "there is " + what + " only directly after a check that answered " + wanted);
    }
    return workers.winner();
  }

  /**
   * A model of the assertions and assumptions of the last check. It lists exactly their constants
   * and functions.
   *
   * @throws IllegalStateException unless that answered sat, and nothing has changed since
   */
  public Model model() {
    Model model = resultOf(Answer.SAT, "a model").model();
    return log == null ? model : log.model(model);
  }

  /**
   * The names of tracked assertions that cannot hold together with the untracked ones and the
   * {@link #unsatAssumptions}.
   *
   * @throws IllegalStateException unless the last check answered unsat, and nothing has changed
   *     since
   */
  public List<String> unsatCore() {
    return logged("get-unsat-core", resultOf(Answer.UNSAT, "a core").result().coreNames());
  }

  /**
   * Assumptions of the last check that cannot hold together with the assertions.
   *
   * @throws IllegalStateException unless that answered unsat, and nothing has changed since
   */
  public List<Term> unsatAssumptions() {
    return logged(
        "get-unsat-assumptions", resultOf(Answer.UNSAT, "a core").result().coreAssumptions());
  }

  private <T> List<T> logged(String query, List<T> result) {
    if (log != null) {
      log.query(query, result);
    }
    return result;
  }

  /**
   * A proof that the assertions and assumptions of the last check cannot all hold. It is made on
   * the first request, within the limits of one check.
   *
   * @throws IllegalStateException unless {@link SolverOptions#PRODUCE_PROOFS} or {@link
   *     SolverOptions#PRODUCE_INTERPOLANTS} is on, the last check answered unsat, and nothing has
   *     changed since
   * @throws EntenteException if the proof exceeds {@link SolverOptions#PROOF_LIMIT}, or is stopped
   */
  public Proof proof() {
    return resultOf(Answer.UNSAT, "a proof").proof(Map.of());
  }

  /**
   * Shrinks {@link #unsatCore} and {@link #unsatAssumptions} until every member is needed. This
   * takes up to one search for each, within the limits of a single check.
   *
   * @return false if it was stopped; the core is then valid, but perhaps not minimal
   * @throws IllegalStateException unless the last check answered unsat, and nothing has changed
   *     since
   */
  public boolean minimiseCore() {
    return resultOf(Answer.UNSAT, "a core").minimiseCore();
  }

  /**
   * Craig interpolants for a sequence of parts, each given by the names of its assertions. There is
   * one for each part but the last. Each follows from its part and the interpolant before it, and
   * the last contradicts the last part. Each has only symbols that occur both up to its part and
   * after it. Other assertions, and the assumptions, count as members of the last part.
   *
   * @throws IllegalStateException unless the solver has {@link SolverOptions#PRODUCE_INTERPOLANTS},
   *     the last check answered unsat, and nothing has changed since
   * @throws IllegalArgumentException if there is no part, or a name is unknown or in two parts
   * @throws UnsupportedFeatureException if that needs a theory which cannot interpolate
   * @throws EntenteException if it is interrupted, or exceeds the limits of one check
   */
  public List<Term> interpolants(List<? extends Collection<String>> sequence) {
    resultOf(Answer.UNSAT, "an interpolant");
    return workers.interpolants(new Parts(sequence, Collections.nCopies(sequence.size(), 0)));
  }

  /**
   * Craig interpolants for a tree of parts: one for each node but the root, in post-order. Each
   * follows from its node's assertions and the interpolants of the node's children, and those of
   * the root's children contradict the root's assertions. Each has only symbols that occur both in
   * its node's subtree and outside. Other assertions, and the assumptions, count as members of the
   * root. It throws as {@link #interpolants(List)} does.
   */
  public List<Term> interpolants(InterpolationTree tree) {
    resultOf(Answer.UNSAT, "an interpolant");
    return workers.interpolants(Parts.of(tree));
  }

  /**
   * Why the last check had no answer.
   *
   * @throws IllegalStateException unless it answered unknown, and nothing has changed since
   */
  public UnknownReason reasonUnknown() {
    if (answer != Answer.UNKNOWN) {
      throw new IllegalStateException("the last check did not answer unknown");
    }
    return workers.reasonUnknown();
  }

  /**
   * Makes the running check answer unknown soon; without one, does nothing. Any thread may call
   * this. Interrupting the checking thread has the same effect. To stop a check that may not have
   * begun yet, use {@link #requestStop}.
   */
  public void interrupt() {
    workers.interrupt();
  }

  /**
   * Makes the running check answer unknown soon, and every later one at once, until {@link
   * #clearStopRequest}. Any thread may call this.
   */
  public void requestStop() {
    workers.setStopRequested(true);
  }

  /** Lets checks run again after {@link #requestStop}. Any thread may call this. */
  public void clearStopRequest() {
    workers.setStopRequested(false);
  }

  /**
   * Attaches a hook for later checks, such as a {@link SearchListener}, a {@link SearchPolicy} or a
   * {@link CombinationListener}. It serves as every such type that it implements, in the place of
   * any earlier one. What earlier checks have learned is forgotten, and later ones run on one
   * thread.
   */
  public Solver attach(Object hook) {
    requireNoCheck();
    workers.attach(Objects.requireNonNull(hook));
    return this;
  }

  /**
   * Writes this solver's options, assertions and scopes, and from now on all that it is told and
   * asked, as an SMT-LIB script that replays it. Answers appear as comments. A name that a script
   * cannot have, or has used already, gets a suffix. The caller closes the output; a failure to
   * write to it is an {@link java.io.UncheckedIOException} from the call that was being logged, and
   * from each later one until {@link #stopLogging}. Such a call changes no assertion and no scope.
   */
  public Solver logTo(Appendable script) {
    ScriptLog started = new ScriptLog(script, options(), signatures, stack);
    stopLogging();
    log = started;
    return this;
  }

  /** Ends the log that {@link #logTo} began, if there is one. Its output is not closed. */
  public Solver stopLogging() {
    if (log != null) {
      log.end();
    }
    log = null;
    return this;
  }

  /**
   * The options, declarations, scopes and assertions as an SMT-LIB script, without a check. {@link
   * SolverFactory#readSolver} reads it back. Symbols keep their names as far as in {@code
   * Printer.script}; the name of an assertion gets a suffix if a symbol or an earlier one has it.
   */
  public String toScript() {
    return SavedSolver.write(options(), stack);
  }

  /** The theories that the last check used, or none if it failed or a hook came after it. */
  public List<Theory> theories() {
    return workers.winner().theories();
  }

  /** The options that this solver was made with. */
  public Options options() {
    return workers.assembly().options();
  }

  /** Every counter by name, summed over all checks so far and all threads. */
  public SortedMap<String, Long> statistics() {
    SortedMap<String, Long> totals = new TreeMap<>();
    workers.addStatistics(totals);
    return Collections.unmodifiableSortedMap(totals);
  }
}
