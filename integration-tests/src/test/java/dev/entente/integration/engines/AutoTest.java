package dev.entente.integration.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Options;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.dpll.Dpll;
import dev.entente.dpll.DpllPlugin;
import dev.entente.gdpll.GdpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.dl.DlPlugin;
import dev.entente.theory.lia.LiaPlugin;
import dev.entente.theory.lia.LiaTheory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Options AUTO = Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true);
  private static final Options SHORT_TURNS = AUTO.with("auto.first-turn", "1");

  private static Solver withDiamonds(Solver solver, int size) {
    Diamonds.cycle(size, Sort.INT, 1).forEach(solver::add);
    return solver;
  }

  @Test
  void theDefaultRefutesDiamondsAndDoesTheSameWorkEachTime() {
    Solver solver = withDiamonds(FACTORY.newSolver(), 100);
    Solver again = withDiamonds(FACTORY.newSolver(), 100);

    assertThat(List.of(solver.check(), again.check())).containsOnly(Answer.UNSAT);
    assertThat(solver.statistics())
        .containsEntry("auto.assistant_answers", 1L)
        .isEqualTo(again.statistics());
  }

  @Test
  void aProblemThatDpllSettlesQuicklyNeverReachesGdpll() {
    Solver solver = withDiamonds(FACTORY.newSolver(), 4);

    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).doesNotContainKeys("auto.turns", "gdpll.mutations");
  }

  @Test
  void aListenerOrAPolicyGetsDpllAlone() {
    for (Object hook : List.of(new SearchListener() {}, new SearchPolicy() {})) {
      Solver solver = withDiamonds(FACTORY.newSolver(SHORT_TURNS).attach(hook), 6);

      assertThat(solver.check()).isEqualTo(Answer.UNSAT);
      assertThat(solver.statistics()).doesNotContainKey("auto.turns");
    }
  }

  @Test
  void theAssistantGivesCoresAndModelsInScopes() {
    Solver solver = FACTORY.newSolver(AUTO.with("auto.first-turn", "20000"));
    List<Term> cycle = Diamonds.cycle(40, Sort.REAL, 0);
    Term closing = cycle.remove(cycle.size() - 1);
    Term idle = Terms.constant("idle", Sort.BOOL);
    solver.push();
    cycle.forEach(solver::add);

    assertThat(solver.check(idle, closing)).isEqualTo(Answer.UNSAT);
    assertThat(solver.unsatAssumptions()).containsExactly(closing);
    assertThat(solver.check(idle)).isEqualTo(Answer.SAT);
    assertThat(solver.model().evaluate(idle)).isEqualTo(Terms.TRUE);
    assertThat(solver.statistics()).containsEntry("auto.assistant_answers", 2L);
    assertThat(solver.pop().check(closing)).isEqualTo(Answer.SAT);
  }

  @Test
  void anAssistantThatRefusesTheProblemResignsAfterOneTurn() {
    Solver solver = withDiamonds(FACTORY.newSolver(SHORT_TURNS), 6);
    Term sum = Terms.add(Terms.constant("v1", Sort.INT), Terms.constant("v2", Sort.INT));

    assertThat(solver.add(Terms.lt(sum, Terms.integer(0))).check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics()).containsEntry("auto.turns", 1L);
  }

  @Test
  void eitherEngineServesAloneInACustomAssembly() {
    for (Plugin engine : List.of(new DpllPlugin(), new GdpllPlugin())) {
      Options auto = SHORT_TURNS.with(SolverOptions.ENGINE, "auto");
      Solver solver = withDiamonds(SolverFactory.of(engine, new DlPlugin()).newSolver(auto), 6);

      assertThat(solver.check()).isEqualTo(Answer.UNSAT);
      assertThat(solver.statistics()).doesNotContainKey("auto.turns");
    }
  }

  /** A second CDCL engine with its own theory solver, so that both make atoms as they search. */
  private static final class Twin extends Plugin implements EngineFactory {
    @Override
    protected void configure() {
      addEngine(this);
    }

    @Override
    public String name() {
      return "twin";
    }

    @Override
    public boolean assists(Theory theory) {
      return true;
    }

    @Override
    public Engine newEngine(Theory theory, EngineContext context) {
      Engine engine = new Dpll().newEngine(theory, context);
      engine.newVariable(); // Its literals now differ from the first engine's.
      return engine;
    }
  }

  @Test
  void aPluginsEngineTakesTurnsWhileBothMakeAtoms() {
    SolverFactory twins = SolverFactory.of(new DpllPlugin(), new Twin(), new LiaPlugin());
    Random random = new Random(0);
    long assisted = 0;
    for (int round = 0; round < 60; round++) {
      Solver solver = twins.newSolver(SHORT_TURNS.with(LiaTheory.LATTICE_SEARCH, false));
      Solver reference = FACTORY.newSolver();
      for (int step = 0; step < 6; step++) {
        Term sum = Terms.integer(0);
        for (int i = 0; i < 4; i++) {
          Term factor = Terms.integer(random.nextInt(41) - 20);
          sum = Terms.add(sum, Terms.multiply(factor, Terms.constant("x" + i, Sort.INT)));
        }
        int low = random.nextInt(60) - 30;
        Term band =
            Terms.and(Terms.gt(sum, Terms.integer(low)), Terms.lt(sum, Terms.integer(low + 14)));
        assertThat(solver.add(band).check()).isEqualTo(reference.add(band).check());
      }
      assisted += solver.statistics().getOrDefault("auto.assistant_answers", 0L);
    }
    assertThat(assisted).isPositive();
  }

  /** An engine that never answers, and notes the options of each thread on which it is made. */
  private record Idler(String name, Consumer<Options> made) implements EngineFactory {
    @Override
    public boolean assists(Theory theory) {
      return true;
    }

    @Override
    public Engine newEngine(Theory theory, EngineContext context) {
      made.accept(context.options());
      Engine engine = new Dpll().newEngine(theory, context);
      InvocationHandler idling =
          (proxy, method, arguments) -> {
            if (!method.getName().equals("solve")) {
              return method.invoke(engine, arguments);
            }
            long end = context.work() + Math.min((long) arguments[1], Long.MAX_VALUE / 2);
            while (context.work() < end && !context.shouldStop()) {
              context.spend(1);
            }
            return Answer.UNKNOWN;
          };
      return (Engine)
          Proxy.newProxyInstance(
              getClass().getClassLoader(), new Class<?>[] {Engine.class}, idling);
    }
  }

  private static SolverFactory twoIdlers(Consumer<Options> made) {
    return SolverFactory.of(
        new Plugin() {
          @Override
          protected void configure() {
            addEngine(new Idler("a", made));
            addEngine(new Idler("b", made));
          }
        });
  }

  @Test
  void theSecondThreadRunsTheFirstEngineAloneAndTheThirdSharesEqually() {
    Map<Long, Options> bySeed = new ConcurrentHashMap<>();
    AtomicReference<Solver> solver = new AtomicReference<>();
    Consumer<Options> note =
        options -> {
          bySeed.put(options.get(Options.SEED), options);
          if (bySeed.size() == 3) {
            solver.get().interrupt();
          }
        };
    solver.set(twoIdlers(note).newSolver(Options.DEFAULTS.with(SolverOptions.THREADS, 3L)));
    assertThat(solver.get().check()).isEqualTo(Answer.UNKNOWN);
    assertThat(bySeed.get(0L).settings()).doesNotContainKeys("engine", "auto.share");
    assertThat(bySeed.get(1L).settings()).containsEntry("engine", "a");
    assertThat(bySeed.get(2L).settings())
        .containsEntry("auto.share", "100")
        .doesNotContainKey("engine");
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "100, 50"})
  void anAssistantWithoutPromiseGetsItsShare(String share, long percentOfAllWork) {
    // Three rounds: the first engine's turns add up to 475,000.
    long limit = 4750 * (100 + Long.parseLong(share));
    Solver solver =
        twoIdlers(options -> {})
            .newSolver(
                Options.DEFAULTS
                    .with("auto.first-turn", "100000")
                    .with("auto.share", share)
                    .with(SolverOptions.WORK_LIMIT, limit));
    assertThat(solver.check()).isEqualTo(Answer.UNKNOWN);
    assertThat(Math.round(100.0 * solver.statistics().get("auto.assistant_work") / limit))
        .isEqualTo(percentOfAllWork);
  }
}
