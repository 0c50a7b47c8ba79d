package dev.entente.solver.clausifying;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.solver.clausifying.Clausifier.GuardedFormula;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClausifierTest {
  private static final List<Term> CONSTANTS =
      Stream.of("p", "q", "r").map(name -> constant(name, Sort.BOOL)).toList();
  private static final Term P = CONSTANTS.get(0);
  private static final Term Q = CONSTANTS.get(1);
  private static final Term R = CONSTANTS.get(2);

  private final TruthTable engine = new TruthTable();

  private Clausifier clausifier(boolean oneSided) {
    StopPoller poller = new StopPoller(new PlainEnvironment());
    return new Clausifier(engine, atom -> atom, oneSided, poller, null, null);
  }

  static Stream<Arguments> formulas() {
    Term shared = and(P, not(Q));
    return Stream.of(
            or(shared, R),
            not(or(P, and(Q, R))),
            eq(P, eq(Q, R)),
            Terms.ite(shared, or(shared, R), eq(Q, R)),
            and(or(P, Q), not(Terms.ite(P, Q, R))),
            Terms.FALSE)
        .flatMap(
            formula -> Stream.of(true, false).map(oneSided -> Arguments.of(formula, oneSided)));
  }

  private void assertClausesAllowExactlyTheModelsOf(Term formula, Clausifier clausifier) {
    int[] literals = clausifier.add(List.of(), CONSTANTS);
    for (int row = 0; row < 1 << literals.length; row++) {
      Map<Term, Term> values = new HashMap<>();
      int[] assumed = new int[literals.length];
      for (int i = 0; i < literals.length; i++) {
        boolean value = (row >> i & 1) == 1;
        values.put(CONSTANTS.get(i), Terms.bool(value));
        assumed[i] = Literals.negateUnless(value, literals[i]);
      }
      assertThat(engine.solve(assumed, Engine.UNLIMITED) == Answer.SAT)
          .as("under %s", values)
          .isEqualTo(Model.EMPTY.with(values).evaluate(formula).isTrue());
    }
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void theClausesOfAnAssertionHaveItsModels(Term formula, boolean oneSided) {
    Clausifier clausifier = clausifier(oneSided);
    clausifier.add(List.of(new GuardedFormula(formula, 0, Literals.NONE, null)), List.of());
    assertClausesAllowExactlyTheModelsOf(formula, clausifier);
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void soHaveTheClausesOfALemma(Term formula, boolean oneSided) {
    Clausifier clausifier = clausifier(oneSided);
    clausifier.lemmaClauses(formula).forEach(engine::addClause);
    assertClausesAllowExactlyTheModelsOf(formula, clausifier);
  }

  @Test
  void aLemmaThatIsAClauseNeedsNoGate() {
    assertThat(clausifier(false).lemmaClauses(or(P, not(Q), R))).hasSize(1);
    assertThat(engine.variables).isEqualTo(3);
  }

  @Test
  void aGuardedFormulaHoldsOnlyUnderItsGuard() {
    int guard = engine.newVariable();
    clausifier(false).add(List.of(new GuardedFormula(and(P, not(P)), 1, guard, null)), List.of());
    assertThat(engine.solve(new int[] {guard}, Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    assertThat(engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.SAT);
  }

  @Test
  void aPopSparesTheEngineOnlyWhatNoOpenScopeUses() {
    Clausifier clausifier = clausifier(false);
    List<GuardedFormula> formulas =
        List.of(
            new GuardedFormula(or(P, Q), 0, Literals.NONE, null),
            new GuardedFormula(or(Q, R), 1, engine.newVariable(), null));
    int[] literals = clausifier.add(formulas, CONSTANTS);
    clausifier.popTo(0);
    assertThat(engine.unneeded).containsExactly(literals[2]);
  }

  /** An engine that tries every assignment. */
  private static final class TruthTable implements Engine {
    final Set<Integer> unneeded = new HashSet<>();
    private final List<int[]> clauses = new ArrayList<>();
    int variables;
    private int row;

    @Override
    public int newVariable() {
      return Literals.positive(variables++);
    }

    @Override
    public int newAtom(Term atom) {
      return newVariable();
    }

    @Override
    public void addClause(int... literals) {
      clauses.add(literals.clone());
    }

    @Override
    public void setNeeded(int literal, boolean needed) {
      if (needed) {
        unneeded.remove(literal);
      } else {
        unneeded.add(literal);
      }
    }

    @Override
    public Answer solve(int[] assumptions, long budget) {
      for (row = 0; row < 1 << variables; row++) {
        if (Arrays.stream(assumptions).allMatch(this::isTrue)
            && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(this::isTrue))) {
          return Answer.SAT;
        }
      }
      return Answer.UNSAT;
    }

    @Override
    public int[] failedAssumptions() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isTrue(int literal) {
      return ((row >> Literals.variable(literal) & 1) == 1) == Literals.isPositive(literal);
    }

    @Override
    public void buildModel(ModelBuilder model) {}
  }
}
