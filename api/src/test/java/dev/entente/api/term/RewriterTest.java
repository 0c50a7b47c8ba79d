package dev.entente.api.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.UnsupportedFeatureException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RewriterTest {
  private final Random random = new Random(2);
  private final Term x = Terms.constant("x", Sort.INT);
  private final Term y = Terms.constant("y", Sort.INT);
  private final Term r = Terms.constant("r", Sort.REAL);
  private final Term p = Terms.constant("p", Sort.BOOL);
  private final Term q = Terms.constant("q", Sort.BOOL);
  private final Term a = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));

  private <T> T oneOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Term small() {
    return Terms.integer(random.nextInt(7) - 3);
  }

  private Term integer(int depth) {
    return switch (random.nextInt(depth <= 0 ? 2 : 9)) {
      case 0 -> oneOf(List.of(x, y));
      case 1 -> small();
      case 2 ->
          Terms.apply(
              oneOf(List.of(Arithmetic.ADD, Arithmetic.SUBTRACT)),
              integer(depth - 1),
              integer(depth - 1));
      case 3 ->
          Terms.apply(
              oneOf(List.of(Arithmetic.MULTIPLY, Arithmetic.DIV, Arithmetic.MOD)),
              integer(depth - 1),
              small());
      case 4 ->
          Terms.apply(oneOf(List.of(Arithmetic.ABS, Arithmetic.SUBTRACT)), integer(depth - 1));
      case 5 -> Terms.ite(formula(depth - 1), integer(depth - 1), integer(depth - 1));
      case 6 -> Terms.apply(Arithmetic.TO_INT, number(depth - 1));
      default -> Terms.select(array(depth - 1), integer(depth - 2));
    };
  }

  private Term array(int depth) {
    return depth <= 0
        ? oneOf(List.of(a, Terms.apply(new ConstantArray(a.sort()), x)))
        : Terms.store(array(depth - 1), integer(depth - 1), integer(depth - 1));
  }

  private Term number(int depth) {
    return switch (random.nextInt(4)) {
      case 0 -> Terms.add(r, integer(depth - 1));
      case 1 -> Terms.apply(Arithmetic.DIVIDE, integer(depth - 1), small());
      default -> integer(depth);
    };
  }

  private Term formula(int depth) {
    int arity = 2 + random.nextInt(2);
    return switch (random.nextInt(depth <= 0 ? 1 : 7)) {
      case 0 -> oneOf(List.of(p, q, Terms.not(p), Terms.TRUE, Terms.FALSE));
      case 1, 2 ->
          Terms.apply(
              oneOf(List.of(Core.AND, Core.OR, Core.XOR, Core.IMPLIES, Core.EQ, Core.DISTINCT)),
              Stream.generate(() -> formula(depth - 1)).limit(arity).toList());
      case 3 -> Terms.ite(formula(depth - 1), formula(depth - 1), formula(depth - 1));
      case 4 ->
          random.nextBoolean()
              ? Terms.apply(Arithmetic.IS_INT, number(depth - 1))
              : Terms.apply(new Divisible(BigInteger.valueOf(arity)), integer(depth - 1));
      default ->
          Terms.apply(
              oneOf(
                  List.<Symbol>of(
                      Arithmetic.LE,
                      Arithmetic.LT,
                      Arithmetic.GE,
                      Arithmetic.GT,
                      Core.EQ,
                      Core.DISTINCT)),
              Stream.generate(() -> number(depth - 1)).limit(arity).toList());
    };
  }

  private Model model() {
    Term cells =
        ArrayValue.of(a.sort(), small(), Map.of(small(), small()), Domains.UNBOUNDED).toTerm();
    Term fraction = Terms.real(Rational.of(random.nextInt(13) - 6, 2));
    return Model.of(
        Map.of(
            x,
            small(),
            y,
            small(),
            r,
            fraction,
            a,
            cells,
            p,
            Terms.bool(random.nextBoolean()),
            q,
            Terms.bool(random.nextBoolean())),
        Domains.UNBOUNDED);
  }

  @Test
  void rewritingKeepsTheValueInEveryModelAndDefinitionsHold() {
    for (int i = 0; i < 3000; i++) {
      Term formula = formula(3);
      Term rewritten = (i % 3 == 0 ? Rewriter.minimal() : Rewriter.simplifying()).rewrite(formula);
      Model model = model();
      assertThat(model.evaluate(rewritten))
          .as("%s in %s", formula, model)
          .isSameAs(model.evaluate(formula));
      for (Term term : rewritten.subterms()) {
        if (term.symbol().isDefined()) {
          assertThat(model.evaluate(term.symbol().definition(term).orElseThrow()))
              .isSameAs(Terms.TRUE);
        }
      }
    }
  }

  @Test
  void equivalentIntegerBoundsBecomeOneAtom() {
    Rewriter rewriter = Rewriter.simplifying();
    Term doubled = Terms.lt(Terms.multiply(Terms.integer(2), x), Terms.add(y, y, Terms.integer(5)));
    assertThat(rewriter.rewrite(doubled))
        .isSameAs(rewriter.rewrite(Terms.not(Terms.le(y, Terms.subtract(x, Terms.integer(3))))));
  }

  @Test
  void theMinimalRewriterKeepsAtomsAsWritten() {
    Term atom = Terms.gt(Terms.subtract(x, x), y);
    assertThat(Rewriter.minimal().rewrite(atom)).isSameAs(atom);
  }

  @Test
  void aProductOfVariablesIsRefusedByName() {
    assertThatThrownBy(() -> Rewriter.simplifying().rewrite(Terms.multiply(x, y)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("non-linear");
  }
}
