package dev.entente.javasmt;

import dev.entente.api.term.Terms;
import dev.entente.theory.datatypes.Datatype;
import java.util.Set;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.EnumerationFormula;
import org.sosy_lab.java_smt.api.EnumerationFormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;

/**
 * Makes the formulas of enumerations, which to Entente are datatypes whose constructors have no
 * fields. The {@link Vocabulary} keeps them, since parsing declares enumerations too.
 */
final class Enumerations implements EnumerationFormulaManager {
  private final Creator creator;

  Enumerations(Creator creator) {
    this.creator = creator;
  }

  @Override
  public EnumerationFormulaType declareEnumeration(String name, Set<String> elements) {
    AbstractFormulaManager.checkVariableName(name);
    EnumerationFormulaType type = FormulaType.getEnumerationType(name, elements);
    creator.vocabulary().sortOf(type);
    return type;
  }

  @Override
  public EnumerationFormula makeConstant(String name, EnumerationFormulaType type) {
    Datatype datatype = Datatype.of(creator.vocabulary().sortOf(type));
    return creator.encapsulate(
        type, Refusals.translating(() -> Terms.apply(datatype.constructor(name))));
  }

  @Override
  public EnumerationFormula makeVariable(String name, EnumerationFormulaType type) {
    AbstractFormulaManager.checkVariableName(name);
    return creator.encapsulate(type, creator.makeVariable(creator.vocabulary().sortOf(type), name));
  }

  @Override
  public BooleanFormula equivalence(EnumerationFormula left, EnumerationFormula right) {
    return creator.encapsulateBoolean(
        Refusals.translating(() -> Terms.eq(creator.term(left), creator.term(right))));
  }
}
