package dev.entente.examples.order;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.testkit.TheoryContract;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

class OrderTheoryTest extends TheoryContract {
  @Override
  protected Theory theory() {
    return new OrderTheory();
  }

  @Override
  protected List<Term> sharedTerms() {
    Sort task = Sort.declare("Task");
    return Stream.of("a", "b", "c", "d").map(name -> Terms.constant(name, task)).toList();
  }

  @Override
  protected List<Term> atoms() {
    List<Term> atoms = new ArrayList<>();
    for (Term low : sharedTerms()) {
      for (Term high : sharedTerms()) {
        atoms.add(Terms.apply(Order.BELOW, low, high));
      }
    }
    return atoms;
  }
}
