package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sosy_lab.common.Appender;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.EnumerationFormulaManager;
import org.sosy_lab.java_smt.api.FloatingPointFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SLFormulaManager;
import org.sosy_lab.java_smt.api.StringFormulaManager;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.api.UFManager;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;
import org.sosy_lab.java_smt.basicimpl.AbstractUFManager;
import org.sosy_lab.java_smt.basicimpl.tactics.NNFVisitor;
import org.sosy_lab.java_smt.utils.SolverUtils;

/**
 * The formula manager of a context. JavaSMT's {@link AbstractFormulaManager} would insist on its
 * own base class for {@link Bitvectors}. So this class does not extend it, but has one without
 * bit-vectors, for what is the same in all solvers.
 */
final class Formulas implements FormulaManager {
  private final Creator creator;
  private final Bitvectors bitvectors;
  private final Enumerations enumerations;
  private final FormulaManager generic;

  Formulas(Creator creator, List<Signature> signatures, NonLinearArithmetic nonLinear) {
    this.creator = creator;
    bitvectors = new Bitvectors(creator);
    enumerations = new Enumerations(creator);
    generic = new Generic(creator, new Scripts(creator, signatures), nonLinear);
  }

  private static final class Generic
      extends AbstractFormulaManager<Term, Sort, Vocabulary, Operation> {
    private final Scripts scripts;

    Generic(Creator creator, Scripts scripts, NonLinearArithmetic nonLinear) {
      super(
          creator,
          new AbstractUFManager<Term, Operation, Sort, Vocabulary>(creator) {},
          new Booleans(creator),
          new Numbers.Integers(creator, nonLinear),
          new Numbers.Rationals(creator, nonLinear),
          /* bitvectorManager= */ null,
          /* floatingPointManager= */ null,
          /* quantifiedManager= */ null,
          new ArrayFormulas(creator),
          /* slManager= */ null,
          /* strManager= */ null,
          /* enumManager= */ null);
      this.scripts = scripts;
    }

    @Override
    public Appender dumpFormula(Term formula) {
      return Scripts.dump(formula);
    }

    @Override
    public BooleanFormula parse(String script) {
      return scripts.parse(script);
    }
  }

  @Override
  public BitvectorFormulaManager getBitvectorFormulaManager() {
    return bitvectors;
  }

  @Override
  public EnumerationFormulaManager getEnumerationFormulaManager() {
    return enumerations;
  }

  @Override
  public <T extends Formula> T makeVariable(FormulaType<T> type, String name) {
    AbstractFormulaManager.checkVariableName(name);
    return creator.encapsulate(type, creator.makeVariable(creator.vocabulary().sortOf(type), name));
  }

  @Override
  public <T extends Formula> T makeApplication(
      FunctionDeclaration<T> declaration, List<? extends Formula> arguments) {
    return creator.callFunction(declaration, arguments);
  }

  @Override
  public <T extends Formula> T makeApplication(
      FunctionDeclaration<T> declaration, Formula... arguments) {
    return makeApplication(declaration, Arrays.asList(arguments));
  }

  @Override
  public BooleanFormula applyTactic(BooleanFormula formula, Tactic tactic)
      throws InterruptedException {
    return switch (tactic) {
      case ACKERMANNIZATION -> SolverUtils.ufElimination(this).eliminateUfs(formula);
      case NNF -> getBooleanFormulaManager().transformRecursively(formula, new NNFVisitor(this));
      default -> generic.applyTactic(formula, tactic);
    };
  }

  /**
   * Rewrites as the solver does. The formula stays as it is if the solver would refuse it, or if
   * rewriting brings in a symbol of its own, as it does for division by zero.
   */
  @Override
  public <T extends Formula> T simplify(T formula) {
    Term simpler;
    try {
      simpler = Rewriter.simplifying().rewrite(creator.term(formula));
    } catch (UnsupportedFeatureException refusal) {
      return formula;
    }
    return simpler.subterms().stream()
            .anyMatch(term -> term.symbol() instanceof FunctionSymbol own && own.isInternal())
        ? formula
        : creator.encapsulate(getFormulaType(formula), creator.adopt(simpler));
  }

  @Override
  public <T extends Formula> T substitute(
      T formula, Map<? extends Formula, ? extends Formula> replacements) {
    Map<Term, Term> terms = new HashMap<>();
    replacements.forEach(
        (from, to) -> {
          Term old = creator.term(from);
          Term given = creator.term(to);
          Term image = old.sort().isReal() && given.sort().isInt() ? Terms.toReal(given) : given;
          checkArgument(image.sort().equals(old.sort()), "%s and %s differ in type", from, to);
          terms.put(old, image);
        });
    return creator.encapsulate(getFormulaType(formula), creator.term(formula).substitute(terms));
  }

  @Override
  public BooleanFormula translateFrom(BooleanFormula formula, FormulaManager other) {
    return other instanceof Formulas entente
        ? creator.encapsulateBoolean(creator.adopt(entente.creator.term(formula)))
        : parse(other.dumpFormula(formula).toString());
  }

  @Override
  public BooleanFormula parse(String script) {
    return generic.parse(script);
  }

  @Override
  public BooleanFormulaManager getBooleanFormulaManager() {
    return generic.getBooleanFormulaManager();
  }

  @Override
  public IntegerFormulaManager getIntegerFormulaManager() {
    return generic.getIntegerFormulaManager();
  }

  @Override
  public RationalFormulaManager getRationalFormulaManager() {
    return generic.getRationalFormulaManager();
  }

  @Override
  public ArrayFormulaManager getArrayFormulaManager() {
    return generic.getArrayFormulaManager();
  }

  @Override
  public FloatingPointFormulaManager getFloatingPointFormulaManager() {
    return generic.getFloatingPointFormulaManager();
  }

  @Override
  public SLFormulaManager getSLFormulaManager() {
    return generic.getSLFormulaManager();
  }

  @Override
  public QuantifiedFormulaManager getQuantifiedFormulaManager() {
    return generic.getQuantifiedFormulaManager();
  }

  @Override
  public StringFormulaManager getStringFormulaManager() {
    return generic.getStringFormulaManager();
  }

  @Override
  public UFManager getUFManager() {
    return generic.getUFManager();
  }

  @Override
  public <T extends Formula> FormulaType<T> getFormulaType(T formula) {
    return generic.getFormulaType(formula);
  }

  @Override
  public Appender dumpFormula(BooleanFormula formula) {
    return generic.dumpFormula(formula);
  }

  @Override
  public <R> R visit(Formula formula, FormulaVisitor<R> visitor) {
    return generic.visit(formula, visitor);
  }

  @Override
  public void visitRecursively(Formula formula, FormulaVisitor<TraversalProcess> visitor) {
    generic.visitRecursively(formula, visitor);
  }

  @Override
  public <T extends Formula> T transformRecursively(
      T formula, FormulaTransformationVisitor visitor) {
    return generic.transformRecursively(formula, visitor);
  }

  @Override
  public ImmutableMap<String, Formula> extractVariables(Formula formula) {
    return generic.extractVariables(formula);
  }

  @Override
  public ImmutableMap<String, Formula> extractVariablesAndUFs(Formula formula) {
    return generic.extractVariablesAndUFs(formula);
  }

  @Override
  public boolean isValidName(String name) {
    return generic.isValidName(name);
  }

  @Override
  public String escape(String name) {
    return generic.escape(name);
  }

  @Override
  public String unescape(String name) {
    return generic.unescape(name);
  }
}
