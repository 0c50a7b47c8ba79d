package dev.entente.integration.datatypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.integration.examples.Examples;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.datatypes.Datatype;
import dev.entente.theory.datatypes.DatatypeBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs with the example theories installed, one of which has a sort {@code List} of its own. */
class DatatypesTest {
  private static final String LIST =
      "(declare-datatype List (par (T) ((nil) (cons (head T) (tail (List T))))))";
  private static final String PRELUDE =
      LIST
          + """
          (declare-sort U 0)
          (declare-datatypes ((Two 0) (Box 1) (Nat 0) (Tree 0))
            (((a) (b)) (par (T) ((box (content T)))) ((z) (s (p Nat))) ((node (kids (List Tree))))))
          (declare-const x (List Int)) (declare-const y (List Int)) (declare-const t Tree)
          (declare-const m Nat) (declare-const n Nat) (declare-const i Int) (declare-const j Int)
          (declare-const u U) (declare-fun f (Int) Two) (declare-fun g (Two) Int)
          (declare-fun h (Int) (Array Two Two)) (declare-fun k (Int) (Box U))
          (declare-fun bits (Int) (List Bool)) (declare-fun sets (Int) (Box (Set Bool)))
          """;

  private static String run(String script) {
    return Examples.run(script, Examples.under("dtc")).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          unsat ; (= (cons i x) (cons j y)) (< i j)
          unsat ; (= x (cons i y)) (is-nil x)
          unsat ; (= x (cons i y)) (= y (cons j x))
          unsat ; (is-cons (kids t)) (= t (head (kids t)))
          sat   ; (= x (tail x))
          unsat ; (= x (tail x)) (is-cons x)
          sat   ; (= (p z) (s z)) (distinct m n (s m) (s n) z (s (s z)))
          unsat ; (is-nil x) (is-nil y) (< (head x) (head y))
          unsat ; (<= i j i) (distinct (cons i x) (cons j x))
          sat   ; (<= 0 i j 1) (distinct (cons i x) (cons j x))
          sat   ; (distinct (f 1) (f 2))
          unsat ; (distinct (f 1) (f 2) (f 3))
          unsat ; (< (g a) (g (f 1)) (g b))
          sat   ; (distinct (h 1) (h 2) (h 3) (h 4))
          unsat ; (distinct (h 1) (h 2) (h 3) (h 4) (h 5))
          sat   ; (distinct (bits 1) (bits 2) (bits 3) (cons false (bits 1)))
          sat   ; (distinct (sets 1) (sets 2) (sets 3) (sets 4))
          sat   ; (distinct (k 1) (k 2))
          unsat ; (distinct (k 1) (k 2)) (= (store ((as const (Array U Int)) 0) u 1) ((as const (Array U Int)) 1))
          sat   ; (= (store (store ((as const (Array Two Int)) 0) a 1) b 1) ((as const (Array Two Int)) 1))
          unsat ; (= 2 (match x ((other 1) (nil 2))))
          unsat ; (= x (cons 3 y)) (distinct 3 (match x (((cons x i) x) (_ i))))
          sat   ; (= (cons 1 (as nil (List Real))) (cons 1.0 (as nil (List Real))))
          """)
  void everyCombinationKnowsTheLaws(String answer, String formulas) {
    String script = PRELUDE + "(assert (and true " + formulas + "))(check-sat)";
    for (String combination : List.of("dtc", "no", "dtc-strategy1", "dtc-basic")) {
      assertThat(Examples.run(script, Examples.under(combination)).strip())
          .as(combination)
          .isEqualTo(answer);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (declare-datatype S ())                                     ; S has no constructor
          (declare-datatype S ((more (next S))))                      ; S is not well-founded
          (declare-datatype S ((more (next (Box S)))))                ; S is not well-founded
          (declare-datatype S ((end) (more (next (Array Int S)))))    ; recursion through arrays
          (declare-datatype S ((e) (w (v (Box (Array Int S))))))      ; recursion through arrays
          (declare-datatype S (par (T) ((e) (w (v (S (Box T)))))))    ; non-uniform recursion
          (declare-datatype S ((c (d Int) (d Int))))                  ; declares d twice
          (declare-datatype S ((c (i Int))))                          ; i is already declared
          (declare-datatypes ((S 1)) (((c))))                         ; the arity of S
          (declare-datatype S ((c d)))                                ; a selector's name and sort
          (assert (= x nil))                                          ; write (as nil (List ...))
          (assert (match x ((nil true))))                             ; no case for cons
          (assert (match x (((cons e) true) (nil true))))             ; a variable for each field
          (assert (match x (((s e) true) (nil true))))                ; s is no constructor of
          (assert (match x ((nil true) (e 1))))                       ; the sorts Bool and Int
          (assert ((_ is z) x))                                       ; z is no constructor of
          (assert (= 1 (head m)))                                     ; of the datatype List
          """)
  void anErrorNamesItsCause(String command, String cause) {
    assertThat(run(PRELUDE + command)).startsWith("(error").contains(cause).hasLineCount(1);
  }

