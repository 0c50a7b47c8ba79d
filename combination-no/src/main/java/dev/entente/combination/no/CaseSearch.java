package dev.entente.combination.no;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.members.Exchange;
import dev.entente.combination.common.members.Ledger;
import dev.entente.combination.common.members.Member;
import dev.entente.combination.common.members.Members;
import dev.entente.combination.common.probing.Entailment;
import dev.entente.combination.common.probing.Undecided;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Nelson and Oppen's procedure, on one assignment. Each theory checks its literals, and passes any
 * interface equality that it deduces to the others. A deduced disjunction starts a case split. A
 * branch ends in a conflict, or when nothing more can be deduced: then the theories' models can be
 * joined.
 *
 * <p>On the way back, a conflict set is resolved with the deduction above it: the supposed equality
 * is replaced by the deduction's reasons, once all its cases have failed. What reaches the root
 * mentions only literals of the assignment.
 */
final class CaseSearch extends Members {
  /** A deduction on the current branch, and the progress through its cases. */
  private static final class Split {
    final Entailment deduction;
    final int level;

    /** The conflict sets of the failed cases, without the cases themselves. */
    final Set<Integer> blame = new LinkedHashSet<>();

    int index;
    int literal;

    Split(Entailment deduction, int level) {
      this.deduction = deduction;
      this.level = level;
    }
  }

  private final Cases cases;
  private final Ledger ledger;
  private final Exchange exchange;
  private final @Nullable ProofGuide guide;
  private final boolean backjumps;
  private final List<Split> branch = new ArrayList<>();
  private final IntList refutation = new IntList();

  CaseSearch(List<Theory> theories, Cases cases) {
    super(theories, cases, false);
    this.cases = cases;
    ledger = new Ledger("no", this, cases, this::path);
    exchange = new Exchange(this, cases.options());
    guide = cases.hook(ProofGuide.class).orElse(null);
    backjumps = guide == null && cases.options().get(NelsonOppenPlugin.BACKJUMP);
  }

  /** After a conflict: a conflict set of input literals. */
  IntList refutation() {
    return refutation;
  }

  /**
   * Checks each member alone, cheaply. A conflict of a total assignment counts as its one branch.
   */
  Verdict prune(boolean total) {
    branch.clear();
    dispatch();
    Verdict verdict = checkEach(Effort.PARTIAL);
    if (verdict == Verdict.CONFLICT) {
      refutation.clear();
      refutation.addAll(conflictSet());
      if (total) {
        ledger.begin(assumed());
        ledger.refuted();
        ledger.learned();
        ledger.end();
      }
    }
    return verdict;
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = prune(effort == Effort.FULL);
    if (verdict != Verdict.CONSISTENT || effort != Effort.FULL) {
      return verdict;
    }
    cases.setSealed(true);
    pushLevel();
    ledger.begin(assumed());
    try {
      return explore();
    } catch (Undecided stopped) {
      return Verdict.GAVE_UP;
    } finally {
      ledger.end();
    }
  }

  private Verdict explore() {
    while (true) {
      Verdict verdict = checkMembers();
      if (verdict == Verdict.CONFLICT && !tryNextCase()) {
        ledger.learned();
        return verdict;
      }
      if (verdict == Verdict.GAVE_UP || cases.shouldStop()) {
        return Verdict.GAVE_UP;
      }
      if (verdict == Verdict.CONSISTENT && !deduce()) {
        ledger.satisfied();
        return verdict;
      }
    }
  }

  private Verdict checkMembers() {
    cases.registerNewAtoms(this);
    dispatch();
    for (Member member : members()) {
      Verdict verdict = ledger.check(member);
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
    }
    return Verdict.CONSISTENT;
  }

  /** Enters the first case of the next deduction, if there is one. */
  private boolean deduce() {
    Optional<Exchange.Deduction> next = guided().or(exchange::next);
    if (next.isEmpty()) {
      return false;
    }
    ledger.deduced(next.get().member(), next.get().entailment());
    Split split = new Split(next.get().entailment(), cases.level());
    branch.add(split);
    enterCase(split);
    if (split.deduction.disjuncts().size() == 1) {
      next.get().member().noteOwnDeduction(split.literal);
    }
    return true;
  }

  private Optional<Exchange.Deduction> guided() {
    if (guide == null) {
      return Optional.empty();
    }
    List<Term> equalities = path().stream().map(CombinationListener.Step::literal).toList();
    return guide
        .next(equalities)
        .map(proposal -> Replay.verify(proposal, this, exchange.classes()));
  }

  private void enterCase(Split split) {
    if (split.deduction.disjuncts().size() > 1) {
      pushLevel();
    }
    Term equality = split.deduction.disjuncts().get(split.index);
    split.literal = interfaceEquality(equality.argument(0), equality.argument(1));
    cases.registerNewAtoms(this);
    cases.suppose(split.literal);
    assume(split.literal);
  }

  /** Carries a conflict up the branch to a split with a case left, and enters that case. */
  private boolean tryNextCase() {
    Set<Integer> conflict = new LinkedHashSet<>();
    addAll(conflictSet(), conflict);
    while (!branch.isEmpty()) {
      Split split = branch.get(branch.size() - 1);
      boolean involved = conflict.remove(split.literal);
      boolean hasMore = ++split.index < split.deduction.disjuncts().size();
      if (hasMore && (involved || !backjumps)) {
        split.blame.addAll(conflict);
        backtrackTo(split.level);
        members().forEach(member -> member.check(Effort.PARTIAL));
        enterCase(split);
        return true;
      }
      if (involved) {
        conflict.addAll(split.blame);
        addAll(split.deduction.reasons(), conflict);
      }
      branch.remove(branch.size() - 1);
    }
    refutation.clear();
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

  @Override
  public void pushLevel() {
    cases.pushLevel();
    super.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    cases.backtrackTo(level);
    super.backtrackTo(level);
  }
}
