package dev.entente.theory.bv;

import static dev.entente.theory.bv.BitVectors.add;
import static dev.entente.theory.bv.BitVectors.and;
import static dev.entente.theory.bv.BitVectors.extract;
import static dev.entente.theory.bv.BitVectors.multiply;
import static dev.entente.theory.bv.BitVectors.rotateLeft;
import static dev.entente.theory.bv.BitVectors.shiftLeft;
import static dev.entente.theory.bv.BitVectors.signExtend;
import static dev.entente.theory.bv.BitVectors.signedLt;
import static dev.entente.theory.bv.BitVectors.unsignedLt;
import static dev.entente.theory.bv.BitVectors.value;
import static dev.entente.theory.bv.BitVectors.xor;
import static dev.entente.theory.bv.BitVectors.zeroExtend;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The preprocessors, and the analysis of ranges. */
class PreprocessingTest {
  private static final SolverFactory FACTORY =
      SolverFactory.of(new BitVectorPlugin(), new DpllPlugin());
  private static final Options CHECKED = Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true);
  private static final int WIDTH = 4;
  private static final Term X = word("x", WIDTH);
  private static final Term Y = word("y", WIDTH);

  private final Random random = new Random(1);

  private static Term word(String name, int width) {
    return Terms.constant(name, BitVectors.sort(width));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Term constant() {
    return value(random.nextInt(), WIDTH);
  }

  /** Often a sum, and often with a short range. */
  private Term randomWord(int depth) {
    Term variable = pick(List.of(X, Y));
    if (depth == 0) {
      Term slice = extract(variable, 2, 1);
      return pick(List.of(variable, constant(), zeroExtend(slice, 2), signExtend(slice, 2)));
    }
    Term left = randomWord(depth - 1);
    Term right = randomWord(random.nextInt(depth));
    return random.nextBoolean()
        ? pick(List.of(add(left, right), BitVectors.subtract(left, right)))
        : pick(Operations.on(left, right).stream().filter(t -> t.sort().equals(X.sort())).toList());
  }

  private Term randomFact() {
    Term variable = pick(List.of(X, Y));
    Term word = randomWord(random.nextInt(4));
    int low = random.nextInt(WIDTH);
    int high = low + random.nextInt(WIDTH - low);
    List<Term> sides =
        pick(
            List.of(
                List.of(variable, constant()),
                List.of(constant(), variable),
                List.of(word, randomWord(1))));
    Term comparison =
        Terms.apply(
            pick(List.of(unsignedLt(X, Y), signedLt(X, Y), Terms.eq(X, Y))).symbol(), sides);
    return pick(
        List.of(
            comparison,
            Terms.not(comparison),
            Terms.eq(extract(variable, high, low), extract(word, high - low, 0)),
            Terms.eq(randomWord(1), constant()),
            Terms.ite(comparison, Terms.eq(variable, word), Terms.eq(randomWord(1), variable))));
  }

  @Test
  void conjunctionsKeepExactlyTheirModels() {
    List<Model> models = Operations.allModels(X, Y);
    for (int round = 0; round < Integer.getInteger("entente.bv.conjunctions", 150); round++) {
      Term facts = Terms.and(randomFact(), randomFact(), randomFact());
      Solver solver = FACTORY.newSolver(CHECKED).add(facts);
      long expected = models.stream().filter(model -> model.evaluate(facts).isTrue()).count();
      long found = 0;
      for (; solver.check() == Answer.SAT; found++) {
        Model model = solver.model();
        solver.add(
            Terms.not(Terms.and(Terms.eq(X, model.evaluate(X)), Terms.eq(Y, model.evaluate(Y)))));
      }
      assertThat(found).as("the models of %s", facts).isEqualTo(expected);
    }
  }

  private static void assertRefutedWithoutGates(Term... formulas) {
    Solver solver = FACTORY.newSolver(CHECKED).add(Terms.and(formulas));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().getOrDefault("bv.gates", 0L)).isZero();
  }

  @Test
  void longSumsThatAreBracketedDifferentlyAreEqual() {
    Term up = value(0, 64);
    Term down = up;
    for (int i = 0; i < 100; i++) {
      up = add(up, word("w" + i, 64));
      down = add(down, word("w" + (99 - i), 64));
    }
    assertRefutedWithoutGates(unsignedLt(up, down));
  }

  @Test
  void roundsOfAHashFunctionThatAreWrittenDifferentlyAreEqual() {
    Term b = word("b", 32);
    Term c = word("c", 32);
    Term plain = word("a", 32);
    Term tuned = plain;
    for (int round = 0; round < 20; round++) {
      Term majority = xor(and(plain, b), and(plain, c), and(b, c));
      plain = add(add(plain, majority), xor(rotateLeft(plain, 5), rotateLeft(plain, 12)));
      majority = xor(and(xor(tuned, b), xor(b, c)), b);
      tuned = add(tuned, add(majority, rotateLeft(xor(tuned, rotateLeft(tuned, 7)), 5)));
    }
    assertRefutedWithoutGates(unsignedLt(plain, tuned));
  }

  @Test
  void equalPolynomialsAreOneTermUnderAnyOperation() {
    Term a = word("a", 32);
    Term b = word("b", 32);
    Term c = word("c", 32);
    Term factored = multiply(a, add(b, c));
    Term expanded = add(multiply(a, b), multiply(a, c));
    assertRefutedWithoutGates(unsignedLt(extract(factored, 31, 3), extract(expanded, 31, 3)));
    assertRefutedWithoutGates(signedLt(multiply(shiftLeft(a, b), c), shiftLeft(multiply(a, c), b)));
  }

  @Test
  void polynomialsThatLookAlikeInDifferentWidthsStayApart() {
    List<Term> formulas = new ArrayList<>();
    for (int width : new int[] {8, 16}) {
      Term a = word("a" + width, width);
      Term b = word("b" + width, width);
      Term zero = BitVectors.subtract(multiply(a, add(a, b)), add(multiply(a, a), multiply(a, b)));
      formulas.add(unsignedLt(zero, a));
    }
    assertThat(FACTORY.newSolver(CHECKED).add(Terms.and(formulas)).check()).isEqualTo(Answer.SAT);
  }

  @Test
  void allSignedBoundsKeepExactlyTheValuesBetweenThem() {
    for (int below = -8; below < 8; below++) {
      for (int above = -8; above < 8; above++) {
        Solver solver = FACTORY.newSolver(CHECKED);
        solver.add(Terms.and(signedLt(value(below, WIDTH), X), signedLt(X, value(above, WIDTH))));
        int found = 0;
        for (; solver.check() == Answer.SAT; found++) {
          solver.add(Terms.not(Terms.eq(X, solver.model().evaluate(X))));
        }
        assertThat(found)
            .as("between %d and %d", below, above)
            .isEqualTo(Math.max(0, above - below - 1));
      }
    }
  }

  @Test
  void aProductOfSmallSignedWordsCannotOverflow() {
    Term a = word("a", 32);
    Term b = word("b", 32);
    Term low = value(-30_000, 32);
    Term high = value(30_000, 32);
    Solver solver = FACTORY.newSolver(CHECKED);
    solver.add(Terms.and(signedLt(low, a), signedLt(a, high), signedLt(low, b), signedLt(b, high)));
    assertThat(solver.check(BitVectors.signedMultiplyOverflows(a, b))).isEqualTo(Answer.UNSAT);
    assertThat(solver.statistics().get("bv.gates")).isLessThan(200);
  }

  @Test
  void aSumOfBoundedWordsIsBounded() {
    List<Term> formulas = new ArrayList<>();
    Term sum = value(0, 32);
    for (int i = 0; i < 20; i++) {
      formulas.add(unsignedLt(word("w" + i, 32), value(256, 32)));
      sum = add(sum, word("w" + i, 32));
    }
    formulas.add(unsignedLt(value(20 * 255, 32), sum));
    assertRefutedWithoutGates(formulas.toArray(Term[]::new));
  }

  @Test
  void aKnownValueIsPutIntoTheOtherFormulas() {
    Term product = multiply(X, Y);
    assertRefutedWithoutGates(
        Terms.eq(product, value(3, WIDTH)),
        unsignedLt(shiftLeft(product, product), value(8, WIDTH)));
  }

  @Test
  void aDefinitionByCasesIsSolved() {
    Term z = word("z", WIDTH);
    Term less = unsignedLt(X, Y);
    assertRefutedWithoutGates(
        Terms.ite(less, Terms.eq(z, X), Terms.eq(Y, z)), unsignedLt(z, Terms.ite(less, X, Y)));
  }
}
