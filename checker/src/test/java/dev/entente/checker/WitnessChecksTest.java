package dev.entente.checker;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.implies;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;
import static dev.entente.api.term.Terms.lt;
import static dev.entente.api.term.Terms.multiply;
import static dev.entente.api.term.Terms.not;
import static dev.entente.api.term.Terms.or;
import static dev.entente.api.term.Terms.select;
import static dev.entente.api.term.Terms.store;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WitnessChecksTest {
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Term W = witness("w", Sort.INT, X);

  /** Only its name and signatures matter here. */
  private static final Theory ARRAYS =
      new Theory() {
        @Override
        public String name() {
          return "arrays";
        }

        @Override
        public List<Signature> signatures() {
          return List.of(Signatures.ARRAYS);
        }

        @Override
        public TheorySolver newSolver(TheoryContext context) {
          throw new UnsupportedOperationException("witnesses are checked without a solver");
        }
      };

  private static Term witness(String name, Sort sort, Term... arguments) {
    List<Sort> parameters = Arrays.stream(arguments).map(Term::sort).toList();
    return apply(FunctionSymbol.internal(name, parameters, sort), arguments);
  }

  private static boolean passes(Term... lemmas) {
    WitnessChecks checks = new WitnessChecks(ARRAYS, new Violations(ARRAYS));
    try {
      Arrays.stream(lemmas).forEach(checks::check);
      checks.checkTogether();
      return true;
    } catch (ContractException violation) {
      assertThat(violation.clause()).isEqualTo(ContractClause.LEMMAS);
      return false;
    }
  }

  @Test
  void arraysDifferAtAWitnessOnlyIfTheyDiffer() {
    for (Sort index : List.of(Sort.INT, Sort.BOOL, Sort.declare("U"))) {
      Term one = constant("a", Sort.array(index, Sort.INT));
      Term other = store(one, constant("i", index), X);
      Term at = witness("difference", index, one, other);
      Term differ = not(eq(select(one, at), select(other, at)));
      assertThat(passes(or(eq(one, other), differ))).isTrue();
      assertThat(passes(differ)).isFalse();
    }
  }

  @Test
  void anIndexFarFromEveryConstantIsFound() {
    Term one = constant("a", Sort.array(Sort.INT, Sort.INT));
    Term other = store(one, add(X, integer(1000), Y), add(select(one, X), integer(500)));
    assertThat(passes(or(eq(one, other), not(eq(select(one, W), select(other, W)))))).isTrue();
  }

  @Test
  void anIntegerIsEvenOrOddButNotAlwaysEven() {
    Term large = add(multiply(integer(1001), X), integer(70_000));
    Term twice = multiply(integer(2), W);
    assertThat(passes(or(eq(large, twice), eq(large, add(twice, integer(1)))))).isTrue();
    assertThat(passes(eq(large, twice))).isFalse();
  }

  @Test
  void theRealsAreDenseAndTheIntegersAreNot() {
    for (Sort sort : List.of(Sort.INT, Sort.REAL)) {
      Term low = constant("low", sort);
      Term high = constant("high", sort);
      Term middle = witness("middle", sort, low, high);
      assertThat(passes(implies(lt(low, high), and(lt(low, middle), lt(middle, high)))))
          .isEqualTo(sort.isReal());
    }
  }

  @Test
  void anAtomWhoseRelevantValuesAreUnknownIsFree() {
    Term remainder = eq(apply(Arithmetic.MOD, W, integer(997)), integer(400));
    Term sum = eq(add(W, multiply(integer(90), witness("v", Sort.INT, X))), add(X, integer(9000)));
    assertThat(passes(remainder, sum, lt(integer(5000), W))).isTrue();
    assertThat(passes(remainder, not(remainder))).isFalse();
  }

  @Test
  void clausesOverAVariableMustLeaveItAValueTogether() {
    Term variable = witness("variable", Sort.BOOL);
    assertThat(passes(or(variable, le(X, Y)), or(not(variable), lt(Y, X)))).isTrue();
    assertThat(passes(or(variable, lt(X, Y)), or(not(variable), lt(Y, X)))).isFalse();
  }
}
