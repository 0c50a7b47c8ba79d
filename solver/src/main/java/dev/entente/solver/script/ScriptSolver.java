package dev.entente.solver.script;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The solver behind an SMT-LIB script's {@link Session}. It holds the script's assertions, scopes
 * and options, and the {@link Workers} that run its checks, one for each thread.
 *
 * <p>Workers have fixed options, while a script may change its options at any time. So a change of
 * options hands the stack of assertions to new workers, and so does the first use after a failure.
 * This class also remembers whether an assertion of the script was refused: a model of the
 * remaining assertions would not justify the answer {@code sat}.
 */
final class ScriptSolver {
  private static final int NO_SCOPE = Integer.MAX_VALUE;

  private final Catalogue catalogue;
  private final SortedMap<String, Long> pastStatistics = new TreeMap<>();
  private AssertionStack stack = new AssertionStack();
  private Options options;

  /** Null after a failure, until they are needed. */
  private @Nullable Workers workers;

  /** The outermost open scope in which an assertion was refused. */
  private int scopeOfLoss = NO_SCOPE;

  private boolean globalLoss;

  ScriptSolver(SolverFactory factory, List<ScriptExtension> extensions, Options options) {
    catalogue =
        new Catalogue(
            factory.theories(),
            factory.combinations(),
            factory.chainFactories(),
            factory.engines(),
            extensions);
    this.options = options;
    stack.setTracksNames(false);
    workers = new Workers(catalogue, options, stack);
  }

  Workers workers() {
    if (workers == null) {
      workers = new Workers(catalogue, options, stack);
    }
    return workers;
  }

  /** Every option of the solver and of the script's extensions. */
  List<Option<?>> knownOptions() {
    return List.copyOf(catalogue.options.values());
  }

  Options options() {
    return options;
  }

  int scopes() {
    return stack.scopes();
  }

  void add(Command.Assert command, Term written) {
    String name = command.name().orElse(null);
    workers().add(new Assertion(command.formula(), name, stack.scopes(), command.text(), written));
  }

  /** Notes that the script asserted something that is not on the stack. */
  void noteLoss() {
    scopeOfLoss = Math.min(scopeOfLoss, stack.scopes());
  }

  /** Says whether a global definition, which no pop takes back, has been refused. */
  void setGlobalLoss(boolean lost) {
    globalLoss = lost;
  }

  /** Whether the stack holds all that the script has asserted. */
  boolean isComplete() {
    return scopeOfLoss == NO_SCOPE && !globalLoss;
  }

  void push(int count) {
    stack.push(count);
  }

  void pop(int count) {
    if (workers == null) {
      stack.pop(count);
    } else {
      workers.pop(count);
    }
    if (scopeOfLoss > stack.scopes()) {
      scopeOfLoss = NO_SCOPE;
    }
  }

  void onPop(Runnable action) {
    stack.onPop(action);
  }

  /** Frees all the memory that is of no use to the outer scopes. */
  void abandonScope() {
    noteLoss();
    stack.dropAbove(stack.scopes() - 1);
    dropWorkers();
  }

  /** Drops every scope and assertion. */
  void clear(Options options, boolean tracksNames) {
    dropWorkers();
    scopeOfLoss = NO_SCOPE;
    stack.dropAbove(-1);
    stack = new AssertionStack();
    stack.setTracksNames(tracksNames);
    this.options = options;
  }

  /** Moves to other options. If they, or an assertion under them, are refused, nothing changes. */
  void setOptions(Options changed) {
    if (!changed.equals(options)) {
      Workers fresh = new Workers(catalogue, changed, stack);
      dropWorkers();
      workers = fresh;
      options = changed;
    }
  }

  boolean tracksNames() {
    return stack.tracksNames();
  }

  void setTracksNames(boolean tracksNames) {
    if (tracksNames != stack.tracksNames()) {
      dropWorkers();
      stack.setTracksNames(tracksNames);
    }
  }

  /** Gives up the workers, and keeps their counters. */
  void dropWorkers() {
    try {
      pastStatistics.putAll(statistics());
    } catch (OutOfMemoryError exhausted) {
      // The counters are lost with the workers.
    }
    workers = null;
  }

  /** The assertions as written, where the reader kept that. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Assertion assertion : stack.assertions()) {
      texts.add(assertion.text().isEmpty() ? Printer.term(assertion.formula()) : assertion.text());
    }
    return texts;
  }

  /** The counters, summed over all the workers that the script has had. */
  SortedMap<String, Long> statistics() {
    SortedMap<String, Long> sums = new TreeMap<>(pastStatistics);
    sums.putIfAbsent("work", 0L);
    if (workers != null) {
      workers.addStatistics(sums);
    }
    return sums;
  }
}
