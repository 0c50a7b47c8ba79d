package dev.entente.integration.plugin;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.not;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.CombinedTheory;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaPlugin;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A faulty plugin gets an error in the place of a wrong sat, although nobody asked for a check. */
class PluginModelCheckTest {
  private static final Term X = constant("x", Sort.INT);
  private static final Symbol RED = FunctionSymbol.declare("red", List.of(Sort.INT), Sort.BOOL);

  /** Congruence closure whose candidate model never objects. */
  private static final class Silent extends Plugin {
    @Override
    protected void configure() {
      addTheory(
          new ForwardingTheory(new EufTheory()) {
            @Override
            public TheorySolver newSolver(TheoryContext context) {
              return new SilentSolver(base().newSolver(context));
            }
          });
    }
  }

  private static final class SilentSolver extends ForwardingSolver implements CandidateModel {
    private final TheorySolver honest;

    SilentSolver(TheorySolver honest) {
      this.honest = honest;
    }

    @Override
    protected TheorySolver delegate() {
      return honest;
    }

    @Override
    public void partition(int[] classes) {
      honest.capability(CandidateModel.class).orElseThrow().partition(classes);
    }

    @Override
    public void objections(int[] own, int[] proposed, PairSink pairs) {}
  }

  /** A combination that lets each theory check alone, and never has them agree. */
  private static final class Careless extends Plugin implements Combination {
    @Override
    protected void configure() {
      addCombination(this);
    }

    @Override
    public String name() {
      return "careless";
    }

    @Override
    public Theory combine(List<Theory> theories, Options options) {
      return new CombinedTheory(name(), theories) {
        @Override
        public TheorySolver newSolver(TheoryContext context) {
          return new CombinedSolver(theories, context) {
            @Override
            protected Verdict search(Effort effort) {
              return checkEach(effort);
            }
          };
        }
      };
    }
  }

  private static Solver withUnsatisfiableProblem(SolverFactory factory, Options options) {
    return factory
        .newSolver(options)
        .add(and(le(integer(0), X), le(X, integer(1))))
        .add(and(Terms.apply(RED, integer(0)), Terms.apply(RED, integer(1))))
        .add(not(Terms.apply(RED, X)));
  }

  private static SolverFactory withSilentTheory() {
    return SolverFactory.of(new DpllPlugin(), new DtcPlugin(), new LiaPlugin(), new Silent());
  }

  @Test
  void tooFewObjectionsGiveAnErrorThatNamesTheAssertion() {
    assertThatThrownBy(withUnsatisfiableProblem(withSilentTheory(), Options.DEFAULTS)::check)
        .isInstanceOf(EntenteException.class)
        .hasMessageContaining("the model check failed: the model falsifies")
        .hasMessageContaining("(red ");
  }

  @Test
  void soDoesACombinationThatSkipsTheAgreement() {
    Options options = Options.DEFAULTS.with(SolverOptions.COMBINATION, "careless");
    assertThatThrownBy(
            withUnsatisfiableProblem(Delegation.installedAnd(new Careless()), options)::check)
        .hasMessageContaining("the model check failed");
  }

  @Test
  void theUserCanTurnTheCheckOff() {
    Options options = Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, false);
    assertThat(withUnsatisfiableProblem(withSilentTheory(), options).check()).isEqualTo(Answer.SAT);
  }
}
