package dev.entente.solver.threads;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.solver.CubeSplit;
import dev.entente.solver.Solver;
import dev.entente.solver.UnknownReason;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.assembly.Catalogue;
import dev.entente.solver.cubes.Splitter;
import dev.entente.solver.interpolation.Interpolants;
import dev.entente.solver.interpolation.Parts;
import dev.entente.solver.pipeline.Assertion;
import dev.entente.solver.pipeline.AssertionStack;
import dev.entente.solver.pipeline.SearchStep;
import dev.entente.solver.pipeline.Worker;
import dev.entente.solver.series.SearchSeries;
import dev.entente.solver.series.Searches;
import dev.entente.solver.series.SolverHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a solver's checks on one thread or on several. It has one {@link Worker}, a complete solver,
 * for each thread. It keeps them in step with the one stack of assertions, passes on interrupts and
 * hooks, sums their statistics, and knows which worker has the last result. It also starts the
 * splitting of a problem into cases (cubes).
 *
 * <p>The first worker is the <em>lead</em>: it has the user's own options and runs on the caller's
 * thread. The others are its <em>rivals</em> in a {@link Race}.
 */
public final class Workers {
  private static final Logger LOG = LoggerFactory.getLogger(Solver.class);

  private final Catalogue catalogue;
  private final Assembly assembly;
  private final AssertionStack stack;
  private final List<Worker> all = new ArrayList<>(1);
  private final Worker lead;

  /** The worker that has the result of the last check. */
  private volatile Worker winner;

  /** What answers a check in the place of a single search, if anything does. */
  private @Nullable SearchSeries series;

  /**
   * Assembles the workers, and has the lead take the assertions that are on the stack.
   *
   * @throws dev.entente.api.EntenteException if an option or an assertion is refused
   */
  public Workers(Catalogue catalogue, Options options, AssertionStack stack) {
    this.catalogue = catalogue;
    this.stack = stack;
    List<Assembly> assemblies = ThreadVariations.assemble(catalogue, options);
    for (Assembly variant : assemblies) {
      all.add(new Worker(variant, stack));
    }
    assembly = assemblies.get(0);
    lead = all.get(0);
    winner = lead;
    lead.admitStack();
  }

  /** What the lead is made of. */
  public Assembly assembly() {
    return assembly;
  }

  /** Puts an assertion on the stack. If it is refused, nothing has changed. */
  public void add(Assertion assertion) {
    add(assertion, null);
  }

  /**
   * Puts an assertion on the stack, and runs an action once it is clear that the assertion is not
   * refused. If the action throws, nothing has changed either.
   */
  public void add(Assertion assertion, @Nullable Runnable onAdmission) {
    lead.admit(assertion);
    try {
      if (onAdmission != null) {
        onAdmission.run();
      }
      stack.add(assertion);
    } catch (Throwable failure) {
      lead.reset(); // Its pipeline has an assertion that the stack lacks.
      throw failure;
    }
    forgetResult();
  }

  /** Throws if a formula would be refused as an assertion. */
  public void requireDecidable(Term formula) {
    lead.requireDecidable(formula);
  }

  /** Has a series of searches by the lead answer later checks; null restores the single search. */
  public void answerBy(@Nullable SearchSeries searches) {
    series = searches;
  }

  /** Closes scopes of the stack. */
  public void pop(int count) {
    forgetResult();
    stack.pop(count);
    for (int i = 0; i < all.size(); i++) {
      all.get(i).followPop();
    }
  }

  /** Lets go of the last check's result. */
  public void forgetResult() {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).forgetResult();
    }
    winner = lead;
  }

  /** Decides the assertions together with some assumptions. Hooks confine this to one thread. */
  public Answer check(List<Term> assumptions) {
    forgetResult();
    lead.environment.beginCheck();
    lead.environment.counter("solver.checks").increment();
    Answer answer;
    if (series != null) {
      answer = Searches.run(series, lead, stack, List.copyOf(assumptions));
    } else if (all.size() == 1 || lead.environment.hasHooks()) {
      answer = lead.check(List.copyOf(assumptions), SearchStep.PLAIN);
    } else {
      Race race = new Race(lead, all.subList(1, all.size()), List.copyOf(assumptions));
      answer = race.decide();
      winner = race.winner();
      lead.environment.counter("solver.rival_answers").add(winner.equals(lead) ? 0 : 1);
    }
    LOG.debug("answer: {}", answer);
    return answer;
  }

  /**
   * Has the lead search for some work, and then split the assertions into at most so many cubes.
   */
  public CubeSplit split(long work, int count) {
    forgetResult();
    lead.environment.beginCheck();
    Splitter splitter = new Splitter(work, count, lead.environment);
    lead.check(List.of(), splitter);
    return splitter.result();
  }

  /** The worker that has the result of the last check. */
  public Worker winner() {
    return winner;
  }

  /** After unsat: the interpolant of each part but the root. */
  public List<Term> interpolants(Parts parts) {
    return Interpolants.of(parts, winner, stack, catalogue);
  }

  /** Why the last check had no answer. */
  public UnknownReason reasonUnknown() {
    return lead.reason();
  }

  /** Stops the running check, or the shrinking of a core. Any thread may call this. */
  public void interrupt() {
    lead.environment.interrupt();
    winner.environment.interrupt();
  }

  /** Makes or clears a request that stops every check. Any thread may call this. */
  public void setStopRequested(boolean requested) {
    for (Worker worker : all) {
      worker.environment.setStopRequested(requested);
    }
  }

  /** Takes the limits of the coming checks from some options, until this is called again. */
  public void setLimits(Options limits) {
    for (Worker worker : all) {
      worker.environment.setLimits(limits);
    }
  }

  /** Attaches a hook to the lead, and forgets all that has been learned. */
  public void attach(Object hook) {
    if (hook instanceof SolverHost host) {
      host.connect(this, stack);
      return;
    }
    lead.environment.attach(hook);
    for (Worker worker : all) {
      worker.reset();
    }
  }

  /** Adds each worker's counters to the totals of their names. */
  public void addStatistics(Map<String, Long> totals) {
    for (Worker worker : all) {
      worker.environment.addStatistics(totals);
    }
  }
}
