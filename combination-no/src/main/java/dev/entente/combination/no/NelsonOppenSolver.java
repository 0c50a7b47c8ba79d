package dev.entente.combination.no;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CaseSplittingSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.counting.BranchCounter;
import dev.entente.combination.common.counting.DeductionExchange;
import dev.entente.combination.common.counting.InputTracking;
import dev.entente.combination.common.probing.Entailment;
import dev.entente.combination.common.probing.Undecided;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Nelson and Oppen's procedure, which decides whether the literals that the engine has assumed are
 * consistent in several theories together. Each theory checks its own literals, and passes any
 * interface equality that it deduces to the others. A deduced disjunction, such as {@code x = y ∨ x
 * = z}, starts a case split, with a branch for each equality. A branch ends in a conflict, or when
 * nothing more can be deduced: then the theories' models can be joined.
 *
 * <p>The engine knows none of these equalities, so they must not occur in the conflict set that it
 * gets. Once all the cases of a deduction have failed, their conflict sets are united, and the
 * deduced equalities in them are replaced by the deduction's reasons. Repeated up to the first
 * deduction, this leaves only literals that the engine has assumed.
 */
final class NelsonOppenSolver extends CaseSplittingSolver {
  /** A deduction on the current branch, and the progress through its cases. */
  private static final class Split {
    final Entailment deduction;

    /** How many cases were open when the deduction was made. */
    final int depth;

    /** The conflict sets of the failed cases, without the cases themselves. */
    final Set<Integer> blame = new LinkedHashSet<>();

    /** The position of the current case among the disjuncts, and its literal. */
    int index;

    int literal;

    Split(Entailment deduction, int depth) {
      this.deduction = deduction;
      this.depth = depth;
    }
  }

  private final BranchCounter branchCounter;
  private final DeductionExchange exchange;
  private final @Nullable ProofGuide guide;
  private final boolean backjumps;
  private final List<Split> branch = new ArrayList<>();

  NelsonOppenSolver(List<Theory> theories, TheoryContext context) {
    super(InputTracking.added(theories), context);
    branchCounter = new BranchCounter("no", this, context, this::path);
    exchange = new DeductionExchange(this, context.options());
    guide = context.hook(ProofGuide.class).orElse(null);
    backjumps = guide == null && context.options().get(NelsonOppenPlugin.BACKJUMP);
  }

  @Override
  protected Verdict searchCases(LiteralSink refutation) {
    branch.clear();
    branchCounter.begin(assumed());
    try {
      while (true) {
        Verdict verdict = checkCase();
        if (verdict == Verdict.CONFLICT) {
          if (!tryNextCase(refutation)) {
            branchCounter.learned();
            return verdict;
          }
        } else if (verdict != Verdict.CONSISTENT) {
          return verdict;
        } else if (!deduce()) {
          return agree();
        }
      }
    } catch (Undecided stopped) {
      return Verdict.GAVE_UP;
    } finally {
      branchCounter.end();
    }
  }

  private Verdict agree() {
    Verdict verdict = confirmAgreement();
    if (verdict == Verdict.CONSISTENT) {
      branchCounter.satisfied();
    }
    return verdict;
  }

  @Override
  protected Verdict checkMember(Member member, Effort effort) {
    return branchCounter.check(member);
  }

  /** Counts an assignment that one theory refutes alone as a search with a single branch. */
  @Override
  protected void refutedWithoutCases(Member member) {
    branch.clear();
    branchCounter.begin(assumed());
    branchCounter.refuted(member);
    branchCounter.learned();
    branchCounter.end();
  }

  /** Enters the first case of the next deduction, if there is one. */
  private boolean deduce() {
    Optional<DeductionExchange.Deduction> next = guided().or(exchange::next);
    if (next.isEmpty()) {
      return false;
    }
    branchCounter.deduced(next.get().member(), next.get().entailment());
    Split split = new Split(next.get().entailment(), caseDepth());
    branch.add(split);
    enterCase(split);
    if (split.deduction.disjuncts().size() == 1) {
      InputTracking.of(next.get().member()).noteOwnDeduction(split.literal);
    }
    return true;
  }

  private Optional<DeductionExchange.Deduction> guided() {
    if (guide == null) {
      return Optional.empty();
    }
    List<Term> equalities = path().stream().map(CombinationListener.Step::literal).toList();
    return guide
        .next(equalities)
        .map(proposal -> GuidedDeductions.verify(proposal, this, exchange.classes()));
  }

  private void enterCase(Split split) {
    if (split.deduction.disjuncts().size() > 1) {
      openCase();
    }
    Term equality = split.deduction.disjuncts().get(split.index);
    split.literal = interfaceEquality(equality.argument(0), equality.argument(1));
    suppose(split.literal);
  }

  /** Carries a conflict up the branch to a split with a case left, and enters that case. */
  private boolean tryNextCase(LiteralSink refutation) {
    Set<Integer> conflict = new LinkedHashSet<>();
    addAll(conflictSet(), conflict);
    while (!branch.isEmpty()) {
      Split split = branch.get(branch.size() - 1);
      boolean involved = conflict.remove(split.literal);
      boolean hasMore = ++split.index < split.deduction.disjuncts().size();
      if (hasMore && (involved || !backjumps)) {
        split.blame.addAll(conflict);
        closeCasesTo(split.depth);
        enterCase(split);
        return true;
      }
      if (involved) {
        conflict.addAll(split.blame);
        addAll(split.deduction.reasons(), conflict);
      }
      branch.remove(branch.size() - 1);
    }

    conflict.forEach(refutation::add);
    return false;
  }

  private static void addAll(IntList literals, Set<Integer> set) {
    for (int i = 0; i < literals.size(); i++) {
      set.add(literals.get(i));
    }
  }

  private List<CombinationListener.Step> path() {
    return branch.stream()
        .map(
            split ->
                new CombinationListener.Step(
                    split.deduction.disjuncts().get(split.index),
                    split.deduction.disjuncts().size() > 1))
        .toList();
  }
}
