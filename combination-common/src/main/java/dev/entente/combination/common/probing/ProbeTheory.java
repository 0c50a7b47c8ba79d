package dev.entente.combination.common.probing;

import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The adapter between a {@link Probe}'s engine and the theory that it runs. An engine creates its
 * theory's solver itself, and has no method for sharing a term. So this object poses as both the
 * theory and its one solver, which lets the probe reach that solver. It queues the probe's shared
 * terms, and passes them on before the next check.
 */
final class ProbeTheory extends ForwardingSolver implements Theory {
  private final Theory base;
  private final List<Term> unshared = new ArrayList<>();
  private @Nullable TheorySolver solver;

  /** Whether, since this was last cleared, the solver has done more than confirm its model. */
  boolean hasChanged;

  ProbeTheory(Theory base) {
    this.base = base;
  }

  @Override
  protected TheorySolver delegate() {
    return Objects.requireNonNull(solver);
  }

  @Override
  public String name() {
    return base.name();
  }

  @Override
  public List<Signature> signatures() {
    return base.signatures();
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    solver = base.newSolver(context);
    return this;
  }

  @Override
  public void share(Term term) {
    unshared.add(term);
  }

  @Override
  public void assume(int literal) {
    hasChanged = true;
    super.assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    for (Term term : unshared) {
      super.share(term);
    }
    unshared.clear();
    Verdict verdict = super.check(effort);
    hasChanged |= verdict != Verdict.CONSISTENT;
    return verdict;
  }
}
