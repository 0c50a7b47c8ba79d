package dev.entente.integration.differential;

import static dev.entente.integration.differential.Registers.equal;
import static dev.entente.integration.differential.Type.BOOL;

import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes problems of the kinds that applications have, with tens to hundreds of constants. Unlike
 * small random clauses, they have long chains of propagation, symmetry, and terms that are defined
 * by others. Each asks several questions, on both sides of the border between sat and unsat.
 */
final class StructuredProblems {
  /** With techniques switched off at random, a problem of this size can take very long. */
  private static final String WORK_LIMIT = "2000000";

  private final Dice dice;
  private final Registers registers;
  private final List<Step> steps = new ArrayList<>();

  private StructuredProblems(Logic logic, Dice dice) {
    this.dice = dice;
    registers = new Registers(logic, dice);
  }

  /** The problem of a seed, unless the options that it draws need a small problem. */
  static Optional<Problem> generate(
      long seed, Logic logic, SolverFactory factory, Map<String, String> fixed) {
    Dice dice = new Dice(seed);
    Settings settings = new Settings(logic, true, dice, factory, fixed);
    if (settings.needSmallProblem()) {
      return Optional.empty();
    }
    settings.values().putIfAbsent(SolverOptions.WORK_LIMIT.key(), WORK_LIMIT);
    StructuredProblems maker = new StructuredProblems(logic, dice);
    dice.pick(maker.familiesOf(logic)).run();
    return Optional.of(new Problem(logic, maker.steps, settings.values()));
  }

  private List<Runnable> familiesOf(Logic logic) {
    List<Runnable> families = new ArrayList<>(List.of(this::transitionSystem, this::diamonds));
    if (registers.type.isNumeric()) {
      families.add(this::schedule);
    }
    if (logic.hasArrays()) {
      families.addAll(Collections.nCopies(2, this::memoryTrace));
    }
    if (logic.hasDatatypes()) {
      families.addAll(Collections.nCopies(2, this::stackMachine));
    }
    return families;
  }

  /** A job shop, in which each job visits each machine, under ever earlier deadlines. */
  private void schedule() {
    record Task(Expr start, int length) {}
    Expr origin = registers.fresh();
    Expr end = registers.fresh();
    List<List<Task>> machines = dice.several(3, 5, ArrayList::new);
    for (int job = dice.between(4, 6); job > 0; job--) {
      Task previous = new Task(origin, 0);
      for (List<Task> machine : shuffled(machines)) {
        Task task = new Task(registers.fresh(), dice.between(1, 9));
        require(registers.isAbove(task.start, previous.start, previous.length));
        for (Task rival : machine) {
          require(
              or(
                  registers.isAbove(task.start, rival.start, rival.length),
                  registers.isAbove(rival.start, task.start, task.length)));
        }
        machine.add(task);
        previous = task;
      }
      require(registers.isAbove(end, previous.start, previous.length));
    }
    int busiest =
        machines.stream()
            .mapToInt(tasks -> tasks.stream().mapToInt(Task::length).sum())
            .max()
            .orElseThrow();
    for (int slack : List.of(dice.between(8, 16), dice.between(0, 7))) {
      ask(registers.isAbove(origin, end, -busiest - slack));
    }
  }

  /** Bounded model checking of a program of guarded commands, at two depths. */
  private void transitionSystem() {
    record Command(int target, int operation, int source, int guard) {}
    int size = dice.between(3, 4);
    List<Command> program =
        dice.several(
            2,
            4,
            () ->
                new Command(
                    dice.below(size), dice.between(1, 3), dice.below(size), dice.below(size)));
    Expr origin = registers.fresh();
    List<Expr> state = registers.fresh(size);
    state.forEach(variable -> require(equal(variable, origin)));
    int depth = dice.between(5, 9);
    for (int time = 1; time <= depth; time++) {
      List<Expr> next = registers.fresh(size);
      List<Expr> moves = new ArrayList<>();
      for (Command command : program) {
        List<Expr> effects = new ArrayList<>();
        if (registers.areOrdered()) {
          effects.add(registers.isAbove(state.get(command.guard), state.get(command.target), -2));
        }
        for (int i = 0; i < size; i++) {
          effects.add(
              i == command.target
                  ? registers.computes(next.get(i), command.operation, state.get(command.source))
                  : equal(next.get(i), state.get(i)));
        }
        moves.add(Expr.of("and", BOOL, effects));
      }
      require(Expr.of("or", BOOL, moves));
      state = next;
      if (time == depth / 2 || time == depth) {
        ask(
            registers.areOrdered()
                ? registers.isAbove(dice.pick(state), origin, dice.between(1, 2 * time))
                : Expr.of("distinct", BOOL, state));
      }
    }
  }

