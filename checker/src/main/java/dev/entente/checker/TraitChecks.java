package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.checker.referee.Formulas;
import dev.entente.checker.referee.Referee;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the {@link Trait}s that a theory claims, such as being convex or giving minimal conflict
 * sets. It looks for evidence against each claim in what the theory's solver does, such as a
 * "minimal" conflict set that stays inconsistent without one of its negated interface equalities.
 */
final class TraitChecks {
  /**
   * Questions about all the assumed literals, or all pairs of shared terms, are kept this small.
   */
  private static final int MOST_ITEMS = 24;

  private final Set<Trait> traits;
  private final SolverInput input;
  private final Referee referee;
  private final Violations violations;

  /** The deductions that have not been undone, each a disjunction of equalities. */
  private final List<List<Term>> deductions = new ArrayList<>();

  TraitChecks(Theory theory, SolverInput input, Referee referee, Violations violations) {
    this.traits = theory.traits();
    this.input = input;
    this.referee = referee;
    this.violations = violations;
  }

  private ContractException refuted(Trait trait, String evidence, List<Term> literals) {
    return violations.of(
        ContractClause.TRAITS, "it claims " + trait + ", but " + evidence, literals);
  }

  void checkCapabilities(TheorySolver solver) {
    if (traits.contains(Trait.DEDUCTION_COMPLETE)
        && solver.capability(EqualityDeduction.class).isEmpty()) {
      throw refuted(Trait.DEDUCTION_COMPLETE, "its solver offers no EqualityDeduction", List.of());
    }
  }

  void checkConflict(List<Term> set) {
    requireConvex(set);
    if (!traits.contains(Trait.MINIMAL_CONFLICTS)) {
      return;
    }
    for (Term literal : set) {
      if (literal.is(Core.NOT) && input.isInterfaceEquality(literal.argument(0))) {
        List<Term> rest = new ArrayList<>(set);
        rest.remove(literal);
        if (referee.refutes(rest)) {
          throw refuted(Trait.MINIMAL_CONFLICTS, "a conflict set does not need " + literal, set);
        }
      }
    }
  }

  /** For a full check that has answered with lemmas. */
  void checkSplit() {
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
    if (disequalities.size() < 2 || !referee.refutes(literals)) {
      return;
    }
    for (Term disequality : disequalities) {
      List<Term> withOne = new ArrayList<>(literals);
      withOne.removeAll(disequalities);
      withOne.add(disequality);
      if (referee.findModel(withOne).isEmpty()) {
        return;
      }
    }
    throw refuted(Trait.CONVEX, "an inconsistency needs several disequalities", literals);
  }

  private static boolean isDisequality(Term literal) {
    Term atom = Formulas.atomOf(literal);
    return literal.is(Core.NOT) && atom.is(Core.EQ) && !Atoms.equatesFormulas(atom);
  }

  void noteDeduction(List<Term> disjuncts) {
    deductions.add(disjuncts);
    input.undo().add(() -> deductions.remove(deductions.size() - 1));
  }

  /** When the solver deduces nothing more, all open interface equalities can be false at once. */
  void checkNothingIsLeftToDeduce() {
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
    if (referee.refutes(literals)) {
      throw refuted(
          Trait.DEDUCTION_COMPLETE,
          "it misses an equality among " + apart + " that follows from",
          input.assumed());
    }
  }

  /** One shared term of each class that the equalities among the literals make. */
  private List<Term> representatives(List<Term> literals) {
    TermIndex terms = new TermIndex();
    UnionFind classes = new UnionFind();
    for (Term literal : literals) {
      if (literal.is(Core.EQ)) {
        classes.union(terms.add(literal.argument(0)), terms.add(literal.argument(1)));
      }
    }
    Map<Integer, Term> firstOfClass = new LinkedHashMap<>();
    input.shared().forEach(term -> firstOfClass.putIfAbsent(classes.find(terms.add(term)), term));
    return List.copyOf(firstOfClass.values());
  }
}
