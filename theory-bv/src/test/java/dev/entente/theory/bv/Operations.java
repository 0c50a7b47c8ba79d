package dev.entente.theory.bv;

import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.terms.Operator;
import dev.entente.theory.bv.terms.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every operation on words, for the tests that go through them all. */
final class Operations {
  private Operations() {}

  /** Each symbol applied to one or both of two words of one width; no conversion to an integer. */
  static List<Term> on(Term left, Term right) {
    List<Term> terms = new ArrayList<>(binary(left, right));
    terms.addAll(unary(left));
    return terms;
  }

  static List<Term> binary(Term left, Term right) {
    List<Term> terms = new ArrayList<>(List.of(Terms.eq(left, right)));
    Set<Operator> others = Set.of(Operator.NOT, Operator.NEG, Operator.NEGO, Operator.CHOICE);
    for (Operator operator : Operator.values()) {
      if (!operator.isDefined() && !others.contains(operator)) {
        terms.add(Terms.apply(operator, left, right));
      }
    }
    terms.add(Terms.ite(BitVectors.unsignedLt(left, right), left, right));
    return terms;
  }

  static List<Term> unary(Term word) {
    int width = Words.width(word);
    List<Term> terms = new ArrayList<>();
    terms.add(BitVectors.not(word));
    terms.add(BitVectors.negate(word));
    terms.add(BitVectors.signedNegateOverflows(word));
    for (int i = 0; i < 3; i++) {
      terms.add(BitVectors.zeroExtend(word, i));
      terms.add(BitVectors.signExtend(word, i));
      terms.add(BitVectors.repeat(word, i + 1));
      terms.add(BitVectors.rotateLeft(word, i));
      terms.add(BitVectors.rotateRight(word, i + 1));
    }
    for (int high = 0; high < width; high++) {
      for (int low = 0; low <= high; low++) {
        terms.add(BitVectors.extract(word, high, low));
      }
    }
    return terms;
  }

  /** A model for each pair of values of two constants of one width. */
  static List<Model> allModels(Term x, Term y) {
    int width = Words.width(x);
    List<Model> models = new ArrayList<>();
    for (int both = 0; both < 1 << (2 * width); both++) {
      models.add(
          Model.EMPTY.with(
              Map.of(x, BitVectors.value(both, width), y, BitVectors.value(both >> width, width))));
    }
    return models;
  }
}
