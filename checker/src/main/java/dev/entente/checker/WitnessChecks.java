package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.checker.referee.Formulas;
import dev.entente.checker.referee.RandomModels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a theory's lemmas that mention a witness. An example is {@code a = b or a[k] ≠ b[k]},
 * where the theory has made up the index k. Such a lemma need not hold for every k, only for some.
 * So it is faulty if, for some values of the other terms, no values of the witnesses satisfy it.
 * Here a witness is any application of an internal function, or a Boolean variable that the theory
 * has made.
 *
 * <p>The other terms get random values, and a backtracking search tries the {@link WitnessValues
 * relevant values} of the witnesses. Every shortcut gives the witnesses more freedom than they
 * have, so that correct lemmas always pass: each witness is an unknown of its own, whatever its
 * arguments; an atom whose relevant values are not known is a free Boolean; only some of the lemmas
 * are taken together; and a long search counts as a success.
 */
final class WitnessChecks {
  private static final int MOST_LEMMAS_TOGETHER = 48;
  private static final int MOST_STEPS_OF_A_SEARCH = 2_000;

  /**
   * A lemma as the search sees it.
   *
   * @param abstracted the lemma with an internal constant, an <em>unknown</em>, for each witness
   */
  private record Lemma(Term original, Term abstracted, List<Term> unknowns) {}

  private final Violations violations;
  private final RandomModels randomModels;
  private final Map<Term, Term> unknowns = new HashMap<>();
  private final Set<Term> checked = new HashSet<>();
  private final Map<Term, List<Lemma>> lemmasOfUnknown = new HashMap<>();
  private final Set<Lemma> checkedOnlyAlone = new LinkedHashSet<>();

  private final TermTransformation witnessAbstraction =
      new TermTransformation() {
        @Override
        protected @Nullable Term enter(Term term) {
          return Formulas.isWitness(term) ? unknownFor(term) : null;
        }
      };

  private final TermTransformation lemmaAbstraction =
      new TermTransformation() {
        @Override
        protected @Nullable Term enter(Term formula) {
          if (Atoms.isConnective(formula)) {
            return null;
          }
          Term atom = witnessAbstraction.valueOf(formula);
          return WitnessValues.areKnownFor(atom, unknownsOf(atom)) ? atom : unknownFor(formula);
        }
      };

  WitnessChecks(Theory theory, Violations violations) {
    this.violations = violations;
    this.randomModels = new RandomModels(theory);
  }

  /** Checks a lemma alone, and keeps it for {@link #checkTogether}. */
  void check(Term formula) {
    if (!checked.add(formula)) {
      return;
    }
    Term abstracted = lemmaAbstraction.valueOf(formula);
    Lemma lemma = new Lemma(formula, abstracted, unknownsOf(abstracted));
    requireSatisfiable(List.of(lemma), "a lemma");
    for (Term unknown : lemma.unknowns) {
      lemmasOfUnknown.computeIfAbsent(unknown, key -> new ArrayList<>()).add(lemma);
    }
    checkedOnlyAlone.add(lemma);
  }

  /** Checks each new lemma along with those that its witnesses connect it to. */
  void checkTogether() {
    while (!checkedOnlyAlone.isEmpty()) {
      List<Lemma> group = connectedTo(checkedOnlyAlone.iterator().next());
      group.forEach(checkedOnlyAlone::remove);
      if (group.size() > 1) {
        requireSatisfiable(group, "these lemmas together");
      }
    }
  }

  /** The nearest lemmas, by a breadth-first search over common unknowns. */
  private List<Lemma> connectedTo(Lemma start) {
    List<Lemma> group = new ArrayList<>(List.of(start));
    for (int i = 0; i < group.size(); i++) {
      for (Term unknown : group.get(i).unknowns) {
        for (Lemma neighbour : lemmasOfUnknown.getOrDefault(unknown, List.of())) {
          if (group.size() == MOST_LEMMAS_TOGETHER) {
            return group;
          }
          if (!group.contains(neighbour)) {
            group.add(neighbour);
          }
        }
      }
    }
    return group;
  }

  private void requireSatisfiable(List<Lemma> lemmas, String subject) {
    List<Term> abstracted = lemmas.stream().map(Lemma::abstracted).toList();
    Optional<Map<Term, Term>> counterexample =
        randomModels
            .pointsFor(abstracted)
            .filter(points -> !new Search(lemmas, abstracted, points).succeedsFrom(0))
            .findFirst();
    if (counterexample.isPresent()) {
      List<Term> originals = lemmas.stream().map(Lemma::original).toList();
      String values = Violations.asWhen(RandomModels.modelOf(counterexample.get()), abstracted);
      throw violations.of(
          ContractClause.LEMMAS,
          "there may be no values of the witnesses and variables that satisfy " + subject + values,
          originals);
    }
  }

  private Term unknownFor(Term term) {
    String name = "checker-unknown-" + unknowns.size();
    return unknowns.computeIfAbsent(
        term, key -> Terms.apply(FunctionSymbol.internal(name, List.of(), term.sort())));
  }

  private static List<Term> unknownsOf(Term abstracted) {
    return abstracted.subterms().stream().filter(Formulas::isWitness).toList();
  }

  /** Assigns the unknowns in order, and evaluates each lemma when its last unknown has a value. */
  private static final class Search {
    private final List<Term> order = new ArrayList<>();
    private final Map<Term, List<Term>> lemmasEndingIn = new HashMap<>();
    private final WitnessValues values;
    private final Map<Term, Term> points;
    private int steps;

    Search(List<Lemma> lemmas, List<Term> abstracted, Map<Term, Term> drawn) {
      for (Lemma lemma : lemmas) {
        lemma.unknowns.stream().filter(unknown -> !order.contains(unknown)).forEach(order::add);
        Term last = Collections.max(lemma.unknowns, Comparator.comparingInt(order::indexOf));
        lemmasEndingIn.computeIfAbsent(last, key -> new ArrayList<>()).add(lemma.abstracted);
      }
      values = new WitnessValues(abstracted, drawn);
      points = new HashMap<>(drawn);
    }

    boolean succeedsFrom(int position) {
      if (position == order.size()) {
        return true;
      }
      Term unknown = order.get(position);
      List<Term> due = lemmasEndingIn.getOrDefault(unknown, List.of());
      for (Term value : values.of(unknown)) {
        if (++steps > MOST_STEPS_OF_A_SEARCH) {
          return true;
        }
        points.put(unknown, value);
        boolean hold = RandomModels.modelOf(points).evaluate(due).stream().allMatch(Term::isTrue);
        if (hold && succeedsFrom(position + 1)) {
          return true;
        }
      }
      return false;
    }
  }
}
