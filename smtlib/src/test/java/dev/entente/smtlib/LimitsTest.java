package dev.entente.smtlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static List<Object> outcomes(byte[] script, Options options) {
    return Scripts.outcomes(new ScriptReader(new ByteArrayInputStream(script), List.of(), options));
  }

  private static List<Object> outcomes(String script, Option<Long> limit, long value) {
    return outcomes(script.getBytes(StandardCharsets.UTF_8), Options.DEFAULTS.with(limit, value));
  }

  private static void assertIsLost(Object outcome, String words) {
    assertThat((ReadException) outcome)
        .hasMessageContaining(words)
        .matches(ReadException::losesConstraint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          limit.depth   ;  2; (not (not true))                       ; (not (not (not true)))
          limit.depth   ;  1; (let ((p true)) p)                     ; (let ((p true)) (not p))
          limit.distinct;  3; (distinct 1 2 3)                       ; (distinct 1 2 3 4)
          limit.digits  ; 20; (< 0 12345678901234567890)             ; (< 0 123456789012345678901)
          limit.digits  ; 20; (< 0 1.2345678901234567890)            ; (< 0 1.23456789012345678901)
          limit.digits  ; 20; (< 0 -12345678901234567890)            ; (< 0 -123456789012345678901)
          limit.digits  ; 20; ((_ divisible 12345678901234567890) 1) ; ((_ divisible 123456789012345678901) 1)
          """)
  void anAssertionAtALimitIsReadAndOneJustPastItIsLost(
      String limit, String value, String at, String past) {
    String script = "(assert " + at + ")(assert " + past + ")(exit)";
    List<Object> outcomes =
        outcomes(script.getBytes(StandardCharsets.UTF_8), Options.DEFAULTS.with(limit, value));
    assertThat(outcomes)
        .hasSize(3)
        .endsWith(Command.Simple.EXIT)
        .first()
        .isInstanceOf(Command.Assert.class);
    assertIsLost(outcomes.get(1), limit + " is " + value);
  }

  @Test
  void definitionsThatDoubleAreRefusedAndSoIsAnAssertionOverThem() {
    StringBuilder script = new StringBuilder("(define-fun f0 ((p Bool)) Bool (not p))");
    for (int i = 1; i <= 60; i++) {
      script.append("(define-fun f%d ((p Bool)) Bool (f%d (f%2$d p)))".formatted(i, i - 1));
    }
    List<Object> outcomes =
        outcomes(script + "(assert (f60 true))(assert (f10 true))", ReadLimits.EXPANSION, 1024);
    assertIsLost(outcomes.get(61), "limit.expansion is 1024");
    assertThat(((Command.Assert) outcomes.get(62)).formula().depth()).isEqualTo(1024);
  }

  @Test
  void aChainOfDefinitionsIsExpandedOnlyWhereItIsUsed() {
    StringBuilder script =
        new StringBuilder("(define-fun f0 ((p Bool) (n Real)) Bool (and p (> n 0)))");
    for (int i = 1; i <= 5000; i++) {
      script.append("(define-fun f%d ((p Bool) (n Int)) Bool (f%d (not p) n))".formatted(i, i - 1));
    }
    assertThat(outcomes(script.toString(), ReadLimits.EXPANSION, 100))
        .allMatch(Command.class::isInstance);
    Term negated = Terms.TRUE;
    for (int i = 0; i < 5000; i++) {
      negated = Terms.not(negated);
    }
    assertThat(Scripts.lastFormula(script + "(assert (f5000 true 1))").argument(0))
        .isEqualTo(negated);
  }

  @Test
  void equalCallsInOneExpansionAreExpandedOnce() {
    StringBuilder script = new StringBuilder("(define-fun f0 ((p Bool) (q Bool)) Bool (=> p q))");
    for (int i = 1; i <= 100; i++) {
      script.append(
          "(define-fun f%d ((p Bool) (q Bool)) Bool (and (f%d p q) (f%2$d q p)))"
              .formatted(i, i - 1));
    }
    assertThat(Scripts.lastFormula(script + "(assert (f100 true false))").subterms()).hasSize(203);
  }

  @Test
  void aLongCommandMayUseASmallDefinitionAsOftenAsItLikes() {
    String script =
        "(define-fun f ((p Bool)) Bool (not p))(assert (and" + " (f true)".repeat(1000) + "))";
    assertThat(outcomes(script, ReadLimits.EXPANSION, 0))
        .hasSize(2)
        .allMatch(Command.class::isInstance);
  }

  @Test
  void sortsThatDoubleAreRefusedAndSoIsAnAssertionOverThem() {
    StringBuilder script = new StringBuilder("(define-sort S0 () Int)");
    for (int i = 1; i <= 8; i++) {
      script.append("(define-sort S%d () (Array S%d S%2$d))".formatted(i, i - 1));
    }
    List<ReadException> errors =
        Scripts.errors(script + "(declare-const a (Array S8 S8))(assert (distinct a a))");
    assertIsLost(errors.get(1), "a sort may have at most 1000 parts");
  }

  @Test
  void theScopesOfAllPushesCountTogether() {
    List<Object> outcomes = outcomes("(push 2)(push 2)(push 1)", ReadLimits.SCOPES, 3);
    assertThat(outcomes).startsWith(new Command.Push(2)).endsWith(new Command.Push(1));
    assertThat(outcomes.get(1)).asString().contains("limit.scopes is 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(push 2)(assert false)(pop 2)",
        "(push 1)(assert false)(push 1)(pop 1)",
        "(push 2)(push 1)(pop 1)(pop 1)"
      })
  void aPopThatBelongsToARefusedPushEndsTheReading(String commands) {
    assertThat(outcomes(commands + "(check-sat)", ReadLimits.SCOPES, 1))
        .last()
        .asString()
        .contains("closes a scope whose push was refused");
  }

  @Test
  void soDoesOneWhoseCountIsTooLongToRead() {
    String count = "9".repeat(21);
    String script = "(push %s)(assert false)(pop %s)(check-sat)".formatted(count, count);
    assertThat(outcomes(script, ReadLimits.DIGITS, 20)).last().asString().contains("limit.digits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(push 1)(pop 1)", "(reset-assertions)(pop 1)", "(reset)(pop 1)"})
  void otherPopsAfterARefusedPushDoNot(String commands) {
    assertThat(outcomes("(push 2)" + commands + "(exit)", ReadLimits.SCOPES, 1))
        .endsWith(Command.Simple.EXIT);
  }

  @Test
  void theSizeOfTheInputIsCountedFromCheckToCheck() {
    String round = "(assert true)(check-sat)";
    assertThat(outcomes(round.repeat(50), ReadLimits.INPUT_BYTES, round.length()))
        .hasSize(100)
        .allMatch(Command.class::isInstance);
    assertThat(outcomes(round + " " + round + round, ReadLimits.INPUT_BYTES, round.length()))
        .hasSize(4)
        .last()
        .asString()
        .contains("limit.input-bytes is 24");
  }

  @Test
  void aTokenPastTheLimitEndsTheInput() {
    String name = "x".repeat(100_000);
    String script = "(declare-const " + name + " Int)(declare-const y" + name + " Int)(check-sat)";
    assertThat(outcomes(script, ReadLimits.TOKEN_BYTES, name.length()))
        .hasSize(2)
        .startsWith(Command.Simple.DECLARE)
        .last()
        .asString()
        .contains("limit.token-bytes is 100000");
  }

  private static ByteArrayOutputStream compressed(String member, int members) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int i = 0; i < members; i++) {
      try (OutputStream gzip = new GZIPOutputStream(file)) {
        gzip.write(member.getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void everyMemberOfACompressedFileIsRead() throws IOException {
    assertThat(outcomes(compressed("(check-sat)", 2000).toByteArray(), Options.DEFAULTS))
        .hasSize(2000)
        .allMatch(Command.class::isInstance);
    assertThat(outcomes(compressed("", 2000).toByteArray(), Options.DEFAULTS)).isEmpty();
  }

  @Test
  void aCompressedFileMayGrowOnlySoMuch() throws IOException {
    ByteArrayOutputStream file = compressed(" ".repeat(17_000_000) + "(exit)", 1);
    assertThat(outcomes(file.toByteArray(), Options.DEFAULTS))
        .singleElement()
        .asString()
        .contains("limit.compression-ratio is 200");
    assertThat(
            outcomes(
                file.toByteArray(), Options.DEFAULTS.with(ReadLimits.COMPRESSION_RATIO, 2000L)))
        .containsExactly(Command.Simple.EXIT);
  }

  @Test
  void theHashesOfADeepTermDoNotGoRoundInACycle() {
    Term deep = Scripts.formula("(not ".repeat(300_000) + "p" + ")".repeat(300_000));
    assertThat(deep.subterms().stream().mapToInt(Term::hashCode).distinct().count())
        .isGreaterThan(295_000);
  }

  @Test
  void aValueWhoseTreeIsAstronomicalIsPrintedWithSharing() {
    Term value =
        Scripts.formula("(let ((v p))" + "(let ((v (xor v v)))".repeat(60) + "v" + ")".repeat(61));
    assertThat(Printer.value(value)).hasSizeLessThan(5000);
    assertThat(Scripts.formula(Printer.value(value))).isSameAs(value);
  }
}