  @Test
  void declarationsThatDoubleTheirInstancesAreRefused() {
    StringBuilder script = new StringBuilder(PRELUDE + "(declare-datatype D0 (par (T) ((leaf))))");
    for (int i = 1; i <= 13; i++) {
      script.append(
          "(declare-datatype D# (par (T) ((c# (l# (D@ (Box T))) (r# (D@ (List T)))))))"
              .replace("#", String.valueOf(i))
              .replace("@", String.valueOf(i - 1)));
    }
    assertThat(run(script.toString())).contains("made of at most 10000 datatypes");
  }

  @Test
  void constructorsAndFieldsCountTowardsOneLimit() {
    StringBuilder script = new StringBuilder("(declare-datatype E ((none)");
    for (int i = 0; i < 50_000; i++) {
      script.append("(c" + i + " (s" + i + " Int))");
    }
    assertThat(run(script + "))"))
        .contains("at most 100000 constructors and fields, and E has 100001");
  }

  @ParameterizedTest
  @CsvSource({"1000, sat", "1001, at most 1000 datatypes may contain each other"})
  void aRingOfDatatypesHasALimit(int size, String response) {
    StringBuilder heads = new StringBuilder();
    StringBuilder bodies = new StringBuilder();
    for (int i = 0; i < size; i++) {
      heads.append("(D%d 0)".formatted(i));
      bodies.append("((end%d) (c%d (s%d D%d)))".formatted(i, i, i, (i + 1) % size));
    }
    String script = "(declare-datatypes (%s) (%s))".formatted(heads, bodies);
    assertThat(run(script + "(assert (distinct end0 (c0 end1)))(check-sat)").lines().findFirst())
        .get()
        .asString()
        .matches("(\\(error .*)?" + response + "(\"\\))?");
  }

  @Test
  void anAssertionOverARefusedDatatypeForbidsSat() {
    assertThat(
            run(
                """
                (declare-datatype S ((end) (more (next (Array Int S)))))
                (assert (is-more end)) (check-sat)
                """))
        .endsWith("unknown");
  }

  @Test
  void theOlderSyntaxOmitsParenthesesAndParameters() {
    assertThat(
            run(
                """
                (declare-datatypes (T) ((Tree leaf (node (value T) (kids Forest)))
                                        (Forest none (more (first Tree) (rest (Forest T))))))
                (declare-const f (Forest Bool))
                (assert (and (is-more f) (is-node (first f)) (value (first f)))) (check-sat)
                (get-value ((value (first f))))
                (define-fun is-more ((i Int)) Bool false) (assert (is-more 1)) (check-sat)
                """))
        .isEqualTo("sat\n(((value (first f)) true))\nunsat");
  }

  @Test
  void aPoppedDatatypeMayBeDeclaredOtherwiseAndUncoversAPluginsSort() {
    String three = "(declare-fun f (Int) List)(assert (distinct (f 1) (f 2) (f 3)))(check-sat)";
    assertThat(
            run(
                "(push)(declare-datatype List (a b))"
                    + three
                    + "(pop)(push)(declare-datatype List (a b c))"
                    + three
                    + "(pop)(declare-datatype Box ((box (items (List Int)))))(declare-const x Box)"
                    + "(assert (= (head (items x)) 1))(check-sat)"
                    + "(assert (= (items x) (cons 1 (items x))))(check-sat)"))
        .isEqualTo("unsat\nsat\nsat\nunsat");
  }

