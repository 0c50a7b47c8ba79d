package dev.entente.solver.clausifying;

import dev.entente.api.engine.Engine;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import java.util.Optional;
import java.util.function.Function;

/**
 * Puts the values of the declared Boolean constants into a model. No theory knows those constants,
 * so this class remembers the literal of each, and reads its value from the engine's assignment.
 */
final class BooleanConstants implements Function<Term, Optional<Term>> {
  private final Engine engine;
  private final TermIndex constants = new TermIndex();
  private final IntList literals = new IntList();

  BooleanConstants(Engine engine) {
    this.engine = engine;
  }

  void add(Term constant, int literal) {
    constants.add(constant);
    literals.add(literal);
  }

  /** The value of a term in the engine's assignment, if it is one of these constants. */
  @Override
  public Optional<Term> apply(Term term) {
    int number = constants.find(term);
    return number == TermIndex.ABSENT
        ? Optional.empty()
        : Optional.of(Terms.bool(engine.isTrue(literals.get(number))));
  }

  /**
   * A builder that has these values. A constant that a model does not list is false, so only the
   * true ones are entered. That leaves out the activation literals that a client has retired.
   */
  ModelBuilder newModelBuilder() {
    ModelBuilder model = new ModelBuilder(this);
    for (int i = 0; i < literals.size(); i++) {
      if (engine.isTrue(literals.get(i))) {
        model.assign(constants.term(i), Terms.TRUE);
      }
    }
    return model;
  }
}
