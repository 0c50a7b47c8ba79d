package dev.entente.solver.script;

import dev.entente.api.option.Options;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The script's assertions, and a solver that holds them.
 *
 * <p>A solver's options are fixed, while a script may change them at any time. So the assertions
 * are kept here too, and a change of options tells them to a new solver. So does the first use
 * after a solver has failed.
 */
final class AssertionStack {
  private static final int NO_SCOPE = Integer.MAX_VALUE;

  private record Entry(Command.Assert assertion, int scope) {}

  private final SolverFactory factory;
  private final List<Entry> entries = new ArrayList<>();
  private final SortedMap<String, Long> pastStatistics = new TreeMap<>();
  private Options options;
  private int scopes;

  /** Null after a failure, until it is needed. */
  private @Nullable Solver solver;

  private boolean tracksNames;

  /** The outermost open scope in which an assertion was refused. */
  private int scopeOfLoss = NO_SCOPE;

  private boolean globalLoss;

  AssertionStack(SolverFactory factory, Options options) {
    this.factory = factory;
    this.options = options;
    this.solver = factory.newSolver(options);
  }

  Solver solver() {
    if (solver == null) {
      solver = filled(options, tracksNames);
    }
    return solver;
  }

  Options options() {
    return options;
  }

  int scopes() {
    return scopes;
  }

  void add(Command.Assert assertion) {
    tell(solver(), assertion, tracksNames);
    entries.add(new Entry(assertion, scopes));
  }

  private static void tell(Solver solver, Command.Assert assertion, boolean tracksNames) {
    if (tracksNames && assertion.name().isPresent()) {
      solver.add(assertion.name().get(), assertion.formula());
    } else {
      solver.add(assertion.formula());
    }
  }

  /** Notes that the script asserted something that the solver does not hold. */
  void noteLoss() {
    scopeOfLoss = Math.min(scopeOfLoss, scopes);
  }

  /** Says whether a global definition, which no pop takes back, has been refused. */
  void setGlobalLoss(boolean lost) {
    globalLoss = lost;
  }

  /** Whether the solver holds all that is asserted, so that its sat is the script's. */
  boolean isComplete() {
    return scopeOfLoss == NO_SCOPE && !globalLoss;
  }

  void push(int count) {
    scopes += count;
    if (solver != null) {
      solver.push(count);
    }
  }

  void pop(int count) {
    scopes -= count;
    dropAbove(scopes);
    if (scopeOfLoss > scopes) {
      scopeOfLoss = NO_SCOPE;
    }
    if (solver != null) {
      solver.pop(count);
    }
  }

  private void dropAbove(int scope) {
    while (!entries.isEmpty() && entries.get(entries.size() - 1).scope > scope) {
      entries.remove(entries.size() - 1);
    }
  }

  /** Frees all the memory that is of no use to the outer scopes. */
  void abandonScope() {
    noteLoss();
    dropAbove(scopes - 1);
    dropSolver();
  }

  /** Drops every scope and assertion. */
  void clear(Options options, boolean names) {
    entries.clear();
    scopeOfLoss = NO_SCOPE;
    scopes = 0;
    replaceSolver(factory.newSolver(options), names);
  }

  /** Moves to other options, or to tracking names or not. If that fails, nothing has changed. */
  void configure(Options options, boolean names) {
    if (names != tracksNames || !options.equals(this.options)) {
      replaceSolver(filled(options, names), names);
    }
  }

  /** Gives up a solver that failed halfway through a change. */
  void dropSolver() {
    try {
      pastStatistics.putAll(statistics());
    } catch (OutOfMemoryError exhausted) {
      // Its counters go with it.
    }
    solver = null;
  }

  private Solver filled(Options options, boolean names) {
    Solver fresh = factory.newSolver(options);
    for (Entry entry : entries) {
      fresh.push(entry.scope - fresh.scopes());
      tell(fresh, entry.assertion, names);
    }
    fresh.push(scopes - fresh.scopes());
    return fresh;
  }

  private void replaceSolver(Solver fresh, boolean names) {
    dropSolver();
    solver = fresh;
    options = fresh.options();
    tracksNames = names;
  }

  boolean tracksNames() {
    return tracksNames;
  }

  /** The assertions as written, where the reader kept that. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Entry entry : entries) {
      String text = entry.assertion.text();
      texts.add(text.isEmpty() ? Printer.term(entry.assertion.formula()) : text);
    }
    return texts;
  }

  /** The counters, summed over every solver that the script has had. */
  SortedMap<String, Long> statistics() {
    SortedMap<String, Long> sums = new TreeMap<>(pastStatistics);
    if (solver == null) {
      return sums;
    }
    for (Map.Entry<String, Long> counter : solver.statistics().entrySet()) {
      sums.put(counter.getKey(), counter.getValue() + sums.getOrDefault(counter.getKey(), 0L));
    }
    return sums;
  }
}
