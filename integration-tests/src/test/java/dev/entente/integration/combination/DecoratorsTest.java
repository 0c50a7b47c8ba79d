package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.Decorators;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decorated theories against brute force, on conjunctions of small integer constraints. */
class DecoratorsTest {
  private static final int VARIABLES = 4;

  /** With constants of at most 2, any satisfiable conjunction here has a solution within this. */
  private static final int REACH = 3 * VARIABLES;

  /** {@code x - y <= bound}, or {@code x != y}; variable 0 is the number 0. */
  private record Constraint(int x, int y, Integer bound) {
    boolean holds(int[] values) {
      return bound == null ? values[x] != values[y] : values[x] - values[y] <= bound;
    }

    Term atom() {
      return bound == null
          ? Terms.eq(term(x), term(y))
          : Terms.le(Terms.subtract(term(x), term(y)), Terms.integer(bound));
    }
  }

  private static Term term(int variable) {
    return variable == 0 ? Terms.integer(0) : Terms.constant("v" + variable, Sort.INT);
  }

  private static boolean satisfiable(Collection<Constraint> constraints) {
    return extend(constraints, new int[VARIABLES + 1], 1);
  }

  private static boolean extend(Collection<Constraint> constraints, int[] values, int next) {
    for (Constraint constraint : constraints) {
      if (Math.max(constraint.x, constraint.y) == next - 1 && !constraint.holds(values)) {
        return false;
      }
    }
    for (int value = -REACH; next <= VARIABLES && value <= REACH; value++) {
      values[next] = value;
      if (extend(constraints, values, next + 1)) {
        return true;
      }
    }
    return next > VARIABLES;
  }

  private static List<Constraint> allDifferent() {
    List<Constraint> all = new ArrayList<>();
    for (int x = 1; x <= VARIABLES; x++) {
      for (int y = 1; y < x; y++) {
        all.add(new Constraint(x, y, null));
      }
    }
    return all;
  }

  private static List<Constraint> bounds(Random random) {
    Set<Constraint> constraints = new LinkedHashSet<>();
    for (int x = 1; x <= VARIABLES; x++) {
      int y = random.nextInt(x);
      int least = random.nextInt(2) - 1;
      constraints.add(new Constraint(y, x, -least));
      constraints.add(new Constraint(x, y, least + random.nextInt(3)));
    }
    return new ArrayList<>(constraints);
  }

