package dev.entente.theory.euf.egraph;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.theory.euf.extension.Reason;

/**
 * Remembers why a theory that extends the e-graph has merged two classes, until an explanation
 * needs to know. A reason consists of assumed literals and of equalities between terms. Each is
 * stored as [literal count][literals...][side count][sides of the equalities...], and is known by a
 * code that is less than every other reason of the {@link ProofForest}.
 */
final class MergeReasons {
  private static final int FIRST_CODE = ProofForest.AXIOM - 1;

  private final IntList words = new IntList();
  private final LevelStack levels = new LevelStack();

  static boolean isCode(int reason) {
    return reason <= FIRST_CODE;
  }

  /** Copies a reason, and returns its code. */
  int add(Reason reason) {
    int code = FIRST_CODE - words.size();
    words.add(reason.literals().size());
    words.addAll(reason.literals());
    words.add(reason.equalities().size());
    words.addAll(reason.equalities());
    return code;
  }

  int literalCount(int code) {
    return words.get(FIRST_CODE - code);
  }

  int literal(int code, int index) {
    return words.get(FIRST_CODE - code + 1 + index);
  }

  int sideCount(int code) {
    return words.get(FIRST_CODE - code + 1 + literalCount(code));
  }

  int side(int code, int index) {
    return words.get(FIRST_CODE - code + 2 + literalCount(code) + index);
  }

  void pushLevel() {
    levels.push(words.size());
  }

  void backtrackTo(int level) {
    words.truncate(levels.popTo(level));
  }
}
