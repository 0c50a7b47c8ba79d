package dev.entente.integration.chain;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;
import static dev.entente.api.term.Terms.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.option.OptionException;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.combination.chain.ChainPlugin;
import dev.entente.combination.chain.Chains;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.dl.DlTheory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaPlugin;
import dev.entente.theory.lia.LiaTheory;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChainTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Term Z = constant("z", Sort.INT);

  private static Options chain(String links) {
    return Options.DEFAULTS
        .with(SolverOptions.CHAIN, links)
        .with(SolverOptions.PREPROCESS, false)
        .with(SolverOptions.CHECK_MODEL, true)
        .with(SolverOptions.CHECK_CONTRACTS, true);
  }

  @Test
  void aListThatIsNoChainIsRefusedWithTheReason() {
    Map.of(
            "lra,dl", "dl does not include lra: it is the weaker of the two",
            "eq,dl,dl", "dl does not include dl: it is named twice",
            "euf,lia", "lia does not include euf: it does not interpret the signature",
            "eq", "cannot end in eq",
            "eq,simplex", "no theory is named simplex")
        .forEach(
            (links, reason) ->
                assertThatThrownBy(() -> FACTORY.newSolver(chain(links)))
                    .isInstanceOf(OptionException.class)
                    .hasMessageContaining(reason));
  }

  @Test
  void aChainNeedsItsPlugin() {
    SolverFactory without = SolverFactory.of(new DpllPlugin(), new LiaPlugin());
    assertThatThrownBy(() -> without.newSolver(chain("lia"))).hasMessageContaining("ChainPlugin");
  }

  @Test
  void aChainTakesWhatItsLastLinkCoversAndLeavesTheRest() {
    Solver solver = FACTORY.newSolver(chain("eq,dl")).add(lt(X, Y));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.theories()).extracting(Theory::name).containsExactly("chain");
    assertThat(solver.add(le(add(X, Y), Z)).check()).isEqualTo(Answer.SAT);
    assertThat(solver.theories()).extracting(Theory::name).containsExactly("lia");
  }

  @Test
  void aChainRunsInsideEveryCombination() {
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT), Sort.INT);
    for (Combination combination : FACTORY.combinations()) {
      Solver solver =
          FACTORY.newSolver(chain("eq,dl,lia").with(SolverOptions.COMBINATION, combination.name()));
      solver.add(le(X, Y)).add(le(Y, Z)).add(not(eq(apply(f, X), apply(f, Z))));
      assertThat(solver.check()).as(combination.name()).isEqualTo(Answer.SAT);
      solver.add(le(add(Z, Z), add(X, Y)));
      assertThat(solver.check()).as(combination.name()).isEqualTo(Answer.UNSAT);
      assertThat(solver.statistics().get("chain.dl.seen")).isPositive();
    }
  }

  @Test
  void aChainPrunesEarlyEvenIfTheEngineIsToldNotTo() {
    Solver solver = FACTORY.newSolver(chain("eq,dl,lia").with("dpll.early-pruning", "off"));
    solver.add(lt(X, Y)).add(lt(Y, X)).add(or(le(Z, X), le(Z, Y)));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("dpll.decisions")).isZero();
  }

  @Test
  void aCombinationPrunesEarlyExactlyIfAMemberDoes() {
    Theory chain = new Chains().chain(List.of(new DlTheory(), new LiaTheory()));
    for (Combination combination : FACTORY.combinations()) {
      assertThat(combination.combine(List.of(new EufTheory(), chain), Options.DEFAULTS).traits())
          .contains(Trait.PRUNES_EARLY);
      assertThat(
              combination
                  .combine(List.of(new EufTheory(), new LiaTheory()), Options.DEFAULTS)
                  .traits())
          .doesNotContain(Trait.PRUNES_EARLY);
    }
  }

  @Test
  void aPluginThatIsCheaperThanABuiltInTheoryMayGoBeforeIt() {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(new Bounds());
          }
        };
    SolverFactory factory =
        SolverFactory.of(new DpllPlugin(), new LiaPlugin(), new ChainPlugin(), plugin);
    Solver solver = factory.newSolver(chain("bounds,lia")).add(le(X, integer(1)));
    solver.add(or(le(integer(3), X), le(add(X, Y), Z)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.statistics().get("chain.bounds.consequences")).isPositive();
    assertThat(solver.statistics().get("chain.lia.filtered")).isPositive();
  }

  /** The theory that is chosen for clauses over 15 variables, of which so many have a sum. */
  private static String choice(int sums, Options options) {
    Solver solver = FACTORY.newSolver(options.with(SolverOptions.CHECK_MODEL, true));
    List<Term> variables =
        IntStream.range(0, 15).mapToObj(i -> constant("v" + i, Sort.INT)).toList();
    for (int i = 0; i < 300; i++) {
      Term one = variables.get(i % 15);
      Term other = variables.get((i + 1 + i / 15 % 14) % 15);
      Term left = i < sums ? add(one, one) : one;
      solver.add(or(le(left, add(other, integer(i))), constant("p" + i, Sort.BOOL)));
    }
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    return solver.theories().get(0).name();
  }

  @Test
  void aChainIsTheDefaultOnlyWhereAFewSumsMixWithManyDifferences() {
    assertThat(choice(0, Options.DEFAULTS)).isEqualTo("dl");
    assertThat(choice(30, Options.DEFAULTS)).isEqualTo("chain");
    assertThat(choice(30, Options.DEFAULTS.with("dpll.early-pruning", "off"))).isEqualTo("lia");
    assertThat(choice(200, Options.DEFAULTS)).isEqualTo("lia");
    assertThat(choice(30, Options.DEFAULTS.with(SolverOptions.AUTO_CHAIN, false))).isEqualTo("lia");
    assertThat(choice(30, Options.DEFAULTS.with(SolverOptions.THEORIES, "lra,lia")))
        .isEqualTo("lia");
  }

  /** A named chain turns auto off, so only a large problem has a chain and both engines. */
  @Test
  void theAutomaticChainAndTheSecondEngineTakeTurnsAtDiamonds() {
    Solver solver =
        FACTORY.newSolver(
            Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true).with("auto.first-turn", "1000"));
    Term first = constant("a0", Sort.REAL);
    Term last = first;
    for (int i = 1; i <= 16; i++) {
      Term next = constant("a" + i, Sort.REAL);
      Term left = constant("b" + i, Sort.REAL);
      Term right = constant("c" + i, Sort.REAL);
      solver.add(and(lt(last, left), lt(last, right), or(lt(left, next), lt(right, next))));
      for (int slack = 1; slack <= 20; slack++) { // The chain wants a dense graph.
        Term limit = add(next, real(Rational.of(slack)));
        solver.add(or(le(last, limit), constant("p" + i + "_" + slack, Sort.BOOL)));
      }
      last = next;
    }
    solver.add(or(le(add(first, first), last), le(add(last, last), first)));

    assertThat(solver.push().add(le(last, first)).check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.theories().get(0).name()).isEqualTo("chain");
    assertThat(solver.statistics().get("auto.assistant_answers")).isPositive();
    assertThat(solver.pop().check()).isEqualTo(Answer.SAT);
    assertThat(solver.check(le(last, first))).isEqualTo(Answer.UNSAT);
  }

  /** The atoms with one variable. */
  private static final class Bounds implements Theory {
    @Override
    public String name() {
      return "bounds";
    }

    @Override
    public int cost() {
      return 5;
    }

    @Override
    public List<Signature> signatures() {
      return List.of(Signatures.ARITHMETIC);
    }

    @Override
    public boolean covers(Term term) {
      return term.sort().isBool()
          && LinearForm.difference(term.argument(0), term.argument(1)).size() == 1;
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      return new DlTheory().newSolver(context);
    }
  }
}
