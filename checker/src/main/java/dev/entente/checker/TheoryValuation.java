package dev.entente.checker;

import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.checker.referee.Formulas;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates literals in the model of a single theory's solver, to check that the model satisfies
 * what the solver has assumed. The theory's own symbols are evaluated by their meanings. A term
 * that is a variable to the theory, as {@code f(x)} is to arithmetic, takes the value that the
 * solver gives it.
 */
final class TheoryValuation extends TermWalk<Term> {
  private final Theory theory;
  private final ModelBuilder builder;
  private final Model model;

  /**
   * Has the solver describe its model.
   *
   * @param literals those that the solver has assumed; they give Boolean arguments their values
   * @throws IllegalStateException if the description gives a term two values
   */
  TheoryValuation(Theory theory, TheorySolver solver, List<Term> literals) {
    this.theory = theory;
    builder = Formulas.builderWithBooleanArguments(literals);
    solver.buildModel(builder);
    model = builder.build();
  }

  /** The first of the literals that is false, if any is. */
  Optional<Term> firstFalse(List<Term> literals) {
    for (Term literal : literals) {
      Term atom = Formulas.atomOf(literal);
      boolean holds =
          atom.is(Core.EQ)
              ? valueOf(atom.argument(0)).equals(valueOf(atom.argument(1)))
              : valueOf(atom).isTrue();
      if (holds == literal.is(Core.NOT)) {
        return Optional.of(literal);
      }
    }
    return Optional.empty();
  }

  /** A solver may take a witness for a variable, and leave its arguments without values. */
  @Override
  protected @Nullable Term enter(Term term) {
    if (term.symbol().isValue()) {
      return term;
    }
    boolean isVariable = !Ownership.interprets(theory, term) || Formulas.isWitness(term);
    return isVariable ? builder.valueOf(term) : null;
  }

  @Override
  protected Term leave(Term term) {
    return term.symbol().evaluate(term.arguments().stream().map(this::known).toList(), model);
  }
}
