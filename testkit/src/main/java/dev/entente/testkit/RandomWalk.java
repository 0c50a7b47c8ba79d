package dev.entente.testkit;

import dev.entente.api.Literals;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Tests a theory's solver with one random sequence of calls: it registers atoms, shares terms,
 * assumes literals, checks and backtracks. The sequence may be any that {@link TheorySolver}
 * allows, so a solver that relies on more than the interface promises is found out.
 */
final class RandomWalk {
  private static final int MOST_ATOMS = 12;
  private static final int STEPS = 60;

  private final Theory theory;
  private final Random random;
  private final RandomWalkContext context;
  private final List<Term> unregistered;
  private final List<Term> unshared;
  private final List<Term> shared = new ArrayList<>();
  private final List<String> calls = new ArrayList<>();
  private int conflicts;
  private int models;

  /**
   * Whether the last call was a consistent check, and the solver has been told of every atom and
   * literal.
   */
  private boolean settled;

  private boolean refuted;

  RandomWalk(Theory theory, List<Term> atoms, List<Term> sharedTerms, Options options, int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.theory = theory;
    context = new RandomWalkContext(theory, options);
    unregistered = RandomProblems.sample(atoms, 2 + random.nextInt(MOST_ATOMS - 1), random);
    unshared = RandomProblems.sample(sharedTerms, random.nextInt(6), random);
  }

  List<String> calls() {
    return calls;
  }

  int conflicts() {
    return conflicts;
  }

  int models() {
    return models;
  }

  boolean hasForeignAtom() {
    return context.hasForeignAtom();
  }

  void take() {
    TheorySolver solver = theory.newSolver(context);
    for (int early = random.nextInt(2 * MOST_ATOMS); early > 0; early--) {
      introduce(solver);
    }
    for (int step = 0; step < STEPS && !refuted; step++) {
      if (!settled) {
        settle(solver);
        continue;
      }
      switch (random.nextInt(10)) {
        case 0 -> introduce(solver);
        case 1 -> backtrack(solver);
        case 2, 3, 4, 5 -> complete(solver);
        default -> decide(solver, context.unassigned(), 1 + random.nextInt(3));
      }
    }
  }

  private void introduce(TheorySolver solver) {
    settled = false;
    if (!unshared.isEmpty() && random.nextBoolean()) {
      Term term = unshared.remove(unshared.size() - 1);
      calls.add("share " + term);
      solver.share(term);
      for (Term other : shared) {
        if (other.sort().equals(term.sort())) {
          unregistered.add(random.nextInt(unregistered.size() + 1), Terms.eq(other, term));
        }
      }
      shared.add(term);
    } else if (!unregistered.isEmpty()) {
      context.introduce(unregistered.remove(unregistered.size() - 1));
    }
  }

  /** Tells the solver what is new, and checks it, at times with a full check at once. */
  private void settle(TheorySolver solver) {
    if (!context.propagateLemmas()) {
      conflict(solver);
      return;
    }
    while (!context.toRegister.isEmpty() || !context.toAssume.isEmpty()) {
      if (!context.toRegister.isEmpty()) {
        int literal = context.toRegister.remove();
        calls.add("register " + context.formula(literal));
        solver.register(context.formula(literal), literal);
      } else {
        int literal = context.toAssume.remove();
        calls.add("assume " + context.formula(literal));
        solver.assume(literal);
      }
    }
    boolean full =
        openSplits().isEmpty() && context.propagateLemmas() && context.toAssume.isEmpty();
    check(solver, full && random.nextInt(4) == 0 ? Effort.FULL : Effort.PARTIAL);
  }

  private void check(TheorySolver solver, Effort effort) {
    int lemmas = context.lemmas.size();
    calls.add("check " + effort);
    Verdict verdict = solver.check(effort);
    calls.set(calls.size() - 1, "check " + effort + ": " + verdict);
    settled =
        verdict == Verdict.CONSISTENT
            && context.toRegister.isEmpty()
            && context.toAssume.isEmpty()
            && context.lemmas.size() == lemmas;
    if (verdict == Verdict.CONFLICT) {
      conflict(solver);
    } else if (settled && effort == Effort.FULL) {
      models++;
      useCapabilities(solver);
    }
  }

  private void useCapabilities(TheorySolver solver) {
    if (random.nextBoolean()) {
      solver
          .capability(CandidateModel.class)
          .ifPresent(
              model -> {
                calls.add("partition, and objections to coarser partitions");
                model.partition(new int[shared.size()]);
              });
      return;
    }
    EqualityDeduction deduction = solver.capability(EqualityDeduction.class).orElse(null);
    for (int rounds = 0; deduction != null; rounds++) {
      calls.add("deduce");
      if (!deduction.deduce(Effort.FULL, (one, other) -> {})) {
        return;
      }
      if (rounds > (1 << (shared.size() * shared.size() / 2))) {
        throw new AssertionError("the solver repeats its deductions");
      }
    }
  }

  private List<Integer> openSplits() {
    return context.splits.stream().filter(literal -> !context.isAssigned(literal)).toList();
  }

  /** Takes one step towards a full check. */
  private void complete(TheorySolver solver) {
    List<Integer> open = openSplits();
    if (open.isEmpty()) {
      check(solver, Effort.FULL);
    } else {
      decide(solver, open, 1 + random.nextInt(open.size()));
    }
  }

  private void decide(TheorySolver solver, List<Integer> candidates, int count) {
    if (candidates.isEmpty()) {
      backtrack(solver);
      return;
    }
    if (context.undo.level() > 0 || random.nextInt(8) > 0) {
      calls.add("pushLevel");
      context.undo.pushLevel();
      solver.pushLevel();
    }
    for (int i = 0; i < count && context.propagateLemmas(); i++) {
      int literal = candidates.get(random.nextInt(candidates.size()));
      context.assign(Literals.negateUnless(random.nextBoolean(), literal));
    }
    settled = false;
  }

  private void conflict(TheorySolver solver) {
    conflicts++;
    refuted = context.undo.level() == 0;
    backtrack(solver);
  }

  /** First asks for a late explanation, as the analysis of a conflict would. */
  private void backtrack(TheorySolver solver) {
    int level = context.undo.level();
    if (!context.propagated.isEmpty()) {
      int literal = context.propagated.get(random.nextInt(context.propagated.size()));
      calls.add("explain " + context.formula(literal));
      solver.explain(literal, reason -> {});
    }
    if (level > 0) {
      int target = random.nextBoolean() ? level - 1 : random.nextInt(level);
      calls.add("backtrackTo " + target);
      context.toAssume.clear();
      context.undo.backtrackTo(target);
      solver.backtrackTo(target);
      settled = false;
    }
  }
}
