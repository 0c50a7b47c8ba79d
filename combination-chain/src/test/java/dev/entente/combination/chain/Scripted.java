package dev.entente.combination.chain;

import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A link with the language of a real theory, which finds no conflict and does as it is told. */
final class Scripted extends ForwardingTheory {
  final List<Integer> heard = new ArrayList<>();
  private final Consumer<TheoryContext> onCheck;

  Scripted(Theory language, Consumer<TheoryContext> onCheck) {
    super(language);
    this.onCheck = onCheck;
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new TheorySolver() {
      @Override
      public void register(Term atom, int literal) {}

      @Override
      public void assume(int literal) {
        heard.add(literal);
      }

      @Override
      public Verdict check(Effort effort) {
        onCheck.accept(context);
        return Verdict.CONSISTENT;
      }

      @Override
      public void buildModel(ModelBuilder model) {}
    };
  }
}