  private static <T> List<T> joined(List<T> some, List<T> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static <T> List<T> without(List<T> all, T one) {
    return all.stream().filter(other -> !other.equals(one)).toList();
  }

  /** A solver of the theory that has been told the constraints, and the context around it. */
  private static final class Told extends PlainEnvironment implements TheoryContext {
    final List<Constraint> constraints;
    final List<Constraint> conflictSet = new ArrayList<>();
    final TheorySolver solver;
    boolean stopping;

    Told(Theory theory, List<Constraint> constraints) {
      this.constraints = constraints;
      solver = theory.newSolver(this);
      IntStream.rangeClosed(1, VARIABLES).forEach(x -> solver.share(term(x)));
      for (int i = 0; i < constraints.size(); i++) {
        solver.register(constraints.get(i).atom(), Literals.positive(i));
        solver.assume(
            Literals.negateUnless(constraints.get(i).bound != null, Literals.positive(i)));
      }
    }

    @Override
    public LiteralSink conflict() {
      conflictSet.clear();
      return literal -> conflictSet.add(constraints.get(Literals.variable(literal)));
    }

    @Override
    public boolean propagate(int literal) {
      return false;
    }

    @Override
    public boolean isTrue(int literal) {
      return Literals.isPositive(literal)
          == (constraints.get(Literals.variable(literal)).bound != null);
    }

    @Override
    public int literal(Term atom) {
      throw new AssertionError("a self-contained theory asks for " + atom);
    }

    @Override
    public void lemma(int... literals) {
      throw new AssertionError("a self-contained theory gives a lemma");
    }

    @Override
    public void onBacktrack(Runnable action) {}

    @Override
    public boolean shouldStop() {
      return stopping;
    }
  }

  private static Theory theory(String name) {
    return Recording.FACTORY.theories().stream()
        .filter(theory -> theory.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dl", "lia"})
  void noNegatedEqualityCanBeDroppedFromAConflictSet(String name) {
    Random random = new Random(4);
    int conflicts = 0;
    for (int round = 0; round < 120; round++) {
      List<Constraint> all = joined(bounds(random), allDifferent());
      Told told = new Told(Decorators.minimalConflicts(theory(name)), all);
      boolean refuted = told.solver.check(Effort.FULL) == Verdict.CONFLICT;
      assertThat(refuted).isNotEqualTo(satisfiable(all));
      if (refuted) {
        conflicts++;
        assertThat(satisfiable(told.conflictSet)).isFalse();
        assertThat(told.conflictSet)
            .filteredOn(constraint -> constraint.bound == null)
            .allMatch(dropped -> satisfiable(without(told.conflictSet, dropped)));
      }
    }
    assertThat(conflicts).isBetween(20, 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dl", "lia"})
  void aMinimalDisjunctionIsDeducedExactlyWhenSomeIsEntailed(String name) {
    Random random = new Random(5);
    Set<Integer> sizes = new HashSet<>();
    for (int round = 0; round < 120; round++) {
      List<Constraint> bounds = bounds(random);
      Told told = new Told(Decorators.completeDeduction(theory(name)), bounds);
      assertThat(told.solver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
      List<Constraint> denied = new ArrayList<>();
      boolean deduced =
          told.solver
              .capability(EqualityDeduction.class)
              .orElseThrow()
              .deduce(Effort.FULL, (x, y) -> denied.add(new Constraint(x + 1, y + 1, null)));
      assertThat(deduced).isNotEqualTo(satisfiable(joined(bounds, allDifferent())));
      assertThat(satisfiable(joined(bounds, denied))).isNotEqualTo(deduced);
      assertThat(denied).allMatch(dropped -> satisfiable(joined(bounds, without(denied, dropped))));
      if (denied.size() > 1) {
        assertThat(allDifferent())
            .as("a single equality comes first")
            .allMatch(single -> satisfiable(joined(bounds, List.of(single))));
      }
      assertThat(
              told.solver
                  .capability(EqualityDeduction.class)
                  .orElseThrow()
                  .deduce(Effort.FULL, (x, y) -> {}))
          .as("a deduction is reported once")
          .isFalse();
      sizes.add(denied.size());
    }
    assertThat(sizes).contains(0, 1, 2, 3);
  }

  @Test
  void aSearchForDeductionsThatIsStoppedClaimsNone() {
    List<Constraint> equal = List.of(new Constraint(1, 2, 0), new Constraint(2, 1, 0));
    Told told = new Told(Decorators.completeDeduction(theory("lia")), equal);
    assertThat(told.solver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
    EqualityDeduction deduction = told.solver.capability(EqualityDeduction.class).orElseThrow();
    told.stopping = true;
    assertThat(deduction.deduce(Effort.FULL, (x, y) -> {})).isFalse();
    told.stopping = false;
    assertThat(deduction.deduce(Effort.FULL, (x, y) -> {})).isTrue();
  }

  @Test
  void aTheoryThatAsksForAnotherRoundOfPruningGetsItWithinAFullCheck() {
    Theory hesitant =
        new ForwardingTheory(theory("lia")) {
          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return new TheorySolver() {
              private int checks;

              @Override
              public void register(Term atom, int literal) {}

              @Override
              public void assume(int literal) {}

              @Override
              public Verdict check(Effort effort) {
                return checks++ == 0 ? Verdict.LEMMAS : Verdict.CONSISTENT;
              }

              @Override
              public void buildModel(ModelBuilder model) {}
            };
          }
        };
    Told told = new Told(Decorators.minimalConflicts(hesitant), List.of());
    assertThat(told.solver.check(Effort.FULL)).isEqualTo(Verdict.CONSISTENT);
  }
}
