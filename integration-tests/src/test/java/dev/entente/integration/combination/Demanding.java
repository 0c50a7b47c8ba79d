package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.combination.no.NelsonOppenPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A theory as a plugin may have written it: it relies on each promise of its caller, deduces no
 * equality, and may show no candidate model.
 */
final class Demanding extends ForwardingTheory {
  private final boolean showsModels;

  private Demanding(Theory base, boolean showsModels) {
    super(base);
    this.showsModels = showsModels;
  }

  static Theory showingModels(Theory base) {
    return new Demanding(base, true);
  }

  static Theory hidingModels(Theory base) {
    return new Demanding(base, false);
  }

  /** The factory of these theories, with every combination. */
  static SolverFactory factory(Theory... theories) {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            Stream.of(theories).forEach(this::addTheory);
          }
        };
    return SolverFactory.of(new DpllPlugin(), new DtcPlugin(), new NelsonOppenPlugin(), plugin);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of();
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new DemandingSolver(base().newSolver(context), context);
  }

  private final class DemandingSolver implements TheorySolver, CandidateModel {
    private final TheorySolver solver;
    private final TheoryContext context;
    private boolean settled;

    DemandingSolver(TheorySolver solver, TheoryContext context) {
      this.solver = solver;
      this.context = context;
    }

    @Override
    public void register(Term atom, int literal) {
      solver.register(atom, literal);
    }

    @Override
    public void share(Term term) {
      solver.share(term);
    }

    @Override
    public void assume(int literal) {
      assertThat(context.isTrue(literal)).as("an assumed literal is true").isTrue();
      settled = false;
      solver.assume(literal);
    }

    @Override
    public Verdict check(Effort effort) {
      Verdict verdict = solver.check(effort);
      settled = verdict == Verdict.CONSISTENT;
      return verdict;
    }

    @Override
    public void explain(int literal, LiteralSink reasons) {
      solver.explain(literal, reasons);
    }

    @Override
    public void pushLevel() {
      assertThat(settled).as("a level follows a consistent check").isTrue();
      solver.pushLevel();
    }

    @Override
    public void backtrackTo(int level) {
      settled = false;
      solver.backtrackTo(level);
    }

    @Override
    public void buildModel(ModelBuilder model) {
      solver.buildModel(model);
    }

    @Override
    public <C> Optional<C> capability(Class<C> type) {
      return showsModels ? TheorySolver.super.capability(type) : Optional.empty();
    }

    @Override
    public void partition(int[] classes) {
      solver.capability(CandidateModel.class).orElseThrow().partition(classes);
    }

    @Override
    public void objections(int[] own, int[] proposed, PairSink pairs) {
      assertThat(IntStream.range(0, own.length))
          .as("a class is named by its least term")
          .allMatch(term -> proposed[term] <= term);
      solver.capability(CandidateModel.class).orElseThrow().objections(own, proposed, pairs);
    }
  }
}
