package dev.entente.solver;

import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula as the user gave it.
 *
 * @param formula the formula, not rewritten
 * @param name its name in unsatisfiable cores, if it is tracked
 * @param scope how many scopes were open
 */
record Assertion(Term formula, @Nullable String name, int scope) {
  static List<Term> formulas(List<Assertion> assertions) {
    List<Term> formulas = new ArrayList<>(assertions.size());
    for (Assertion assertion : assertions) {
      formulas.add(assertion.formula());
    }
    return Collections.unmodifiableList(formulas);
  }
}
