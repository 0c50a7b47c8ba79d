package dev.entente.theory.lra.preprocessing;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.ite;
import static dev.entente.api.term.Terms.multiply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreprocessorsTest {
  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final Term z = Terms.constant("z", Sort.INT);
  private final Random random = new Random(1);

  /** Keeps what a preprocessor does to some formulas. */
  private static final class Recorded extends PlainEnvironment implements Goal {
    final Rewriter rewriter = Rewriter.simplifying();
    final Map<Term, Term> definitions = new LinkedHashMap<>();
    List<Term> formulas = List.of();

    Recorded(Preprocessor preprocessor, Term... given) {
      replace(List.of(given));
      preprocessor.run(this);
    }

    Recorded(TermPass pass, Term... given) {
      replace(List.of(given));
      pass.run(this, new Occurrences(formulas));
    }

    @Override
    public List<Term> formulas() {
      return formulas;
    }

    @Override
    public boolean mentions(Signature signature) {
      return true;
    }

    @Override
    public void add(Term formula) {
      replace(Stream.concat(formulas.stream(), Stream.of(formula)).toList());
    }

    @Override
    public void replace(List<Term> others) {
      formulas = others.stream().map(rewriter::rewrite).toList();
    }

    @Override
    public boolean canEliminate(Term constant) {
      return true;
    }

    @Override
    public int eliminate(Map<Term, Term> more) {
      definitions.putAll(more);
      more.forEach(
          (constant, term) ->
              replace(formulas.stream().map(formula -> formula.substitute(more)).toList()));
      return more.size();
    }

    @Override
    public Rewriter rewriter() {
      return rewriter;
    }
  }

  private static Recorded gauss(Term... formulas) {
    return new Recorded(new GaussianElimination(), formulas);
  }

  @Test
  void oppositeChoicesOnOneConditionCancel() {
    Term p = Terms.constant("p", Sort.BOOL);
    Term sum = add(ite(p, integer(7), integer(2)), ite(p, integer(-5), integer(0)), x);
    assertThat(new Recorded(new IteSums(), Terms.le(sum, integer(3))).formulas)
        .containsExactly(Terms.le(x, integer(1)));
  }

  @Test
  void aSumOfChoicesKeepsItsTruthValueUnderEveryAssignment() {
    List<Term> flags =
        List.of("p", "q", "r").stream().map(n -> Terms.constant(n, Sort.BOOL)).toList();
    for (int round = 0; round < 500; round++) {
      Sort sort = random.nextBoolean() ? Sort.INT : Sort.REAL;
      Term[] summands = new Term[4];
      Arrays.setAll(summands, i -> ite(flags.get(i % 3), small(sort), small(sort)));
      Symbol relation =
          List.<Symbol>of(Arithmetic.LE, Arithmetic.LT, Arithmetic.GE, Core.EQ).get(round % 4);
      Term atom = Terms.apply(relation, add(summands), small(sort));
      Term result = Terms.apply(Core.AND, new Recorded(new IteSums(), atom).formulas);
      for (int bits = 0; bits < 8; bits++) {
        Map<Term, Term> values = new LinkedHashMap<>();
        for (int i = 0; i < 3; i++) {
          values.put(flags.get(i), Terms.bool((bits >> i & 1) == 1));
        }
        Model model = Model.of(values, Domains.UNBOUNDED);
        assertThat(model.evaluate(result)).as("%s", atom).isEqualTo(model.evaluate(atom));
      }
    }
  }

  @Test
  void theSummandsOfAWideSumGetTheRangesThatHoldInEveryCase() {
    Term choice = ite(Terms.constant("p", Sort.BOOL), add(x, x), integer(-1));
    Term magnitude = Terms.apply(Arithmetic.ABS, add(x, integer(-4)));
    Term[] summands = new Term[20];
    Arrays.setAll(summands, i -> Terms.constant("v" + i, Sort.INT));
    Recorded goal =
        new Recorded(
            new SummandRanges(),
            Terms.gt(x, integer(0)),
            Terms.le(x, integer(5)),
            Terms.or(eq(y, integer(7)), Terms.lt(y, integer(3))),
            Terms.le(add(choice, magnitude, y, add(summands)), z));
    assertThat(goal.formulas.subList(4, goal.formulas.size()))
        .hasSameElementsAs(
            Stream.of(
                    Terms.ge(choice, integer(-1)),
                    Terms.le(choice, integer(10)),
                    Terms.le(choice, add(x, x)),
                    Terms.ge(magnitude, integer(0)),
                    Terms.le(magnitude, integer(3)),
                    Terms.le(y, integer(7)))
                .map(goal.rewriter::rewrite)
                .toList());
  }

  @Test
  void aTruthTableGivesValuesOnlyIfItHasEveryRow() {
    Term p = Terms.constant("p", Sort.BOOL);
    Term q = Terms.constant("q", Sort.BOOL);
    List<Term> rows = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      assertThat(new GuardedValues(rows).of(x)).isEmpty();
      Term guard = Terms.and(row < 2 ? p : Terms.not(p), row % 2 == 0 ? q : Terms.not(q));
      Term clause = Rewriter.simplifying().rewrite(Terms.implies(guard, eq(x, integer(row % 3))));
      rows.addAll(List.of(clause, clause));
    }
    assertThat(new GuardedValues(rows).of(x))
        .containsOnly(Rational.ZERO, Rational.ONE, Rational.of(2));
  }

  private Term small(Sort sort) {
    return Terms.numeral(Rational.of(random.nextInt(7) - 3), sort);
  }

  @Test
  void aLargeTableBecomesOneConstantThatHasTheValueOfTheEntryThatIsRead() {
    Term table = y;
    for (int i = 0; i < 40; i++) {
      table = ite(eq(x, integer(i)), integer((long) i * i), table);
    }
    Term result = Terms.apply(Core.AND, new Recorded(new IteTables(), Terms.le(table, z)).formulas);
    assertThat(result.subterms()).noneMatch(term -> term.is(Core.ITE) && term.sort().isInt());
    Term constant =
        result.subterms().stream()
            .filter(term -> term.isConstant() && !List.of(x, y, z).contains(term))
            .findAny()
            .orElseThrow();
    for (int value = 48; value <= 50; value++) {
      Map<Term, Term> values = Map.of(x, integer(7), z, integer(99), constant, integer(value));
      assertThat(Model.of(values, Domains.UNBOUNDED).evaluate(result))
          .isEqualTo(Terms.bool(value == 49));
    }
  }

  @Test
  void anInconsistentSystemOfEquationsBecomesFalse() {
    Recorded goal =
        gauss(eq(x, add(y, integer(1))), eq(y, add(z, integer(1))), eq(x, add(z, integer(3))));
    assertThat(goal.formulas).contains(Terms.FALSE);
  }

  @Test
  void anIntegerIsSolvedForOnlyWithAUnitCoefficient() {
    Term sum = add(multiply(integer(4), x), multiply(integer(6), y));
    assertThat(gauss(eq(sum, multiply(integer(2), z))).definitions).containsOnlyKeys(z);
    assertThat(gauss(eq(sum, multiply(integer(5), z))).definitions).isEmpty();
  }

  @Test
  void aMixedEquationIsSolvedForItsReal() {
    Term real = Terms.constant("r", Sort.REAL);
    assertThat(gauss(eq(add(x, y), multiply(integer(3), real))).definitions).containsOnlyKeys(real);
  }

  @Test
  void aChainOfSumsIsNotExpandedInFull() {
    Term[] chain = new Term[200];
    for (int i = 0; i < chain.length; i++) {
      Term increment = ite(Terms.constant("c" + i, Sort.BOOL), x, y);
      chain[i] =
          eq(
              Terms.constant("s" + (i + 1), Sort.INT),
              add(Terms.constant("s" + i, Sort.INT), increment));
    }
    Term[] formulas = Arrays.copyOf(chain, 2 * chain.length);
    for (int i = 0; i < chain.length; i++) {
      formulas[chain.length + i] = Terms.le(Terms.constant("s" + i, Sort.INT), z);
    }
    assertThat(gauss(formulas).definitions).isNotEmpty().hasSizeLessThan(chain.length);
  }

  @Test
  void aComparisonOfATreeOfNumeralsBecomesItsPathCondition() {
    Term c = Terms.constant("c", Sort.BOOL);
    Term d = Terms.constant("d", Sort.BOOL);
    Recorded goal =
        new Recorded(
            new IteLifting(), eq(ite(c, integer(1), ite(d, integer(2), integer(3))), integer(2)));
    assertThat(goal.formulas).containsExactly(Terms.and(Terms.not(c), d));
  }

  @Test
  void liftingKeepsTheTruthValueInEveryModel() {
    int lifted = 0;
    for (int round = 0; round < 500; round++) {
      List<Term> trees = new ArrayList<>(List.of(numeral()));
      for (int step = 0; step < 4; step++) {
        trees.add(tree(trees, 4));
      }
      Term formula = Terms.eq(comparison(trees.get(4)), comparison(trees.get(3)));
      Term result = new Recorded(new IteLifting(), formula).formulas.get(0);
      lifted += result.equals(Rewriter.simplifying().rewrite(formula)) ? 0 : 1;
      for (int values = 0; values < 32; values++) {
        Map<Term, Term> points = new HashMap<>(Map.of(x, integer(values >> 3)));
        for (int bit = 0; bit < 3; bit++) {
          points.put(Terms.constant("c" + bit, Sort.BOOL), Terms.bool((values >> bit & 1) == 1));
        }
        Model model = Model.EMPTY.with(points);
        assertThat(model.evaluate(result)).isEqualTo(model.evaluate(formula));
      }
    }
    assertThat(lifted).isGreaterThan(200);
  }

  private Term tree(List<Term> earlier, int depth) {
    Term latest = earlier.get(earlier.size() - 1);
    if (depth == 0) {
      return random.nextBoolean()
          ? numeral()
          : random.nextBoolean() ? latest : earlier.get(random.nextInt(earlier.size()));
    }
    Term condition =
        switch (random.nextInt(5)) {
          case 0, 1 -> eq(latest, numeral());
          case 2 -> comparison(random.nextBoolean() ? x : latest);
          default -> Terms.constant("c" + random.nextInt(3), Sort.BOOL);
        };
    return ite(condition, tree(earlier, random.nextInt(depth)), tree(earlier, depth - 1));
  }

  private Term comparison(Term term) {
    return random.nextBoolean() ? eq(term, numeral()) : Terms.ge(term, numeral());
  }

  private Term numeral() {
    return integer(random.nextInt(4));
  }
}
