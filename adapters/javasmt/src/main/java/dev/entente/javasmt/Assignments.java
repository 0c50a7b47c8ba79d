package dev.entente.javasmt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ArrayValue;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;

/**
 * Lists a model as JavaSMT does: a value for each variable, for each application of a function in
 * the formulas, and for some cells of each array. Those are the cells that differ from the array's
 * usual element, and those that the formulas read or write.
 */
final class Assignments {
  private final Creator creator;
  private final Model model;

  /** For the value of an array, the values of the indices at which the formulas access it. */
  private final SetMultimap<Term, Term> accessed = LinkedHashMultimap.create();

  /** For a store, the array at the bottom of its chain of stores. */
  private final Map<Term, Term> bases = new HashMap<>();

  private final ImmutableList.Builder<ValueAssignment> assignments = ImmutableList.builder();

  Assignments(Creator creator, Model model) {
    this.creator = creator;
    this.model = model;
  }

  /** The assignments for these formulas. Call it once. */
  ImmutableList<ValueAssignment> of(List<Term> formulas) {
    Set<Term> points = new LinkedHashSet<>();
    TermWalk<Term> walk =
        new TermWalk<>() {
          @Override
          protected Term leave(Term term) {
            if (term.symbol() instanceof FunctionSymbol) {
              points.add(Terms.apply(term.symbol(), model.evaluate(term.arguments())));
            }
            noteAccesses(term);
            return term;
          }
        };
    formulas.forEach(walk::valueOf);
    for (Term point : points) {
      assign(point.symbol().spelling(), point, model.evaluate(point), point.arguments());
    }
    return assignments.build();
  }

  private void noteAccesses(Term term) {
    if (term.is(ArrayAccess.STORE)) {
      bases.put(term, baseOf(term.argument(0)));
    } else if (term.is(ArrayAccess.SELECT)) {
      accessed.put(model.evaluate(baseOf(term.argument(0))), model.evaluate(term.argument(1)));
    } else if (term.is(Core.EQ) && term.argument(0).sort().isArray()) {
      for (Term side : term.arguments()) {
        Term value = model.evaluate(side);
        for (Term store = side; store.is(ArrayAccess.STORE); store = store.argument(0)) {
          accessed.put(value, model.evaluate(store.argument(1)));
        }
      }
    }
  }

  private Term baseOf(Term array) {
    return bases.getOrDefault(array, array);
  }

  /** This recurses on the nesting of array sorts, which is small, and not on that of terms. */
  private void assign(String name, Term key, Term value, List<Term> arguments) {
    if (!value.sort().isArray()) {
      assignments.add(
          new ValueAssignment(
              creator.encapsulateWithTypeOf(key),
              creator.encapsulateWithTypeOf(value),
              creator.encapsulateBoolean(Terms.eq(key, value)),
              name,
              creator.convertValue(value),
              Lists.transform(arguments, creator::convertValue)));
      return;
    }
    ArrayValue array = ArrayValue.read(value);
    Set<Term> indices = new LinkedHashSet<>(array.exceptions().keySet());
    indices.addAll(accessed.get(value));
    for (Term index : indices) {
      List<Term> longer = new ArrayList<>(arguments);
      longer.add(index);
      assign(name, Terms.select(key, index), array.get(index), longer);
    }
  }
}