  @ParameterizedTest
  @CsvSource({"16, sat", "17, unsat", "200, unsat"})
  void pigeonsNeedAHoleEach(int pigeons, String answer) {
    StringBuilder script =
        new StringBuilder(
            "(declare-datatype Hole ((hole (b0 Bool) (b1 Bool) (b2 Bool) (b3 Bool))))"
                + "(declare-fun f (Int) Hole)(assert (distinct");
    for (int i = 0; i < pigeons; i++) {
      script.append(" (f ").append(i).append(')');
    }

    assertThat(run(script + "))(check-sat)")).isEqualTo(answer);
  }

  @Test
  void aModelReadsBack() {
    String declaration = LIST + "(declare-datatype Or (par (A B) ((|#l| (l A)) (|r s| (r B)))))";
    String assertion =
        "(assert (and (distinct (f x) (f (tail x))) ((_ is |r s|) (f x)) (is-cons x)))(check-sat)";
    String output =
        run(
            declaration
                + "(declare-const x (List Int))(declare-fun f ((List Int)) (Or Int (List Bool)))"
                + assertion
                + "(get-model)");
    String definitions = output.substring(output.indexOf("(define-fun"), output.length() - 1);

    assertThat(run(declaration + definitions + assertion)).isEqualTo("sat");
  }

  @Test
  void aLogDeclaresTwoDatatypesOfOneName() {
    DatatypeBuilder first = new DatatypeBuilder("List", 1);
    first.constructor("nil").constructor("a b").field("and", Sort.declare("List"));
    first.field("tail", first.sort(first.parameter(0)));
    Datatype inner = Datatype.of(Sort.of(first.build(), Sort.INT));
    DatatypeBuilder second = new DatatypeBuilder("List").constructor("nil");
    Datatype outer =
        Datatype.of(Sort.of(second.constructor("x").field("tail", inner.sort()).build()));
    Term x = Terms.constant("x", outer.sort());
    Term tail = Terms.apply(outer.selector("tail"), x);

    StringBuilder log = new StringBuilder();
    Solver solver = SolverFactory.discover().newSolver().logTo(log);
    solver.add(Terms.apply(inner.constructor("a b").tester(), tail));
    assertThat(solver.check()).isEqualTo(Answer.SAT);
    solver.add(Terms.eq(tail, Terms.apply(inner.constructor("nil"))));
    assertThat(solver.check()).isEqualTo(Answer.UNSAT);

    assertThat(run(log.toString())).isEqualTo("sat\nunsat");
  }

  @Test
  void sortsAreEqualIfTheirDeclarationsAre() {
    Sort red = Sort.of(new DatatypeBuilder("Color").constructor("red").build());

    assertThat(red).isEqualTo(Sort.of(new DatatypeBuilder("Color").constructor("red").build()));
    assertThat(red).isNotEqualTo(Sort.of(new DatatypeBuilder("Color").constructor("blue").build()));
    assertThatThrownBy(new DatatypeBuilder("Empty")::build).isInstanceOf(SortException.class);
  }

  @Test
  void nothingRecursesOnTheDepthOfAValue() {
    int depth = 20_000;
    String value = "(s ".repeat(depth) + "z" + ")".repeat(depth);
    String cycle = value.replace("z", "n");

    assertThat(
            run(
                PRELUDE
                    + "(assert (= m %s))(assert (distinct m n))(check-sat)(get-value (m))"
                        .formatted(value)
                    + "(assert (= n %s))(check-sat)".formatted(cycle)))
        .isEqualTo("sat\n((m " + value + "))\nunsat");
  }

  @Test
  void anErrorTellsTwoSortsOfOneNameApart() {
    Term red = Terms.constant("r", Sort.of(new DatatypeBuilder("C").constructor("red").build()));
    Term blue = Terms.constant("b", Sort.of(new DatatypeBuilder("C").constructor("blue").build()));
    assertThatThrownBy(() -> Terms.eq(red, blue))
        .hasMessageContaining("has sort C, but another sort of the same name is needed");
    assertThat(run("(declare-datatype Int ((zero))) (define-fun one () Int 1)"))
        .contains("has sort Int, but another sort of the same name is needed");
  }

  @Test
  void theSortOfABuilderIsRefusedOutsideFields() {
    DatatypeBuilder builder = new DatatypeBuilder("C").constructor("red");
    assertThatThrownBy(() -> Datatype.of(builder.sort()))
        .isInstanceOf(SortException.class)
        .hasMessageContaining("C is only for fields");
  }
}
