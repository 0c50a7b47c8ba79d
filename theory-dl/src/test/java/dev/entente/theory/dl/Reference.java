package dev.entente.theory.dl;

import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides a few difference literals the plain way: it eliminates one variable after another. */
final class Reference {
  /** Says that the form is negative, or at least not positive. */
  private record Bound(LinearForm form, boolean strict) {
    Bound tightened() {
      if (form.size() == 0 || !form.hasOnlyIntegerVariables()) {
        return this;
      }
      Rational constant = form.constant();
      Rational rounded = strict ? constant.floor().add(Rational.ONE) : constant.ceiling();
      return new Bound(form.withoutConstant().plus(LinearForm.of(Map.of(), rounded)), false);
    }

    int signOf(Term variable) {
      for (int i = 0; i < form.size(); i++) {
        if (form.variable(i).equals(variable)) {
          return form.coefficient(i).signum();
        }
      }
      return 0;
    }
  }

  private Reference() {}

  static boolean isConsistent(List<Term> literals) {
    return isConsistent(literals, List.of());
  }

  private static boolean isConsistent(List<Term> literals, List<Bound> bounds) {
    if (literals.isEmpty()) {
      return eliminate(bounds);
    }
    for (List<Bound> option : options(literals.get(0))) {
      List<Bound> more = new ArrayList<>(bounds);
      option.forEach(bound -> more.add(bound.tightened()));
      if (isConsistent(literals.subList(1, literals.size()), more)) {
        return true;
      }
    }
    return false;
  }

  /** A literal as a disjunction of conjunctions. */
  private static List<List<Bound>> options(Term literal) {
    boolean negated = literal.is(Core.NOT);
    Term atom = negated ? literal.argument(0) : literal;
    LinearForm form = LinearForm.difference(atom.argument(0), atom.argument(1));
    LinearForm opposite = form.times(Rational.MINUS_ONE);
    if (atom.is(Core.EQ)) {
      return negated
          ? List.of(List.of(new Bound(form, true)), List.of(new Bound(opposite, true)))
          : List.of(List.of(new Bound(form, false), new Bound(opposite, false)));
    }
    boolean below = atom.is(Arithmetic.LE) || atom.is(Arithmetic.LT);
    boolean strict = atom.is(Arithmetic.LT) || atom.is(Arithmetic.GT);
    return List.of(List.of(new Bound(below != negated ? form : opposite, strict != negated)));
  }

  private static boolean eliminate(List<Bound> bounds) {
    Optional<Bound> open = bounds.stream().filter(bound -> bound.form.size() > 0).findFirst();
    if (open.isEmpty()) {
      return bounds.stream().allMatch(b -> b.form.constant().signum() < (b.strict ? 0 : 1));
    }
    Term variable = open.get().form.variable(0);
    Set<Bound> rest = new LinkedHashSet<>();
    for (Bound one : bounds) {
      if (one.signOf(variable) == 0) {
        rest.add(one);
      }
      for (Bound other : bounds) {
        if (one.signOf(variable) > 0 && other.signOf(variable) < 0) {
          rest.add(new Bound(one.form.plus(other.form), one.strict || other.strict));
        }
      }
    }
    return eliminate(List.copyOf(rest));
  }
}
