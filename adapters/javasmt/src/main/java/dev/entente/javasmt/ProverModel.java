package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.function.Supplier;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.basicimpl.AbstractModel;

/** A model of Entente's, which is immutable and so outlives its prover. */
final class ProverModel extends AbstractModel<Term, Sort, Vocabulary> {
  private final Model model;
  private final Supplier<ImmutableList<ValueAssignment>> assignments;

  /** The model lists the symbols of the given formulas. */
  ProverModel(Prover<?> prover, Creator creator, Model model, List<Term> formulas) {
    super(prover, creator);
    this.model = model;
    assignments = Suppliers.memoize(() -> new Assignments(creator, model).of(formulas));
  }

  @Override
  protected Term evalImpl(Term term) {
    return Refusals.translating(() -> model.evaluate(term));
  }

  @Override
  public ImmutableList<ValueAssignment> asList() {
    checkState(!isClosed(), "the model is closed");
    return assignments.get();
  }
}
