package dev.entente.theory.euf;

import dev.entente.api.Literals;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Congruence closure by repeated passes, with the law of {@link Successors}, to test against. */
final class NaiveClosure {
  private final Map<Term, Term> roots = new LinkedHashMap<>();
  private final List<Term> disequalities = new ArrayList<>();

  NaiveClosure(List<Term> atoms, List<Integer> literals) {
    List.of(Terms.TRUE, Terms.FALSE).forEach(value -> roots.put(value, value));
    atoms.forEach(atom -> atom.subterms().forEach(term -> roots.put(term, term)));
    disequalities.add(Terms.eq(Terms.TRUE, Terms.FALSE));
    for (int literal : literals) {
      Term atom = atoms.get(Literals.variable(literal));
      if (!atom.is(Core.EQ)) {
        unite(atom, Terms.bool(Literals.isPositive(literal)));
      } else if (Literals.isPositive(literal)) {
        unite(atom.argument(0), atom.argument(1));
      } else {
        disequalities.add(atom);
      }
    }
    for (Term term : List.copyOf(roots.keySet())) {
      if (Successors.is("succ", term)) {
        Term predecessor = Successors.THEORY.apply("pred", term);
        roots.putIfAbsent(predecessor, predecessor);
        unite(predecessor, term.argument(0));
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      Map<List<Object>, Term> signatures = new HashMap<>();
      for (Term term : roots.keySet()) {
        List<Object> key =
            List.of(term.symbol(), term.arguments().stream().map(roots::get).toList());
        Term congruent = signatures.putIfAbsent(key, term);
        changed |= congruent != null && unite(term, congruent);
      }
    }
  }

  private boolean unite(Term one, Term other) {
    Term absorbed = roots.get(one);
    Term kept = roots.get(other);
    roots.replaceAll((term, root) -> root.equals(absorbed) ? kept : root);
    return !absorbed.equals(kept);
  }

  boolean isConsistent() {
    return disequalities.stream().noneMatch(this::makesTrue);
  }

  boolean makesTrue(Term atom) {
    return atom.is(Core.EQ) ? same(atom.argument(0), atom.argument(1)) : same(atom, Terms.TRUE);
  }

  /** Whether a disequality separates the classes of the atom's sides. */
  boolean makesFalse(Term atom) {
    Term left = atom.is(Core.EQ) ? atom.argument(0) : atom;
    Term right = atom.is(Core.EQ) ? atom.argument(1) : Terms.TRUE;
    return disequalities.stream()
        .anyMatch(
            pair ->
                (same(left, pair.argument(0)) && same(right, pair.argument(1)))
                    || (same(left, pair.argument(1)) && same(right, pair.argument(0))));
  }

  private boolean same(Term one, Term other) {
    return roots.get(one).equals(roots.get(other));
  }
}
