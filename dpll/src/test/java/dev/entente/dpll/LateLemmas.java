package dev.entente.dpll;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A theory that gives each of its axioms once, as a lemma, when a full check finds it false. */
record LateLemmas(List<int[]> axioms) implements Theory {
  @Override
  public String name() {
    return "late";
  }

  @Override
  public List<Signature> signatures() {
    return List.of();
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    List<int[]> untold = new ArrayList<>(axioms);
    return new TheorySolver() {
      @Override
      public void register(Term atom, int literal) {}

      @Override
      public void assume(int literal) {}

      @Override
      public Verdict check(Effort effort) {
        for (int i = 0; effort == Effort.FULL && i < untold.size(); i++) {
          if (Arrays.stream(untold.get(i)).noneMatch(context::isTrue)) {
            context.lemma(untold.remove(i));
            return Verdict.LEMMAS;
          }
        }
        return Verdict.CONSISTENT;
      }

      @Override
      public void buildModel(ModelBuilder model) {}
    };
  }
}
