package dev.entente.combination.dtc.counted;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchState;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.counting.DeductionExchange;
import dev.entente.combination.common.counting.InputTracking;
import dev.entente.combination.common.probing.Entailment;
import dev.entente.combination.common.probing.EqualityClasses;
import dev.entente.combination.common.probing.Undecided;
import dev.entente.combination.dtc.DtcOptions;
import java.util.List;
import java.util.Optional;

/**
 * Delayed Theory Combination under Strategy 1 of Bruttomesso et al., section 3, which makes the
 * engine's search imitate Nelson-Oppen. The numbers in the comments below are those of the paper's
 * steps.
 *
 * <p>The engine first assigns the input's atoms. When only interface equalities are left, this
 * class, as the engine's search policy, declares the assignment complete. That brings about a full
 * check, which is the early pruning of step 3(ii). The check finds a conflict, or deduces interface
 * equalities, or finds that the theories agree, or else picks the next equality to decide, by
 * default as false.
 *
 * <p>An interface equality becomes an atom only when it is picked or deduced. Until then it would
 * be in no clause and be decided last, so the search is the same, and large problems are spared a
 * quadratic number of atoms.
 */
final class Strategy1Solver extends CountedDtc {
  private final DeductionExchange exchange;
  private final SelectionList selectionList;
  private final Transitivity transitivity = new Transitivity(this, context);
  private final DeducedFacts facts = new DeducedFacts(context);
  private final boolean allComplete;
  private final boolean prunesInFull;
  private final boolean equalitiesLast;
  private final boolean selectedValue;
  private final Learning learning;
  private int selected = Literals.NONE;

  Strategy1Solver(List<Theory> theories, TheoryContext context) {
    super(theories, context);
    Options options = context.options();
    exchange = new DeductionExchange(this, options);
    selectionList = new SelectionList(this, exchange, context);
    allComplete =
        theories.stream().allMatch(theory -> theory.traits().contains(Trait.DEDUCTION_COMPLETE));
    prunesInFull = options.get(DtcOptions.PRUNING) == DtcOptions.Pruning.FULL;
    equalitiesLast = options.get(DtcOptions.EQUALITIES_LAST);
    selectedValue = options.get(DtcOptions.SELECTED_VALUE);
    learning = options.get(DtcOptions.LAST_UIP) ? Learning.LAST_UIP : Learning.FIRST_UIP;
  }

  @Override
  protected Verdict search(Effort effort) {
    if ((!branchCounter.isOpen() && facts.learnAll()) || (!equalitiesLast && makeAllEqualities())) {
      return Verdict.LEMMAS;
    }
    // 3(iv) is the branch counter's: it calls only the members that have new input.
    Verdict verdict = checkMembers(effort, prunesInFull);
    try {
      if (verdict == Verdict.CONSISTENT && effort == Effort.FULL) {
        verdict = deduceOrSelect();
      }
    } catch (Undecided stopped) {
      return Verdict.GAVE_UP;
    }
    if (verdict == Verdict.CONFLICT) {
      context.lemma(clauseToLearn(conflictSet(), List.of())); // 1
    }
    return verdict;
  }

  private Verdict deduceOrSelect() {
    EqualityClasses classes = exchange.classes();
    if (transitivity.propagate(added, classes)) {
      return Verdict.LEMMAS;
    }
    if (prunesInFull && !selectionList.hasOpenDisjunction()) {
      Optional<DeductionExchange.Deduction> deduction = exchange.next();
      if (deduction.isPresent()) {
        apply(deduction.get());
        return Verdict.LEMMAS;
      }
      if (allComplete) { // 5
        return agree();
      }
    }
    selected = selectionList.next(classes, selectedValue); // 3(iii)
    if (selected != Literals.NONE) {
      return Verdict.LEMMAS;
    }
    Verdict verdict = checkMembers(Effort.FULL, true);
    return verdict == Verdict.CONSISTENT ? agree() : verdict;
  }

  /** Step 4. */
  private void apply(DeductionExchange.Deduction deduction) {
    Entailment entailment = deduction.entailment();
    branchCounter.deduced(deduction.member(), entailment);
    int[] clause = clauseToLearn(entailment.reasons(), entailment.disjuncts());
    boolean single = entailment.disjuncts().size() == 1;
    if (!(single && holdBeforeAssignment(entailment.reasons()) && facts.propagate(clause))) {
      context.lemma(clause); // 4(i)
    }
    if (single) {
      InputTracking.of(deduction.member()).noteOwnDeduction(clause[0]); // 4(ii): the clause is unit
    } else {
      selectionList.putOnTop(clause, entailment.disjuncts().size()); // 4(iii)
    }
  }

  /** Counts and makes the clause that the literals imply the disjunction, which comes first. */
  private int[] clauseToLearn(IntList literals, List<Term> disjuncts) {
    IntList clause = new IntList();
    for (Term disjunct : disjuncts) {
      clause.add(literalOf(disjunct));
    }
    for (int i = 0; i < literals.size(); i++) {
      clause.add(Literals.negate(literals.get(i)));
    }
    if (branchCounter.isOpen()) {
      branchCounter.learned();
    }
    return clause.toArray();
  }

  @Override
  public int decide(SearchState state) {
    if (selected != Literals.NONE && !state.isAssigned(selected)) {
      return selected;
    }

    // An added equality may have turned up in the input since, and those clauses must hold too.
    int input =
        state.bestLiteral(variable -> !added.get(variable) || state.occursInInput(variable));
    if (input == Literals.NONE) {
      selectionList.observe(state);
      return COMPLETE; // 3(ii)
    }
    // 3(i): an equality that is in a clause is no longer new, and competes with the input's atoms.
    int best =
        state.bestLiteral(
            variable -> !added.get(variable) || !equalitiesLast || state.occursInClause(variable));
    return isInput(best)
        ? best
        : Literals.negateUnless(selectedValue, Literals.positive(Literals.variable(best)));
  }

  @Override
  Learning learningFrom(boolean combinationConflict) {
    return combinationConflict ? learning : Learning.FIRST_UIP; // 2
  }

  /** A restart would repeat branches of the search under one assignment. */
  @Override
  public boolean restarts() {
    return !branchCounter.isOpen();
  }

  /** Deductions go through step 4, where they are counted. */
  @Override
  protected boolean mayPropagate(Member member, int literal) {
    return isInput(literal) && super.mayPropagate(member, literal);
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    if (!facts.explain(literal, reasons) && !transitivity.explain(literal, reasons)) {
      super.explain(literal, reasons);
    }
  }

  @Override
  public void assume(int literal) {
    super.assume(literal);
    selected = Literals.NONE;
  }

  @Override
  public void backtrackTo(int level) {
    super.backtrackTo(level);
    selected = Literals.NONE;
    selectionList.rewind();
  }
}
