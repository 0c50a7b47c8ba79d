package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Rational;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.solver.Limit;
import dev.entente.solver.Solver;
import dev.entente.solver.series.SolverHost;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the models of a {@link Solver}'s assertions that are best for some objectives.
 *
 * <pre>{@code
 * Optimiser optimiser = new Optimiser(solver);
 * Objective cost = optimiser.minimise(x);
 * if (optimiser.check() == Answer.SAT) {
 *   System.out.println(optimiser.optimum(cost) + " in " + solver.model());
 * }
 * }</pre>
 *
 * <p>Assertions, scopes, limits and interrupts remain the solver's. An objective or a soft
 * constraint belongs to the solver's current scope, and is dropped when that scope is popped. The
 * solver's own checks ignore them. Like its solver, an optimiser is for one thread at a time.
 */
public final class Optimiser {
  private final SolverHost host;
  private final ObjectiveStack objectives;
  private Priority priority = Priority.LEXICOGRAPHIC;
  private @Nullable Consumer<? super Optimum> listener;

  /** The results of the last check; none if it was unsat or failed. */
  private List<Optimum> optima = List.of();

  /** An optimiser with no objective. */
  public Optimiser(Solver solver) {
    host = SolverHost.of(solver);
    objectives = new ObjectiveStack(host);
  }

  /**
   * Adds the objective of making a term small. A bit-vector counts as an unsigned number.
   *
   * @throws SortException unless the term is an Int, a Real or a bit-vector
   * @throws UnsupportedFeatureException if the theories cannot decide the term, or there are 1,000
   *     objectives already; nothing has changed then
   */
  public Objective minimise(Term term) {
    return objectives.addTerm(term, false, "");
  }

  /** Adds the objective of making a term large. It throws as {@link #minimise} does. */
  public Objective maximise(Term term) {
    return objectives.addTerm(term, true, "");
  }

  /** Adds a soft constraint of weight 1 to the group whose name is empty. */
  public Objective addSoft(Term formula) {
    return addSoft(formula, Rational.ONE, "");
  }

  /**
   * Adds a <em>soft constraint</em>: a formula that may be violated, at the cost of its weight.
   * Each group is one objective, which is to minimise the sum of those costs. The group takes its
   * place among the objectives with its first member.
   *
   * @param weight any number; a negative weight rewards a violation
   * @return the objective of the group
   * @throws SortException if the term is not a formula
   * @throws UnsupportedFeatureException as {@link #minimise} does
   */
  public Objective addSoft(Term formula, Rational weight, String group) {
    return objectives.addSoft(
        formula, Objects.requireNonNull(weight), Objects.requireNonNull(group));
  }

  /** The objectives of the open scopes, in order. */
  public List<Objective> objectives() {
    return objectives.toList();
  }

  /** Says how several objectives relate in later checks. At first they are lexicographic. */
  public Optimiser setPriority(Priority priority) {
    this.priority = Objects.requireNonNull(priority);
    return this;
  }

  /**
   * Has a listener told of each model that is better than the last for the objective at hand, in
   * the place of any earlier listener; null for none. It gets an {@link Optimum} with that model,
   * and the bounds so far. It runs on the checking thread, and may use the solver only to {@link
   * Solver#interrupt} it. An exception from it ends the check, and reaches the caller.
   */
  public Optimiser setListener(@Nullable Consumer<? super Optimum> listener) {
    this.listener = listener;
    return this;
  }

  /** Does as {@link #check(List)}. */
  public Answer check(Term... assumptions) {
    return check(List.of(assumptions));
  }

  /**
   * Does what {@link Solver#check(List)} does, and optimises the objectives. The limits of one
   * check hold for all of that together, and it runs on one thread. The solver's model, core and
   * reason for unknown then refer to this check. If the objectives are independent, the solver's
   * model is that of the first.
   *
   * @return sat only if no {@link #optimum} is unknown
   */
  public Answer check(List<Term> assumptions) {
    return optimise(null, assumptions);
  }

  /** Does as {@link #check(List)}, within a limit for this check only. */
  public Answer check(Limit limit, Term... assumptions) {
    return check(limit, List.of(assumptions));
  }

  /** Does as {@link #check(List)}, within a limit for this check only. */
  public Answer check(Limit limit, List<Term> assumptions) {
    return optimise(Objects.requireNonNull(limit), assumptions);
  }

  private Answer optimise(@Nullable Limit limit, List<Term> assumptions) {
    optima = List.of();
    Optimisation optimisation = new Optimisation(objectives(), priority, listener, true);
    Answer answer = host.check(limit, assumptions, optimisation);
    optima = answer == Answer.UNSAT ? List.of() : optimisation.optima();
    return answer;
  }

  /**
   * What the last {@link #check} found for an objective. After the answer unknown, that is the best
   * model so far and both bounds.
   *
   * @throws IllegalStateException if that check was unsat, or did not have the objective
   */
  public Optimum optimum(Objective objective) {
    for (Optimum optimum : optima) {
      if (optimum.objective().equals(objective)) {
        return optimum;
      }
    }
    throw new IllegalStateException(
        "there is an optimum only after a check that had the objective, and did not answer unsat");
  }
}
