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

/**
 * A link with the language of a real theory, which finds no conflict and runs an action in each
 * check.
 */
final class ScriptedLink extends ForwardingTheory {
  final List<Term> registered = new ArrayList<>();

  /** Every literal that was ever assumed, undone or not. */
  final List<Integer> assumed = new ArrayList<>();

  private final Consumer<TheoryContext> onCheck;

  ScriptedLink(Theory language, Consumer<TheoryContext> onCheck) {
    super(language);
    this.onCheck = onCheck;
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new TheorySolver() {
      @Override
      public void register(Term atom, int literal) {
        registered.add(atom);
      }

      @Override
      public void assume(int literal) {
        assumed.add(literal);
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
