package dev.entente.integration.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.Plugin;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.dpll.DpllPlugin;
import dev.entente.smtlib.Parser;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.lia.LiaTheory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin that builds a term without the rewriter gets an error, and never a wrong answer. */
class UnrewrittenTermsTest {
  private static final Term P = Terms.constant("p", Sort.BOOL);
  private static final Term Q = Terms.constant("q", Sort.BOOL);
  private static final Term X = Terms.constant("x", Sort.INT);
  private static final Term Y = Terms.constant("y", Sort.INT);
  private static final Term ZERO = Terms.integer(0);
  private static final Options WATCHED = Options.DEFAULTS.with(SolverOptions.CHECK_CONTRACTS, true);

  /** A plugin's name for a formula. */
  private record Alias(Term formula, boolean usesRewriter) implements Symbol {
    @Override
    public String spelling() {
      return "alias" + usesRewriter + formula;
    }

    @Override
    public Signature signature() {
      return Signatures.ARITHMETIC;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(List.of(), Sort.BOOL);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return model.evaluate(formula);
    }

    @Override
    public Term rewrite(Term application, Rewriter rewriter) {
      return usesRewriter ? rewriter.rewrite(formula) : formula;
    }
  }

  private static Term parse(String text) {
    return new Parser(List.of()).declare(P, Q, X, Y).term(text);
  }

  private static Solver solver(Theory theory, Options options) {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(theory);
          }
        };
    return SolverFactory.of(new DpllPlugin(), plugin).newSolver(options);
  }

  /** Arithmetic that encodes {@code x <= 0} as the given formula. */
  private static Theory encodingAs(String formula) {
    return new ForwardingTheory(new LiaTheory()) {
      @Override
      public Term encode(Term atom, Rewriter rewriter) {
        return atom.equals(Terms.le(X, ZERO)) ? parse(formula) : atom;
      }

      @Override
      public TheorySolver newSolver(TheoryContext context) {
        return base().newSolver(context);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(=> p q)",
        "(xor p q)",
        "(distinct x y)",
        "(= p q p)",
        "(< x y 0)",
        "(= (mod x 2) 1)",
        "(= (div x (- 2)) 1)",
        "(= (div x 2 2) 1)",
        "(= (/ x 2) 1)",
        "(is_int x)",
        "((_ divisible 2) x)"
      })
  void aSymbolMustRewriteWithTheRewriter(String text) {
    Term formula = parse(text);
    Solver solver = solver(new LiaTheory(), Options.DEFAULTS);
    assertThatThrownBy(() -> solver.add(Terms.apply(new Alias(formula, false))))
        .isInstanceOf(EntenteException.class)
        .hasMessageContaining("is not rewritten");
    solver.add(Terms.apply(new Alias(formula, true)));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    assertThat(solver.check(Terms.not(formula))).isEqualTo(Answer.UNSAT);
  }

  @Test
  void anImplicationInAnEncodingIsNotTakenForAConjunction() {
    Solver solver = solver(encodingAs("(=> (> x 0) false)"), Options.DEFAULTS);
    assertThatThrownBy(solver.add(Terms.le(X, ZERO))::check)
        .hasMessageContaining("(=> (> x 0) false), which is not rewritten");
  }

  @Test
  void checkingContractsLooksInsideTheAtomsOfAnEncoding() {
    assertThatThrownBy(
            solver(encodingAs("(<= x (mod 0 2))"), WATCHED).add(Terms.le(X, ZERO))::check)
        .hasMessageContaining("(mod 0 2), which is not rewritten");
    assertThatThrownBy(
            solver(encodingAs("(<= (+ x (abs x)) 0)"), WATCHED).add(Terms.le(X, ZERO))::check)
        .hasMessageContaining("(abs x), which has no definition");
  }

  @Test
  void anImplicationThatReplacesAConstantIsNotTakenForAConjunction() {
    Term implication = Terms.implies(Q, Terms.le(X, ZERO));
    Preprocessor careless =
        new Preprocessor() {
          @Override
          public String name() {
            return "careless";
          }

          @Override
          public Strength strength() {
            return Strength.ELIMINATION;
          }

          @Override
          public void run(Goal goal) {
            goal.eliminate(Map.of(P, implication));
          }
        };
    Theory theory =
        new ForwardingTheory(new LiaTheory()) {
          @Override
          public List<Preprocessor> preprocessors() {
            return List.of(careless);
          }

          @Override
          public TheorySolver newSolver(TheoryContext context) {
            return base().newSolver(context);
          }
        };
    Solver solver =
        solver(theory, Options.DEFAULTS)
            .add(Terms.implies(P, implication))
            .add(Terms.implies(implication, P));
    assertThatThrownBy(() -> solver.check(P, Terms.not(Q)))
        .hasMessageContaining("is not rewritten");
  }
}
