package dev.entente.examples.modelchecker;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whether a system can reach a bad state (McMillan, "Interpolation and SAT-Based Model
 * Checking").
 *
 * <p>Suppose that no bad state is within k steps of a set of states. An interpolant between the
 * first step and the other steps then describes a set that holds all successors, and from which no
 * bad state is within k - 1 steps. Such sets are added until nothing new comes: their union is an
 * invariant. If a bad state is reached from an added set, that set was too coarse, and k grows.
 */
public final class ModelChecker {
  /** Formulas over the variables. In {@code step}, {@link #at at(x, 1)} is the next value of x. */
  record Program(List<Term> variables, Term initial, Term step, Term bad) {}

  /** What the check has found. */
  sealed interface Result {}

  /** The invariant holds at first, is kept by each step, and excludes the bad states. */
  record Safe(Term invariant) implements Result {}

  /** The values of the variables in each state of a run that ends in a bad state. */
  record Unsafe(List<List<Term>> run) implements Result {}

  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Program program;

  ModelChecker(Program program) {
    this.program = program;
  }

  /** A variable's value after some steps. */
  static Term at(Term variable, int time) {
    return time == 0 ? variable : Terms.constant(variable + "@" + time, variable.sort());
  }

  /** A formula about the states at one time and the next, moved to another time. */
  Term moved(Term formula, int from, int to) {
    Map<Term, Term> renaming = new HashMap<>();
    for (Term variable : program.variables) {
      renaming.put(at(variable, from), at(variable, to));
      renaming.put(at(variable, from + 1), at(variable, to + 1));
    }
    return formula.substitute(renaming);
  }

  /** May run for ever if the program has infinitely many states. */
  Result check() {
    for (int k = 1; ; k++) {
      Term badLater = moved(program.bad, 0, k);
      for (int time = k - 1; time > 0; time--) {
        badLater = or(moved(program.bad, 0, time), and(moved(program.step, 0, time), badLater));
      }
      Term faultyRun = and(program.initial, or(program.bad, and(program.step, badLater)));
      Solver bounded = FACTORY.newSolver().add(faultyRun);
      if (bounded.check() == Answer.SAT) {
        return new Unsafe(runIn(bounded));
      }
      Solver solver =
          FACTORY.newSolver(Options.DEFAULTS.with(SolverOptions.PRODUCE_INTERPOLANTS, true));
      solver.add("first", program.step).add("rest", badLater);
      Term reached = program.initial;
      Term newest = reached;
      while (solver.push().add("first", newest).check() == Answer.UNSAT) {
        Term successors = solver.interpolants(List.of(List.of("first"), List.of("rest"))).get(0);
        solver.pop();
        newest = moved(successors, 1, 0);
        if (FACTORY.newSolver().check(newest, not(reached)) == Answer.UNSAT) {
          return new Safe(reached);
        }
        reached = or(reached, newest);
      }
    }
  }

  private List<List<Term>> runIn(Solver solver) {
    List<List<Term>> run = new ArrayList<>();
    for (int time = 0; ; time++) {
      int now = time;
      run.add(solver.model().evaluate(program.variables.stream().map(x -> at(x, now)).toList()));
      if (solver.model().evaluate(moved(program.bad, 0, now)).isTrue()) {
        return run;
      }
    }
  }

  /**
   * Lamport's bakery, for two processes. At line 0 a process draws a ticket above the other's, at
   * line 1 it waits for its turn, and at line 2 it is in its critical section.
   *
   * @param jumpsQueue whether the second process draws a ticket equal to the other's, in error
   */
  static Program bakery(boolean jumpsQueue) {
    List<Term> all =
        List.of("line0", "line1", "ticket0", "ticket1").stream()
            .map(name -> Terms.constant(name, Sort.INT))
            .toList();
    List<Term> steps = new ArrayList<>();
    for (int self = 0; self < 2; self++) {
      Term line = all.get(self);
      Term mine = all.get(2 + self);
      Term theirs = all.get(3 - self);
      Term drawn = jumpsQueue && self == 1 ? theirs : add(theirs, integer(1));
      Term isMyTurn = or(eq(theirs, integer(0)), self == 0 ? lt(mine, theirs) : le(mine, theirs));
      steps.add(and(eq(line, integer(0)), assign(all, Map.of(line, integer(1), mine, drawn))));
      steps.add(and(eq(line, integer(1)), isMyTurn, assign(all, Map.of(line, integer(2)))));
      steps.add(and(eq(line, integer(2)), assign(all, Map.of(line, integer(0), mine, integer(0)))));
    }
    Term initial = and(all.stream().map(variable -> eq(variable, integer(0))).toList());
    Term bothCritical = and(eq(all.get(0), integer(2)), eq(all.get(1), integer(2)));
    return new Program(all, initial, or(steps), bothCritical);
  }

  /** The step that gives some variables new values, and leaves the others. */
  private static Term assign(List<Term> variables, Map<Term, Term> values) {
    return and(variables.stream().map(x -> eq(at(x, 1), values.getOrDefault(x, x))).toList());
  }

  /** Checks the bakery, and a faulty version of it. */
  public static void main(String[] arguments) {
    for (boolean faulty : new boolean[] {false, true}) {
      Program program = bakery(faulty);
      if (new ModelChecker(program).check() instanceof Unsafe unsafe) {
        System.out.println("unsafe, by this run of " + program.variables);
        unsafe.run.forEach(System.out::println);
      } else {
        System.out.println("safe");
      }
    }
  }
}
