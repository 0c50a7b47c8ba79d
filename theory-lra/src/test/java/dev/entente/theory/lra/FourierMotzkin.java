package dev.entente.theory.lra;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides small conjunctions over the reals by elimination. It shares no code with the simplex. */
final class FourierMotzkin {
  /** {@code form < 0}, or {@code form <= 0}. */
  private record Negative(LinearForm form, boolean strict) {}

  private FourierMotzkin() {}

  static boolean isSatisfiable(List<Term> literals) {
    List<Negative> constraints = new ArrayList<>();
    List<LinearForm> nonZero = new ArrayList<>();
    for (Term literal : literals) {
      boolean holds = !literal.is(Core.NOT);
      Term atom = holds ? literal : literal.argument(0);
      LinearForm form = LinearForm.difference(atom.argument(0), atom.argument(1));
      if (!atom.is(Core.EQ)) {
        boolean less = atom.is(Arithmetic.LE) || atom.is(Arithmetic.LT);
        boolean strict = atom.is(Arithmetic.LT) || atom.is(Arithmetic.GT);
        constraints.add(
            new Negative(less == holds ? form : form.times(Rational.MINUS_ONE), strict == holds));
      } else if (holds) {
        constraints.add(new Negative(form, false));
        constraints.add(new Negative(form.times(Rational.MINUS_ONE), false));
      } else {
        nonZero.add(form);
      }
    }
    // By convexity, the disequalities can be tested one at a time.
    return isFeasible(constraints)
        && nonZero.stream()
            .allMatch(
                form ->
                    canBeNegative(form, constraints)
                        || canBeNegative(form.times(Rational.MINUS_ONE), constraints));
  }

  private static boolean canBeNegative(LinearForm form, List<Negative> constraints) {
    List<Negative> more = new ArrayList<>(constraints);
    more.add(new Negative(form, true));
    return isFeasible(more);
  }

  private static boolean isFeasible(Collection<Negative> constraints) {
    Optional<Term> first =
        constraints.stream()
            .filter(c -> c.form.size() > 0)
            .map(c -> c.form.variable(0))
            .min(Comparator.naturalOrder());
    if (first.isEmpty()) {
      return constraints.stream().allMatch(c -> c.form.constant().signum() < (c.strict ? 0 : 1));
    }
    Set<Negative> rest = new LinkedHashSet<>();
    List<Negative> upper = new ArrayList<>();
    List<Negative> lower = new ArrayList<>();
    for (Negative constraint : constraints) {
      LinearForm form = constraint.form;
      if (form.size() == 0 || !form.variable(0).equals(first.get())) {
        rest.add(constraint);
      } else {
        Negative scaled =
            new Negative(form.times(form.coefficient(0).abs().inverse()), constraint.strict);
        (form.coefficient(0).signum() > 0 ? upper : lower).add(scaled);
      }
    }
    for (Negative one : upper) {
      for (Negative other : lower) {
        rest.add(new Negative(one.form.plus(other.form), one.strict || other.strict));
      }
    }
    return isFeasible(rest);
  }
}