  /** A chain of branches that meet again. Both ways compute the same, unless one has a slip. */
  private void diamonds() {
    Expr branching = registers.fresh();
    Expr straight = branching;
    for (int i = dice.between(5, 10); i > 0; i--) {
      int operation = dice.between(1, 3);
      Expr join = registers.fresh();
      List<Expr> ways = new ArrayList<>();
      for (Expr between : registers.fresh(2)) {
        Expr step = registers.computes(between, dice.chance(4) ? 4 : operation, branching);
        ways.add(Expr.of("and", BOOL, step, equal(join, between)));
      }
      require(Expr.of("or", BOOL, ways));
      Expr expected = registers.fresh();
      require(registers.computes(expected, operation, straight));
      branching = join;
      straight = expected;
    }
    ask(equal(branching, straight));
    ask(Expr.not(equal(branching, straight)));
  }

  /** The same writes and copies in two orders, which agree only if the addresses allow it. */
  private void memoryTrace() {
    Type memory = Type.array(registers.type, registers.type);
    Expr initial = registers.fresh(memory);
    List<Expr> addresses = registers.fresh(dice.between(5, 9));
    List<Expr> contents = new ArrayList<>();
    for (int i = 0; i < addresses.size(); i++) {
      contents.add(dice.chance(40) ? select(initial, dice.pick(addresses)) : registers.fresh());
    }
    List<Expr> outcomes = new ArrayList<>();
    for (List<Expr> order : List.of(addresses, shuffled(addresses))) {
      Expr current = initial;
      for (Expr address : order) {
        Expr content = contents.get(addresses.indexOf(address));
        Expr next = registers.fresh(memory);
        require(equal(next, Expr.of("store", memory, current, address, content)));
        current = next;
      }
      outcomes.add(current);
    }
    Expr probe = registers.fresh();
    ask(Expr.not(equal(select(outcomes.get(0), probe), select(outcomes.get(1), probe))));
    for (int i = 0; i < addresses.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (dice.chance(97)) {
          require(Expr.not(equal(addresses.get(i), addresses.get(j))));
        }
      }
    }
    ask(Expr.not(equal(outcomes.get(0), outcomes.get(1))));
  }

  /**
   * A machine that pushes or pops at each step. It can be back at its start after an even number.
   */
  private void stackMachine() {
    Type list = new Type("Lst", List.of(registers.type));
    Expr initial = registers.fresh(list);
    Expr stack = initial;
    int depth = dice.between(5, 9);
    for (int time = 1; time <= depth; time++) {
      Expr next = registers.fresh(list);
      Expr top = registers.fresh();
      require(or(equal(next, Datatypes.cons(top, stack)), equal(stack, Datatypes.cons(top, next))));
      stack = next;
      if (time >= depth - 1) {
        ask(equal(stack, initial));
      }
    }
  }

  private void require(Expr formula) {
    steps.add(Step.of(Step.Kind.ASSERT, List.of(formula)));
  }

  /** Checks a formula in a scope of its own, or by assuming a literal that implies it. */
  private void ask(Expr formula) {
    if (dice.chance(30)) {
      Expr activation = registers.fresh(BOOL);
      require(Expr.of("=>", BOOL, activation, formula));
      steps.add(Step.of(Step.Kind.CHECK, List.of(activation)));
    } else {
      steps.add(new Step(Step.Kind.PUSH, List.of(), 1));
      require(formula);
      steps.add(Step.of(Step.Kind.CHECK, List.of()));
      steps.add(new Step(Step.Kind.POP, List.of(), 1));
    }
  }

  private <T> List<T> shuffled(List<T> items) {
    List<T> result = new ArrayList<>();
    items.forEach(item -> result.add(dice.between(0, result.size()), item));
    return result;
  }

  private static Expr select(Expr memory, Expr address) {
    return Expr.of("select", memory.type().element(), memory, address);
  }

  private static Expr or(Expr one, Expr other) {
    return Expr.of("or", BOOL, one, other);
  }
}
