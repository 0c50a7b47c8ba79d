package dev.entente.theory.lia.search;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Rational;
import dev.entente.theory.lia.equations.Lattice;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lra.number.DeltaRational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a system of constraints into small parts that {@link LatticeSearch} can solve one by one.
 * The variables of a {@link Constraint} are called <em>parameters</em>.
 *
 * <p>A constraint is <em>loose</em> if it has a parameter that occurs nowhere else, and that can
 * satisfy it whatever values the others take. An example is {@code 0 <= x - 5q <= 4}, the
 * definition of a quotient that nothing uses. Loose constraints are set aside, which may make
 * others loose, and are satisfied at the end. The remaining constraints fall into
 * <em>components</em> that share no parameter.
 */
final class ConstraintGraph {
  private record Loose(Constraint constraint, int parameter) {}

  private final Lattice lattice;
  private final List<Constraint> constraints;

  /** By parameter: the constraints that it occurs in, and how many of those are not set aside. */
  private final @Nullable IntList[] occurrences;

  private final int[] degrees;

  /** The constraints that are loose, or have been given out in a component. */
  private final BitSet taken = new BitSet();

  private final List<Loose> loose = new ArrayList<>();

  ConstraintGraph(Lattice lattice, List<Constraint> constraints) {
    this.lattice = lattice;
    this.constraints = constraints;
    occurrences = new IntList[lattice.idLimit()];
    degrees = new int[lattice.idLimit()];
    IntList parameters = new IntList();
    for (int index = 0; index < constraints.size(); index++) {
      SparseVector sum = constraints.get(index).sum();
      for (int i = 0; i < sum.size(); i++) {
        if (degrees[sum.index(i)]++ == 0) {
          occurrences[sum.index(i)] = new IntList();
          parameters.add(sum.index(i));
        }
        occurrencesOf(sum.index(i)).add(index);
      }
    }
    setLooseAside(parameters);
  }

  private IntList occurrencesOf(int parameter) {
    return Objects.requireNonNull(occurrences[parameter]);
  }

  private void setLooseAside(IntList waiting) {
    while (!waiting.isEmpty()) {
      int parameter = waiting.pop();
      IntList indices = occurrencesOf(parameter);
      for (int i = 0; degrees[parameter] == 1 && i < indices.size(); i++) {
        Constraint constraint = constraints.get(indices.get(i));
        if (!taken.get(indices.get(i)) && canSatisfy(parameter, constraint)) {
          taken.set(indices.get(i));
          loose.add(new Loose(constraint, parameter));
          for (int j = 0; j < constraint.sum().size(); j++) {
            if (--degrees[constraint.sum().index(j)] == 1) {
              waiting.add(constraint.sum().index(j));
            }
          }
        }
      }
    }
  }

  private boolean canSatisfy(int parameter, Constraint constraint) {
    Rational range = constraint.range();
    if (range == null || !lattice.isInteger(parameter)) {
      return true;
    }
    Rational step = constraint.sum().at(parameter).abs();
    return constraint.isInteger() && step.compareTo(range.add(Rational.ONE)) <= 0;
  }

  /** The component of a parameter. It is empty if it has been given out before. */
  List<Constraint> takeComponent(int parameter) {
    List<Constraint> component = new ArrayList<>();
    IntList waiting = new IntList();
    waiting.add(parameter);
    while (!waiting.isEmpty()) {
      int next = waiting.pop();
      for (int i = 0; degrees[next] > 0 && i < occurrencesOf(next).size(); i++) {
        int index = occurrencesOf(next).get(i);
        if (!taken.get(index)) {
          taken.set(index);
          Constraint constraint = constraints.get(index);
          component.add(constraint);
          for (int j = 0; j < constraint.sum().size(); j++) {
            waiting.add(constraint.sum().index(j));
          }
        }
      }
      degrees[next] = 0;
    }
    return component;
  }

  /** Changes values of the parameters that satisfy all components, so that all constraints hold. */
  void satisfyLoose(DeltaRational[] values) {
    for (int i = loose.size() - 1; i >= 0; i--) {
      satisfy(loose.get(i), false, values);
      satisfy(loose.get(i), true, values);
    }
  }

  private void satisfy(Loose entry, boolean isUpper, DeltaRational[] values) {
    DeltaRational bound = entry.constraint().bound(isUpper);
    if (bound == null) {
      return;
    }
    SparseVector sum = entry.constraint().sum();
    DeltaRational gap = new DeltaRational().set(bound).add(-1, sum.times(values));
    if (isUpper ? gap.signum() < 0 : gap.signum() > 0) {
      int parameter = entry.parameter();
      DeltaRational step = new DeltaRational().add(sum.at(parameter).inverse(), gap).reduce();
      if (lattice.isInteger(parameter)) {
        step = DeltaRational.of(step.signum() > 0 ? step.ceiling() : step.floor(), 0);
      }
      values[parameter] = step.add(1, values[parameter]).reduce();
    }
  }
}
