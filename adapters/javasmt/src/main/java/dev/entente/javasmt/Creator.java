package dev.entente.javasmt;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.bv.BitVectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;
import org.sosy_lab.java_smt.basicimpl.FormulaCreator;
import org.sosy_lab.java_smt.basicimpl.FunctionDeclarationImpl;

/**
 * Converts between JavaSMT's formulas and Entente's terms, for one context. A formula wraps a term,
 * so converting costs nothing. Every term that is wrapped is in the {@link VisitableForm}.
 */
final class Creator extends FormulaCreator<Term, Sort, Vocabulary, Operation> {
  Creator() {
    super(new Vocabulary(), Sort.BOOL, Sort.INT, Sort.REAL, null, null);
  }

  Vocabulary vocabulary() {
    return environment;
  }

  Term term(Formula formula) {
    return extractInfo(formula);
  }

  List<Term> terms(Collection<? extends Formula> formulas) {
    return formulas.stream().map(this::term).toList();
  }

  List<BooleanFormula> formulas(List<Term> terms) {
    return terms.stream().map(this::encapsulateBoolean).toList();
  }

  /**
   * Takes in a term that the managers of this context did not make, and declares its symbols.
   *
   * @throws IllegalArgumentException if it has a sort that JavaSMT lacks, or a name that stands for
   *     something else here. None of its variables and functions is then declared.
   */
  Term adopt(Term foreign) {
    Term term = new VisitableForm().valueOf(foreign);
    Vocabulary own = new Vocabulary();
    List<FunctionSymbol> functions = new ArrayList<>();
    for (Term subterm : term.subterms()) {
      vocabulary().typeOf(subterm.sort());
      if (subterm.symbol() instanceof FunctionSymbol function) {
        vocabulary().requireConsistent(function);
        functions.add(own.declare(function));
      }
    }
    functions.forEach(vocabulary()::declare);
    return term;
  }

  @Override
  public Sort getBitvectorType(int width) {
    return vocabulary().sortOf(FormulaType.getBitvectorTypeWithSize(width));
  }

  @Override
  public Sort getFloatingPointType(FloatingPointType type) {
    return vocabulary().sortOf(type);
  }

  @Override
  public Sort getArrayType(Sort index, Sort element) {
    return Sort.array(index, element);
  }

  @Override
  public FormulaType<?> getFormulaType(Term term) {
    return vocabulary().typeOf(term.sort());
  }

  @Override
  @SuppressWarnings("unchecked") // A formula's class is chosen by the sort of its term.
  public <T extends Formula> FormulaType<T> getFormulaType(T formula) {
    return (FormulaType<T>) getFormulaType(term(formula));
  }

  @Override
  public Term makeVariable(Sort sort, String name) {
    return Terms.apply(declareUFImpl(name, sort, List.of()).symbol());
  }

  @Override
  public Operation declareUFImpl(String name, Sort result, List<Sort> parameters) {
    return new Operation(
        vocabulary().declare(FunctionSymbol.declare(name, parameters, result)), result);
  }

  @Override
  public Term callFunctionImpl(Operation operation, List<Term> arguments) {
    return operation.apply(arguments);
  }

  @Override
  protected Operation getBooleanVarDeclarationImpl(Term variable) {
    return Operation.of(variable);
  }

  @Override
  public <R> R visit(FormulaVisitor<R> visitor, Formula formula, Term term) {
    if (term.isConstant()) {
      return visitor.visitFreeVariable(formula, term.symbol().spelling());
    }
    if (term.symbol().isValue()) {
      return visitor.visitConstant(formula, convertValue(term));
    }
    List<Formula> arguments = new ArrayList<>(term.arity());
    List<FormulaType<?>> types = new ArrayList<>(term.arity());
    for (int i = 0; i < term.arity(); i++) {
      arguments.add(encapsulateWithTypeOf(term.argument(i)));
      types.add(getFormulaType(term.argument(i)));
    }
    FunctionDeclaration<?> declaration =
        FunctionDeclarationImpl.of(
            term.symbol().spelling(),
            Operation.kindOf(term),
            types,
            getFormulaType(term),
            Operation.of(term));
    return visitor.visitFunction(formula, arguments, declaration);
  }

  /**
   * A value as JavaSMT's other solvers give it: a whole number as a {@link BigInteger} even if it
   * is Real, a bit-vector without a sign, and an enumeration's element by name. An array has no
   * such form, and stays a formula.
   */
  @Override
  public Object convertValue(Term value) {
    if (value.sort().isBool()) {
      return value.isTrue();
    } else if (value.isNumeral()) {
      return value.number().isInteger() ? value.bigIntegerValue() : rational(value.number());
    } else if (BitVectors.isBitVector(value.sort())) {
      return BitVectors.unsignedValue(value);
    }
    return value.sort().isArray() ? encapsulateWithTypeOf(value) : value.symbol().spelling();
  }

  static org.sosy_lab.common.rationals.Rational rational(Rational number) {
    return org.sosy_lab.common.rationals.Rational.of(number.numerator(), number.denominator());
  }
}
