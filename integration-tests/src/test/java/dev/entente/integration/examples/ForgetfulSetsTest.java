package dev.entente.integration.examples;

import static dev.entente.api.term.Terms.constant;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.smtlib.Parser;
import dev.entente.testkit.TheoryContract;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The testkit catches a bridging theory that neglects one of its duties to the other theories. */
class ForgetfulSetsTest {
  private static final EGraphTheory SETS =
      (EGraphTheory)
          Examples.FACTORY.theories().stream()
              .filter(theory -> theory.name().equals("sets"))
              .findFirst()
              .orElseThrow();

  /** The sets example, with one method of its extension doing nothing. */
  private record Forgetful(String method) implements EGraphTheory {
    @Override
    public String name() {
      return SETS.name();
    }

    @Override
    public List<Signature> signatures() {
      return SETS.signatures();
    }

    @Override
    public boolean isValue(Term term) {
      return SETS.isValue(term);
    }

    @Override
    public boolean isOpaque(Term term) {
      return SETS.isOpaque(term);
    }

    @Override
    public Extension newExtension(EGraph graph, TheoryContext context) {
      Extension real = SETS.newExtension(graph, context);
      return (Extension)
          Proxy.newProxyInstance(
              Extension.class.getClassLoader(),
              new Class<?>[] {Extension.class},
              (proxy, called, arguments) ->
                  called.getName().equals(method) ? null : called.invoke(real, arguments));
    }
  }

  private static TheoryContract contractOf(Theory theory) {
    Parser parser = new Parser(Examples.FACTORY.signatures());
    Sort set = parser.sort("(Set Int)");
    parser.declare(constant("a", set), constant("b", set));
    parser.declare(constant("x", Sort.INT), constant("y", Sort.INT));
    return new TheoryContract() {
      @Override
      protected Theory theory() {
        return theory;
      }

      @Override
      protected List<Term> atoms() {
        return Stream.of(
                "(set.member x a)",
                "(set.member y b)",
                "(= (set.card (set.inter a b)) 0)",
                "(= a (set.union a b))")
            .map(parser::term)
            .toList();
      }
    };
  }

  @Test
  void theWholeExamplePasses() {
    assertThatCode(contractOf(SETS)::agreesWithOtherTheoriesOnSharedTerms)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"objections", "onShared"})
  void aForgottenDutyGivesAModelThatFails(String method) {
    assertThatThrownBy(contractOf(new Forgetful(method))::agreesWithOtherTheoriesOnSharedTerms)
        .hasMessageContaining("the model falsifies");
  }
}
