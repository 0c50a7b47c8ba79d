package dev.entente.javasmt;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractArrayFormulaManager;

/** Makes the formulas of arrays. */
final class ArrayFormulas extends AbstractArrayFormulaManager<Term, Sort, Vocabulary, Operation> {
  ArrayFormulas(Creator creator) {
    super(creator);
  }

  private Sort sortOf(FormulaType<?> index, FormulaType<?> element) {
    return formulaCreator.getEnv().sortOf(FormulaType.getArrayType(index, element));
  }

  @Override
  protected <I extends Formula, E extends Formula> Term internalMakeArray(
      String name, FormulaType<I> index, FormulaType<E> element) {
    return formulaCreator.makeVariable(sortOf(index, element), name);
  }

  @Override
  protected <I extends Formula, E extends Formula> Term internalMakeArray(
      FormulaType<I> index, FormulaType<E> element, Term everywhere) {
    return Refusals.translating(() -> Terms.constantArray(sortOf(index, element), everywhere));
  }

  @Override
  protected Term select(Term array, Term index) {
    return Refusals.translating(() -> Terms.select(array, index));
  }

  @Override
  protected Term store(Term array, Term index, Term element) {
    return Refusals.translating(() -> Terms.store(array, index, element));
  }

  @Override
  protected Term equivalence(Term left, Term right) {
    return Refusals.translating(() -> Terms.eq(left, right));
  }
}
