package dev.entente.theory.bv.terms;

import dev.entente.api.term.Rank;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import java.util.List;

/** The typing of the {@link Operator}s. */
final class Ranks {
  private Ranks() {}

  static Rank of(Operator operator, List<Sort> given) {
    Sort word = word(operator, given, operator == Operator.CHOICE ? 1 : 0);
    return switch (operator) {
      case CONCAT -> concatenation(given);
      case NOT, NEG -> Rank.uniform(1, word, word);
      case AND, OR, XOR, ADD, MUL -> Rank.uniform(Math.max(2, given.size()), word, word);
      case NAND, NOR, XNOR, SUB, UDIV, UREM, SDIV, SREM, SMOD, SHL, LSHR, ASHR ->
          Rank.uniform(2, word, word);
      case COMP -> Rank.uniform(2, word, Words.sort(1));
      case NEGO -> Rank.uniform(1, word, Sort.BOOL);
      case ULT, ULE, UGT, UGE, SLT, SLE, SGT, SGE, EQUAL -> Rank.uniform(2, word, Sort.BOOL);
      case UADDO, SADDO, USUBO, SSUBO, UMULO, SMULO, SDIVO -> Rank.uniform(2, word, Sort.BOOL);
      case UBV_TO_INT, SBV_TO_INT, BV2NAT, BV2INT -> Rank.uniform(1, word, Sort.INT);
      case CHOICE -> new Rank(List.of(Sort.BOOL, word, word), word);
    };
  }

  private static Rank concatenation(List<Sort> given) {
    long width = 0;
    for (int i = 0; i < given.size(); i++) {
      width += Words.width(word(Operator.CONCAT, given, i));
    }
    return new Rank(given, Words.sort(width));
  }

  /** The sort of an argument that must be a bit-vector. */
  static Sort word(Symbol symbol, List<Sort> given, int index) {
    if (index >= given.size() || !Words.isWord(given.get(index))) {
      throw new SortException(
          "argument " + (index + 1) + " of " + symbol.spelling() + " must be a bit-vector");
    }
    return given.get(index);
  }
}
