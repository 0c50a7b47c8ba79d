package dev.entente.combination.common.counting;

import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.Member;
import java.util.ArrayList;
import java.util.List;

/**
 * Wraps a theory's solver to record whether it has been told anything new since it last passed a
 * full check. {@link BranchCounter} makes and counts a full check only if so, which is the rule of
 * Bruttomesso et al. (step 3(iv) of Strategy 1). An equality that the theory has just deduced
 * itself is not new to it.
 */
public final class InputTracking extends ForwardingSolver {
  private final TheorySolver solver;
  private final TermIndex shared = new TermIndex();
  private boolean hasNewInput = true;
  private int ownDeduction = Literals.NONE;

  private InputTracking(TheorySolver solver) {
    this.solver = solver;
  }

  /** The theories, with solvers that are tracked. */
  public static List<Theory> added(List<Theory> theories) {
    List<Theory> tracked = new ArrayList<>();
    for (Theory theory : theories) {
      tracked.add(
          new ForwardingTheory(theory) {
            @Override
            public TheorySolver newSolver(TheoryContext context) {
              return new InputTracking(base().newSolver(context));
            }
          });
    }
    return tracked;
  }

  /** The tracking of a member whose theory has had it {@link #added}. */
  public static InputTracking of(Member member) {
    return member.capability(InputTracking.class).orElseThrow();
  }

  boolean hasNewInput() {
    return hasNewInput;
  }

  /** Says that the solver has deduced a literal, which is about to be assumed. */
  public void noteOwnDeduction(int literal) {
    ownDeduction = literal;
  }

  @Override
  protected TheorySolver delegate() {
    return solver;
  }

  /** An interface equality says nothing new before it has a value. */
  @Override
  public void register(Term atom, int literal) {
    hasNewInput |=
        !atom.is(Core.EQ)
            || !shared.contains(atom.argument(0))
            || !shared.contains(atom.argument(1));
    solver.register(atom, literal);
  }

  @Override
  public void share(Term term) {
    shared.add(term);
    hasNewInput = true;
    solver.share(term);
  }

  @Override
  public void assume(int literal) {
    hasNewInput |= literal != ownDeduction;
    solver.assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = solver.check(effort);
    if (effort == Effort.FULL) {
      hasNewInput = verdict != Verdict.CONSISTENT;
    }
    return verdict;
  }

  @Override
  public void backtrackTo(int level) {
    ownDeduction = Literals.NONE;
    hasNewInput = true;
    solver.backtrackTo(level);
  }
}
