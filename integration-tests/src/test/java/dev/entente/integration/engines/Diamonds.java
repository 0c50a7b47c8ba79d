package dev.entente.integration.engines;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The cycle of diamonds in Figure 3 of the GDPLL paper. */
final class Diamonds {
  private Diamonds() {}

  /** The unsatisfiable cycle. A seed other than 0 renames the variables and shuffles the facts. */
  static List<Term> cycle(int size, Sort sort, long seed) {
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i <= 3 * size; i++) {
      variables.add(Terms.constant("v" + i, sort));
    }
    Random random = new Random(seed);
    if (seed != 0) {
      Collections.shuffle(variables, random);
    }
    List<Term> facts = new ArrayList<>();
    for (int i = 0; i < 3 * size; i += 3) {
      Term a = variables.get(i);
      Term b = variables.get(i + 1);
      Term c = variables.get(i + 2);
      Term next = variables.get(i + 3);
      facts.addAll(
          List.of(Terms.lt(a, b), Terms.lt(a, c), Terms.or(Terms.lt(b, next), Terms.lt(c, next))));
    }
    facts.add(Terms.lt(variables.get(3 * size), variables.get(0)));
    if (seed != 0) {
      Collections.shuffle(facts, random);
    }
    return facts;
  }
}
