package dev.entente.theory.datatypes;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.ProofCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Justifies the lemmas and the rewriting of datatypes, by the five laws of {@link DatatypeSolver}.
 * The laws that need no split come first, and exhaustiveness last.
 */
final class DatatypeJustifier implements Justifier {
  static final Justifier INSTANCE = new DatatypeJustifier();

  private DatatypeJustifier() {}

  @Override
  public void instantiate(ProofCase open) {
    new Instances(open).add();
  }

  /** The instances for one case. */
  private static final class Instances {
    private final ProofCase open;
    private final List<Term> terms;

    /** For each class that holds an application of a constructor, the first such. */
    private final Map<Term, Term> constructions = new LinkedHashMap<>();

    private boolean added;

    Instances(ProofCase open) {
      this.open = open;
      terms = open.terms();
    }

    void add() {
      for (Term term : terms) {
        if (term.symbol() instanceof Constructor) {
          Term earlier = constructions.putIfAbsent(open.representative(term), term);
          if (earlier != null) {
            unify(earlier, term);
          }
        }
      }
      for (Term term : terms) {
        if (term.symbol() instanceof Selector || term.symbol() instanceof Tester) {
          collapse(term);
        }
      }
      if (!added) {
        refuteCycle();
      }
      for (int i = 0; !added && i < open.disequalities().size(); i++) {
        exhaust(open.disequalities().get(i).argument(0));
        exhaust(open.disequalities().get(i).argument(1));
      }
      for (int i = 0; !added && i < terms.size(); i++) {
        if (terms.get(i).symbol() instanceof Tester) {
          exhaust(terms.get(i).argument(0));
        }
      }
      for (int i = 0; !added && i < terms.size(); i++) {
        if (selectsFromRecord(terms.get(i))) {
          exhaust(terms.get(i).argument(0));
        }
      }
    }

    /** A record has just one constructor, so a lemma can rely on that without citing a tester. */
    private static boolean selectsFromRecord(Term term) {
      return term.symbol() instanceof Selector
          && Datatype.of(term.argument(0).sort()).constructors().size() == 1;
    }

    private void addAxiom(
        String rule, List<?> arguments, List<Term> positive, List<Term> negative) {
      added |= open.addAxiom(rule, arguments, positive, negative);
    }

    private void unify(Term one, Term other) {
      Constructor constructor = (Constructor) one.symbol();
      if (!other.is(constructor)) {
        test(constructor, one);
        test(constructor, other);
        return;
      }
      for (Selector selector : constructor.selectors()) {
        Term field = open.representative(one.argument(selector.position()));
        if (!field.equals(open.representative(other.argument(selector.position())))) {
          project(selector, one);
          project(selector, other);
        }
      }
    }

    private void collapse(Term application) {
      Term subject = application.argument(0);
      Term construction = constructions.get(open.representative(subject));
      if (application.symbol() instanceof Selector selector) {
        if (construction != null && construction.is(selector.constructor())) {
          project(selector, construction);
        }
        return;
      }
      Constructor constructor = ((Tester) application.symbol()).constructor();
      if (construction != null) {
        test(constructor, construction);
      } else if (open.representative(application).equals(open.representative(Terms.TRUE))) {
        rebuild(constructor, subject);
      }
    }

    private void project(Selector selector, Term construction) {
      Term selection = Terms.apply(selector, construction);
      Term finds = Terms.eq(selection, construction.argument(selector.position()));
      addAxiom("dt-project", List.of(selection), List.of(finds), List.of());
    }

    private void test(Constructor constructor, Term construction) {
      List<Term> test = List.of(Terms.apply(constructor.tester(), construction));
      if (construction.is(constructor)) {
        addAxiom("dt-test+", List.of(construction), test, List.of());
      } else {
        addAxiom("dt-test-", List.of(constructor.spelling(), construction), List.of(), test);
      }
    }

    private void rebuild(Constructor constructor, Term subject) {
      Term test = Terms.apply(constructor.tester(), subject);
      Term rebuilt = Terms.eq(Terms.apply(constructor, constructor.fieldsOf(subject)), subject);
      addAxiom("dt-cons", List.of(test), List.of(rebuilt), List.of(test));
    }

    /**
     * Says that some constructor makes a term, which then equals that constructor of its fields.
     */
    private void exhaust(Term term) {
      if (!Datatype.isDatatype(term.sort())
          || constructions.containsKey(open.representative(term))) {
        return;
      }
      List<Term> tests = new ArrayList<>();
      for (Constructor constructor : Datatype.of(term.sort()).constructors()) {
        tests.add(Terms.apply(constructor.tester(), term));
      }
      addAxiom("dt-exhaust", List.of(term), tests, List.of());
    }

    /** Searches depth first, from each class to the classes of its construction's fields. */
    private void refuteCycle() {
      Set<Term> finished = new HashSet<>();
      Map<Term, Integer> depths = new HashMap<>();
      List<Term> path = new ArrayList<>();
      List<Integer> positions = new ArrayList<>();
      for (Term start : constructions.values()) {
        for (Term next = start; next != null || !path.isEmpty(); ) {
          if (next != null && depths.containsKey(next)) {
            int first = depths.get(next);
            addCycle(path.subList(first, path.size()), positions.subList(first, path.size()));
            return;
          }
          if (next != null && !finished.contains(next)) {
            depths.put(next, path.size());
            path.add(next);
            positions.add(-1);
          }
          next = path.isEmpty() ? null : advance(path, positions, depths, finished);
        }
      }
    }

    /** The construction of the next field of the path's last term, if that field has one. */
    private @Nullable Term advance(
        List<Term> path, List<Integer> positions, Map<Term, Integer> depths, Set<Term> finished) {
      int last = path.size() - 1;
      Term term = path.get(last);
      int position = positions.get(last) + 1;
      if (position < term.arity()) {
        positions.set(last, position);
        return constructions.get(open.representative(term.argument(position)));
      }
      finished.add(path.remove(last));
      positions.remove(last);
      depths.remove(term);
      return null;
    }

    /**
     * Nests the constructions of a cycle, and says that the nest differs from its innermost part.
     */
    private void addCycle(List<Term> cycle, List<Integer> positions) {
      int last = cycle.size() - 1;
      Term innermost = cycle.get(last).argument(positions.get(last));
      Term nest = innermost;
      for (int i = last; i >= 0; i--) {
        List<Term> fields = new ArrayList<>(cycle.get(i).arguments());
        fields.set(positions.get(i), nest);
        nest = Terms.apply(cycle.get(i).symbol(), fields);
      }
      List<Term> equal = List.of(Terms.eq(nest, innermost));
      addAxiom("dt-acyclic", List.of(nest, List.copyOf(positions)), List.of(), equal);
    }
  }
}
