package dev.entente.javasmt;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;

/** Systems of any size for the {@link ModelChecker}. All their variables start at zero. */
final class TransitionSystems {
  private static final int CRITICAL = 2;

  private final FormulaManager formulas;
  private final BooleanFormulaManager booleans;
  private final IntegerFormulaManager integers;

  TransitionSystems(FormulaManager formulas) {
    this.formulas = formulas;
    booleans = formulas.getBooleanFormulaManager();
    integers = formulas.getIntegerFormulaManager();
  }

  /** A step that is possible where its guard holds, and leaves the other variables as they are. */
  private record Step(BooleanFormula guard, Map<IntegerFormula, IntegerFormula> assigned) {}

  /**
   * Lamport's bakery. At line 0 a process draws a ticket above all others, at line 1 it waits until
   * no other is lower, and line 2 is its critical section.
   *
   * @param jumpsQueue whether the last process draws a ticket equal to the highest, in error
   */
  ModelChecker.Program bakery(int processes, boolean jumpsQueue) {
    List<IntegerFormula> lines = variables("line", processes);
    List<IntegerFormula> tickets = variables("ticket", processes);
    List<Step> steps = new ArrayList<>();
    for (int self = 0; self < processes; self++) {
      IntegerFormula line = lines.get(self);
      IntegerFormula mine = tickets.get(self);
      IntegerFormula highest = null;
      BooleanFormula isMyTurn = is(line, 1);
      for (int other = 0; other < processes; other++) {
        IntegerFormula theirs = tickets.get(other);
        if (other != self) {
          highest =
              highest == null
                  ? theirs
                  : booleans.ifThenElse(integers.lessThan(highest, theirs), theirs, highest);
          BooleanFormula isAhead =
              self < other ? integers.lessThan(mine, theirs) : integers.lessOrEquals(mine, theirs);
          isMyTurn = booleans.and(isMyTurn, booleans.or(is(theirs, 0), isAhead));
        }
      }
      IntegerFormula drawn = jumpsQueue && self == processes - 1 ? highest : plus(highest, 1);
      steps.add(new Step(is(line, 0), Map.of(line, number(1), mine, drawn)));
      steps.add(new Step(isMyTurn, Map.of(line, number(CRITICAL))));
      steps.add(new Step(is(line, CRITICAL), Map.of(line, number(0), mine, number(0))));
    }
    return program(List.of(lines, tickets), steps, twoAreCritical(lines));
  }

  /** Processes that enter their critical section only while a counter of entrants is zero. */
  ModelChecker.Program semaphore(int processes) {
    List<IntegerFormula> lines = variables("line", processes);
    IntegerFormula inside = integers.makeVariable("inside");
    List<Step> steps = new ArrayList<>();
    for (IntegerFormula line : lines) {
      steps.add(new Step(is(line, 0), Map.of(line, number(1))));
      steps.add(
          new Step(
              booleans.and(is(line, 1), is(inside, 0)),
              Map.of(line, number(CRITICAL), inside, plus(inside, 1))));
      steps.add(new Step(is(line, CRITICAL), Map.of(line, number(0), inside, plus(inside, -1))));
    }
    return program(List.of(lines, List.of(inside)), steps, twoAreCritical(lines));
  }

  /**
   * Items that pass through a row of buffers. It is bad, and possible, that so many get through.
   */
  ModelChecker.Program pipeline(int length, int items) {
    List<IntegerFormula> buffers = variables("buffer", length);
    List<Step> steps = new ArrayList<>();
    steps.add(new Step(booleans.makeTrue(), Map.of(buffers.get(0), plus(buffers.get(0), 1))));
    for (int i = 1; i < length; i++) {
      IntegerFormula from = buffers.get(i - 1);
      IntegerFormula to = buffers.get(i);
      steps.add(
          new Step(
              integers.greaterThan(from, number(0)),
              Map.of(from, plus(from, -1), to, plus(to, 1))));
    }
    return program(List.of(buffers), steps, is(buffers.get(length - 1), items));
  }

  private BooleanFormula twoAreCritical(List<IntegerFormula> lines) {
    List<BooleanFormula> pairs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(booleans.and(is(lines.get(i), CRITICAL), is(lines.get(j), CRITICAL)));
      }
    }
    return booleans.or(pairs);
  }

  private ModelChecker.Program program(
      List<List<IntegerFormula>> groups, List<Step> steps, BooleanFormula bad) {
    List<IntegerFormula> all = groups.stream().flatMap(List::stream).toList();
    List<BooleanFormula> choices = new ArrayList<>();
    for (Step step : steps) {
      List<BooleanFormula> effects = new ArrayList<>(List.of(step.guard));
      for (IntegerFormula variable : all) {
        IntegerFormula next = ModelChecker.at(formulas, variable, 1);
        effects.add(integers.equal(next, step.assigned.getOrDefault(variable, variable)));
      }
      choices.add(booleans.and(effects));
    }
    BooleanFormula initial = booleans.and(Lists.transform(all, variable -> is(variable, 0)));
    return new ModelChecker.Program(all, initial, booleans.or(choices), bad);
  }

  private List<IntegerFormula> variables(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> integers.makeVariable(prefix + i)).toList();
  }

  private IntegerFormula number(int value) {
    return integers.makeNumber(value);
  }

  private IntegerFormula plus(IntegerFormula term, int value) {
    return integers.add(term, number(value));
  }

  private BooleanFormula is(IntegerFormula term, int value) {
    return integers.equal(term, number(value));
  }
}
