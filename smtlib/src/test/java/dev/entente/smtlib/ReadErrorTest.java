package dev.entente.smtlib;

import static dev.entente.smtlib.Scripts.DECLARATIONS;
import static dev.entente.smtlib.Scripts.errors;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (assert (and p missing))          ; 16; unknown symbol missing
          (assert (= (f p) u))              ; 12; argument 1 of f has sort Bool, but U is needed, in (f p)
          (assert u)                        ;  9; an assertion must have sort Bool, not U
          (assert p q)                      ; 11; expected ), but found q
          (assert (< 1x 2))                 ; 12; expected a term, but found 1x
          (assert (and p é))                ; 16; expected a term, but found é
          (assert (let ((|é| p)) r))        ; 24; unknown symbol r
          (declare-const p Int)             ; 16; p is already declared
          (declare-const and Bool)          ; 16; and is already declared
          (declare-const c (U U))           ; 18; the sort U takes 0 parameters, not 1
          (define-fun g ((r Bool)) Bool (! r :named n)) ; 43; the term named n has a parameter in it
          (pop 1)                           ;  6; the count of pop can be at most 0 here, not 1
          (push 99999999999999999999)       ;  7; the count of push can be at most 1000000
          (asert p)                         ;  2; unknown command asert
          ) stray words                     ;  1; expected ( to start a command, but found )
          """)
  void aMistakeIsPlacedAndNamedAndTheNextCommandIsRead(String command, int column, String cause) {
    List<Object> outcomes = Scripts.outcomes(Scripts.reader(DECLARATIONS + command + "\n(exit)"));
    ReadException error = (ReadException) outcomes.get(outcomes.size() - 2);
    assertThat(error).hasMessageStartingWith("line 2 column " + column + ": " + cause);
    assertThat(error.losesConstraint()).isFalse();
    assertThat(outcomes).filteredOn(ReadException.class::isInstance).hasSize(1);
    assertThat(outcomes).endsWith(Command.Simple.EXIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (assert (exists ((y Int)) true))                                      ; quantifiers
          (assert (= #b01 #b10))                                                ; bit-vectors
          (assert (= (_ bv1 8) (_ bv2 8)))                                      ; bit-vectors
          (assert (< (str.len "") 0))                                           ; strings
          (assert (fp.isNaN (_ NaN 8 24)))                                      ; floating-point
          (assert (select (lambda ((y Int)) false) 0))                          ; higher-order
          (define-fun-rec g ((y Int)) Int (+ 1 (g y)))                          ; recursive
          (define-fun-rec abs ((y Int)) Int (abs y))(assert (= (abs 1) 1))            ; recursive
          (define-funs-rec ((g () Bool) (h () Bool)) (h g))(assert h)           ; recursive
          (define-sort B () (_ BitVec 1))(declare-const b B)(assert (= b b))    ; bit-vectors
          (define-fun all () Bool (forall ((y U)) p))(assert all)               ; quantifiers
          (assert (! (forall ((y U)) p) :named n))(assert (not n))              ; quantifiers
          (declare-datatype D ((one) (two)))(assert (= one two))                ; datatypes
          (declare-datatype D ((one)))(declare-const d D)(assert (is-one d))    ; datatypes
          (declare-const l (List Int))(assert (= l l))                          ; unknown sort List
          """)
  void aMissingFeatureIsNamedAndItsAssertionIsKnownToBeLost(String script, String feature) {
    List<ReadException> errors = errors(DECLARATIONS + script);
    ReadException last = errors.get(errors.size() - 1);
    assertThat(last).hasMessageContaining(feature);
    assertThat(last.losesConstraint()).isTrue();
  }

  @Test
  void aSignatureOutsideTheLogicIsAMissingFeature() {
    assertThat(errors("(set-logic QF_UF)(assert (< 1 0))"))
        .singleElement()
        .matches(ReadException::losesConstraint)
        .extracting(ReadException::reason)
        .isEqualTo("the logic QF_UF does not include arithmetic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (assert (and true               ; the input ends inside this command
          (assert true (check-sat)        ; the input ends inside this command
          (set-info :source |cut          ; the input ends before this | is closed
          (echo "cut                      ; the input ends before this " is closed
          (benchmark b :logic QF_UF)(exit); this is SMT-LIB 1
          """)
  void inputThatCannotGoOnGetsOneError(String script, String cause) {
    assertThat(Scripts.outcomes(Scripts.reader(script))).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (assert (no_overflow b b))                                   ; true
          (assert (no_overflow #x00))                                  ; true
          (assert (is_word "a"))                                       ; true
          (define-fun d () Bool (no_overflow b b)) (assert d)          ; true
          (assert (and (no_overflow b) (! true :named n))) (assert n)  ; true
          (assert (no_overflow 1 2))                                   ; false
          """)
  void aMissingFeatureBehindAnUnknownSymbolStillLosesTheAssertion(String commands, boolean lost) {
    List<Object> outcomes =
        Scripts.outcomes(Scripts.reader("(declare-const b (_ BitVec 8))" + commands));
    assertThat(((ReadException) outcomes.get(outcomes.size() - 1)).losesConstraint())
        .isEqualTo(lost);
  }
}
