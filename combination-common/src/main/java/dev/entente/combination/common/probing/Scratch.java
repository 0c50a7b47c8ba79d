package dev.entente.combination.common.probing;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one solver of a {@link Probe}. An engine shares no terms, so this slips them in before a
 * check.
 */
final class Scratch implements Theory, TheorySolver {
  private final Theory base;
  private final FiniteSorts finiteSorts;
  private final List<Term> unshared = new ArrayList<>();
  private @Nullable TheorySolver solver;
  private @Nullable TheoryContext context;

  Scratch(Theory base, FiniteSorts finiteSorts) {
    this.base = base;
    this.finiteSorts = finiteSorts;
  }

  private TheorySolver solver() {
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
    this.context = context;
    solver = base.newSolver(context);
    return this;
  }

  @Override
  public void share(Term term) {
    unshared.add(term);
    finiteSorts.share(term);
  }

  @Override
  public Verdict check(Effort effort) {
    for (Term term : unshared) {
      solver().share(term);
    }
    unshared.clear();
    return finiteSorts.confine(solver().check(effort), effort, Objects.requireNonNull(context));
  }

  @Override
  public void register(Term atom, int literal) {
    solver().register(atom, literal);
  }

  @Override
  public void assume(int literal) {
    solver().assume(literal);
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    solver().explain(literal, reasons);
  }

  @Override
  public void pushLevel() {
    solver().pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    solver().backtrackTo(level);
  }

  @Override
  public int preferredSign(int literal) {
    return solver().preferredSign(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    solver().buildModel(model);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return solver().capability(type);
  }
}
