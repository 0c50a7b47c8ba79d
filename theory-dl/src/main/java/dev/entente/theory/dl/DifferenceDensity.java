package dev.entente.theory.dl;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.List;

/**
 * Tells whether a linear problem should run in a theory chain, in which difference logic sees the
 * difference constraints first and the simplex sees only what is left to decide. A chain pays if
 * the atoms {@code x - y <= c} outnumber the atoms on general sums, and their graph has so many
 * edges for its nodes that they often conflict among themselves. Bounds on one variable, which are
 * cheap for the simplex, count as neither kind.
 */
final class DifferenceDensity {
  /** With fewer, the problem is over before a second solver has paid for its start. */
  private static final int LEAST_DIFFERENCES = 200;

  private static final int DIFFERENCES_PER_SUM = 2;
  private static final int DIFFERENCES_PER_VARIABLE = 6;

  private DifferenceDensity() {}

  /** Whether the atoms are mostly differences, which the given theory covers, and dense. */
  static boolean isHigh(List<Term> atoms, Theory first) {
    if (atoms.size() < LEAST_DIFFERENCES) {
      return false;
    }
    TermIndex variables = new TermIndex();
    int differences = 0;
    int sums = 0;
    for (Term atom : atoms) {
      LinearForm form = LinearForm.difference(atom.argument(0), atom.argument(1));
      for (int i = 0; i < form.size(); i++) {
        variables.add(form.variable(i));
      }
      if (hasTwoOfOneSort(form) && first.covers(atom)) {
        differences++;
      } else if (form.size() >= 2 && ++sums * DIFFERENCES_PER_SUM > atoms.size()) {
        return false;
      }
    }
    return differences >= LEAST_DIFFERENCES
        && differences >= DIFFERENCES_PER_SUM * sums
        && differences >= DIFFERENCES_PER_VARIABLE * variables.size();
  }

  private static boolean hasTwoOfOneSort(LinearForm form) {
    return form.size() == 2 && form.variable(0).sort().equals(form.variable(1).sort());
  }
}
