package dev.entente.combination.chain;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.theory.dl.DlTheory;
import dev.entente.theory.euf.EqTheory;
import dev.entente.theory.lra.LraTheory;

/** The theories and the variables of the tests. */
final class Constraints {
  static final Theory EQ = new EqTheory();
  static final Theory DL = new DlTheory();
  static final Theory LRA = new LraTheory();
  static final Term X = Terms.constant("x", Sort.REAL);
  static final Term Y = Terms.constant("y", Sort.REAL);
  static final Term Z = Terms.constant("z", Sort.REAL);

  /** An atom that only the simplex can take. */
  static final Term GENERAL = Terms.le(Terms.add(X, Y), Z);

  private Constraints() {}
}
