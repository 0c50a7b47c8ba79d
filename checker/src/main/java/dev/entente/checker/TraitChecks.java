package dev.entente.checker;

import dev.entente.api.Answer;
import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.checker.referee.Referee;
import dev.entente.checker.referee.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks for evidence against the traits that a theory inferences. */
final class TraitChecks {
  /**
   * Questions about all the assumed literals, or all pairs of shared terms, are kept this small.
   */
  private static final int MOST_ITEMS = 24;

  private final Set<Trait> traits;
  private final SolverInput input;
  private final Referee referee;
  private final InferenceChecks inferences;

  /** The deductions that have not been undone, each a disjunction of equalities. */
  private final List<List<Term>> deductions = new ArrayList<>();

  TraitChecks(Theory theory, SolverInput input, Referee referee, InferenceChecks inferences) {
    this.traits = theory.traits();
    this.input = input;
    this.referee = referee;
    this.inferences = inferences;
  }

  private ContractException refuted(Trait trait, String evidence, List<Term> literals) {
    return inferences.broken(
        ContractClause.TRAITS, "it claims " + trait + ", but " + evidence, literals);
  }

  void created(TheorySolver solver) {
    if (traits.contains(Trait.DEDUCTION_COMPLETE)
        && solver.capability(EqualityDeduction.class).isEmpty()) {
      throw refuted(Trait.DEDUCTION_COMPLETE, "its solver offers no EqualityDeduction", List.of());
    }
  }

  void conflict(List<Term> set) {
    requireConvex(set);
    if (!traits.contains(Trait.MINIMAL_CONFLICTS)) {
      return;
    }
    for (Term literal : set) {
      if (literal.is(Core.NOT) && input.isInterfaceEquality(literal.argument(0))) {
        List<Term> rest = new ArrayList<>(set);
        rest.remove(literal);
        if (referee.ask(rest) == Answer.UNSAT) {
          throw refuted(Trait.MINIMAL_CONFLICTS, "a conflict set does not need " + literal, set);
        }
      }
    }
  }

  /** Hears that a full check answered with lemmas. */
  void split() {
    if (traits.contains(Trait.SELF_CONTAINED)) {
      throw refuted(Trait.SELF_CONTAINED, "a full check answers LEMMAS", input.assumed());
    }
    if (input.assumedCount() <= MOST_ITEMS) {
      requireConvex(input.assumed());
    }
  }

  /** In a convex theory, no inconsistency needs two disequalities. */
  private void requireConvex(List<Term> literals) {
    if (!traits.contains(Trait.CONVEX)) {
      return;
    }
    List<Term> disequalities = literals.stream().filter(TraitChecks::isDisequality).toList();
    if (disequalities.size() < 2 || referee.ask(literals) != Answer.UNSAT) {
      return;
    }
    for (Term disequality : disequalities) {
      List<Term> withOne = new ArrayList<>(literals);
      withOne.removeAll(disequalities);
      withOne.add(disequality);
      if (referee.ask(withOne) != Answer.SAT) {
        return;
      }
    }
    throw refuted(Trait.CONVEX, "an inconsistency needs several disequalities", literals);
  }

  private static boolean isDisequality(Term literal) {
    Term atom = Valuation.atomOf(literal);
    return literal.is(Core.NOT) && atom.is(Core.EQ) && !Atoms.equatesFormulas(atom);
  }

  void deduced(List<Term> disjuncts) {
    deductions.add(disjuncts);
    input.undo().add(() -> deductions.remove(deductions.size() - 1));
  }

  /**
   * Hears that nothing more is deduced: then all open interface equalities can be false at once.
   */
  void deducedAll() {
    if (!traits.contains(Trait.DEDUCTION_COMPLETE)
        || input.shared().size() > MOST_ITEMS
        || deductions.stream().anyMatch(disjuncts -> disjuncts.size() > 1)) {
      return;
    }
    List<Term> literals = input.assumed();
    deductions.forEach(literals::addAll);
    List<Term> apart = representatives(literals);
    for (int i = 0; i < apart.size(); i++) {
      for (Term other : apart.subList(0, i)) {
        if (other.sort().equals(apart.get(i).sort())) {
          literals.add(Terms.not(Terms.eq(other, apart.get(i))));
        }
      }
    }
    if (referee.ask(literals) == Answer.UNSAT) {
      throw refuted(
          Trait.DEDUCTION_COMPLETE,
          "it misses an equality among " + apart + " that follows from",
          input.assumed());
    }
  }

  /** One shared term of each class that the equalities among the literals make. */
  private List<Term> representatives(List<Term> literals) {
    Map<Term, Term> parents = new HashMap<>();
    for (Term literal : literals) {
      if (literal.is(Core.EQ)) {
        Term one = root(literal.argument(0), parents);
        Term other = root(literal.argument(1), parents);
        if (!one.equals(other)) {
          parents.put(one, other);
        }
      }
    }
    Map<Term, Term> firsts = new LinkedHashMap<>();
    input.shared().forEach(term -> firsts.putIfAbsent(root(term, parents), term));
    return List.copyOf(firsts.values());
  }

  private static Term root(Term term, Map<Term, Term> parents) {
    Term root = term;
    for (Term parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    return root;
  }
}
