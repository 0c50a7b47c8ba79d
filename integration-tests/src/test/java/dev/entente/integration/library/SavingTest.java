package dev.entente.integration.library;

import static dev.entente.api.term.Terms.apply;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.lt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Parser;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadException;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.bv.BitVectors;
import dev.entente.theory.datatypes.Datatype;
import dev.entente.theory.datatypes.DatatypeBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavingTest {
  private static final SolverFactory FACTORY = SolverFactory.discover();

  private final Parser parser = new Parser(FACTORY.signatures());
  private final Term x = constant("x", Sort.INT);

  private static void assertReadsBack(Term... formulas) {
    String script = Printer.script(List.of(formulas));
    assertThat(new Parser(FACTORY.signatures()).formulas(script))
        .as(script)
        .containsExactly(formulas);
  }

  private static Datatype list(String name, Sort element) {
    DatatypeBuilder list = new DatatypeBuilder(name, 1).constructor("nil").constructor("cons");
    list.field("head", list.parameter(0)).field("tail", list.sort(list.parameter(0)));
    return Datatype.of(Sort.of(list.build(), element));
  }

  @Test
  void numbersArraysFunctionsAndBitVectorsReadBackAsTheSameTerms() {
    Sort thing = Sort.declare("a thing");
    Sort table = Sort.array(thing, Sort.REAL);
    Term word = constant("w", BitVectors.sort(5));
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(Sort.INT, word.sort()), thing);
    Term index = apply(f, integer(-4), BitVectors.signExtend(BitVectors.extract(word, 3, 1), 2));
    assertReadsBack(
        eq(constant("a", table), Terms.constantArray(table, Terms.real(-2, 3))),
        lt(Terms.select(constant("a", table), index), Terms.negate(x)),
        eq(BitVectors.fromInteger(x, 5), BitVectors.add(word, BitVectors.value(-3, 5))));
  }

  @Test
  void datatypesReadBackThoughTheyShareTheNamesOfTheirConstructors() {
    Datatype inner = list("Stack", BitVectors.sort(8));
    Datatype outer = list("Queue", inner.sort());
    Term queue = constant("q", outer.sort());
    Term first = apply(outer.selector("head"), queue);
    Term nothing = apply(inner.constructor("nil"));
    assertReadsBack(
        apply(inner.constructor("cons").tester(), apply(inner.selector("tail"), first)),
        eq(queue, apply(outer.constructor("cons"), nothing, apply(outer.constructor("nil")))));
  }

  @Test
  void enumerationsThatShareAnElementReadBack() {
    Datatype one = Datatype.of(Sort.of(new DatatypeBuilder("A").constructor("on").build()));
    Datatype two = Datatype.of(Sort.of(new DatatypeBuilder("B").constructor("on").build()));
    assertReadsBack(
        eq(constant("a", one.sort()), apply(one.constructor("on"))),
        eq(constant("b", two.sort()), apply(two.constructor("on"))));
  }

  @Test
  void aConstantKeepsTheNameOfATheorySymbolThatIsNotNeeded() {
    for (String name : List.of("abs", "select", "let", "match", "a b", "é\n", "", "-1", "?t0")) {
      assertReadsBack(lt(constant(name, Sort.INT), integer(-1)));
    }
  }

  @Test
  void symbolsThatCannotKeepTheirNamesStayApart() {
    Term[] numbers = {x, constant("abs", Sort.INT), constant("a|b", Sort.INT), Terms.abs(x)};
    Solver solver = FACTORY.newSolver().add(Terms.distinct(numbers)).add(constant("x", Sort.BOOL));
    Solver copy = FACTORY.readSolver(solver.toScript());
    assertThat(copy.check()).isEqualTo(Answer.SAT);
    assertThat(copy.model().constants()).hasSize(4).containsKey(x);
  }

  @Test
  void aParserKnowsTheConstructorsOfADatatypeThatItIsGiven() {
    Datatype inner = list("Stack", Sort.declare("U"));
    DatatypeBuilder box = new DatatypeBuilder("Box").constructor("box").field("in", inner.sort());
    Term full = constant("full", Sort.of(box.build()));
    Term content = apply(Datatype.of(full.sort()).selector("in"), full);
    assertThat(parser.declare(full).term("((_ is nil) (tail (in full)))"))
        .isEqualTo(
            apply(inner.constructor("nil").tester(), apply(inner.selector("tail"), content)));
    assertThat(parser.sort("(Stack U)")).isEqualTo(inner.sort());
  }

  @Test
  void aParserSharesItsNamesWithTheScriptsThatItReads() {
    Term fresh = Terms.freshConstant("t", Sort.INT);
    parser.declare(x, fresh);
    assertThat(parser.formulas(Printer.script(List.of(lt(fresh, x)))))
        .containsExactly(lt(fresh, x));
    Term y = constant("y", Sort.INT);
    String script =
        "\uFEFF(declare-const y Int)\r\n(push)(assert false)(check-sat)(pop)(assert (< x y))(exit)(";
    assertThat(parser.formulas(script)).containsExactly(lt(x, y));
    assertThatThrownBy(() -> parser.formulas("(declare-const y Bool)(assert z)"))
        .isInstanceOf(ReadException.class);
    assertThat(parser.term("y")).isEqualTo(y);
  }

  @Test
  void aSolverReadsBackWithItsOptionsScopesAndNames() {
    Options options = Options.DEFAULTS.with(SolverOptions.COMBINATION, "no");
    Term y = constant("y", Sort.INT);
    Solver solver = FACTORY.newSolver(options).add("y", lt(x, integer(0))).push(2);
    solver.add("order", lt(x, y)).add(lt(y, x)).push();
    Solver copy = FACTORY.readSolver(solver.toScript());
    assertThat(copy.options()).isEqualTo(options);
    assertThat(copy.assertions()).isEqualTo(solver.assertions());
    assertThat(copy.pop().check()).isEqualTo(Answer.UNSAT);
    assertThat(copy.unsatCore()).containsExactly("order");
    assertThat(copy.pop(2).assertions()).containsExactly(lt(x, integer(0)));
  }

  /** The sample is never changed: every later release must read it. */
  @Test
  void aSavedSolverOfVersion1Opens() {
    Solver solver =
        FACTORY.readSolver(
            """
            ; Entente saved solver, format version 1
            (set-info :entente-option "seed=7")
            (set-info :entente-option "threads=4")
            (set-logic ALL)
            (declare-fun x () Int)
            (push 1)
            (assert (! (< x x) :named wrong))
            """,
            Options.DEFAULTS.with(SolverOptions.THREADS, 1L));
    assertThat(solver.options().toString()).isEqualTo("{seed=7, threads=1}");
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);
    assertThat(solver.unsatCore()).containsExactly("wrong");
  }

  @Test
  void aSolverThatALaterReleaseSavedIsRefused() {
    assertThatThrownBy(
            () -> FACTORY.readSolver("; Entente saved solver, format version 10\n(set-logic ALL)"))
        .hasMessageContaining("format version 10, by a later release");
  }

  @Test
  void namesThatWouldBeReadAlikeStayApart() {
    List<Term> constants =
        List.of("a\rb", "a\nb", "a\r\nb", "?", "\ud800").stream()
            .map(name -> constant(name, Sort.INT))
            .toList();
    String script = Printer.script(List.of(Terms.distinct(constants)));
    assertThat(parser.formulas(script).get(0).arguments()).hasSize(5).doesNotHaveDuplicates();
  }
}
