package dev.entente.proof.arithmetic;

import dev.entente.api.Literals;
import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.steps.Chain;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns literals of arithmetic into the comparisons that the axiom {@code farkas} takes, and proves
 * the clauses that Farkas multipliers stand for.
 *
 * <p>The axiom takes only true comparisons by {@code <=}, {@code <} or {@code =}, and knows nothing
 * of integers. So each literal has a {@link Bound}: such a comparison, rounded if all its variables
 * are integers, with a proof that the literal implies it. All lemmas share that proof.
 */
public final class Bounds {
  /** A comparison that a literal implies. */
  public static final class Bound {
    final Term comparison;
    final Inequality inequality;

    /** Proves that the literal implies the comparison; null if the literal is the comparison. */
    final @Nullable Step step;

    Bound(Term comparison, Inequality inequality, @Nullable Step step) {
      this.comparison = comparison;
      this.inequality = inequality;
      this.step = step;
    }

    public Inequality inequality() {
      return inequality;
    }
  }

  /** What an equation amounts to whose sides have the same linear form. */
  private static final Inequality IDENTITY =
      new Inequality(LinearForm.of(Map.of(), Rational.ZERO), Inequality.Relation.EQUAL);

  private final Steps steps;
  private final Map<Integer, Bound> bounds = new HashMap<>();
  private final TermMap<LinearForm> forms = new TermMap<>();
  private final TermMap<Step> equations = new TermMap<>();

  public Bounds(Steps steps) {
    this.steps = steps;
  }

  /** Whether an atom compares two numbers. */
  public static boolean isComparison(Term atom) {
    return atom.arity() == 2
        && (isOrder(atom) || (atom.is(Core.EQ) && atom.argument(0).sort().isNumeric()));
  }

  /**
   * Whether an atom is {@code <=}, {@code <}, {@code >=} or {@code >}, of any number of arguments.
   */
  public static boolean isOrder(Term atom) {
    return atom.symbol() instanceof Arithmetic
        && atom.sort().isBool()
        && !atom.is(Arithmetic.IS_INT);
  }

  /** Whether a numeric term is a number or a linear operation, and so is no variable of a form. */
  public static boolean isLinear(Term term) {
    return term.is(Arithmetic.TO_REAL)
        || Polynomial.isOperation(term)
        || Polynomial.numberOf(term) != null;
  }

  /** The term that a variable of one of this class's forms stands for. */
  public static Term termOf(Term variable) {
    return Product.unwrap(variable);
  }

  /** A numeric term as a linear form. */
  public LinearForm formOf(Term term) {
    LinearForm form = forms.get(term);
    if (form == null) {
      Polynomial sum = new Polynomial().add(Rational.ONE, term);
      sum.openOperations();
      form = sum.toForm();
      forms.put(term, form);
    }
    return form;
  }

  /** The bound of a literal whose atom is a comparison. A false equality has none. */
  public Bound of(int literal) {
    Bound bound = bounds.get(literal);
    if (bound == null) {
      bound = rounded(literal, unrounded(literal));
      bounds.put(literal, bound);
    }
    return bound;
  }

  private Bound unrounded(int literal) {
    Term atom = steps.atom(literal);
    boolean holds = Literals.isPositive(literal);
    Term comparison = atom;
    Step step = null;
    if (atom.is(Arithmetic.GE) || atom.is(Arithmetic.GT)) {
      boolean strict = atom.is(Arithmetic.GT);
      comparison =
          Terms.apply(strict ? Arithmetic.LT : Arithmetic.LE, atom.argument(1), atom.argument(0));
      Term same = Terms.eq(atom, comparison);
      Step definition =
          steps.axiom(strict ? ">def" : ">=def", atom.arguments().toArray(), steps.plus(same));
      int implied = Literals.negateUnless(holds, steps.plus(comparison));
      Step elimination =
          steps.axiom(
              holds ? "=-2" : "=-1", same, steps.minus(same), Literals.negate(literal), implied);
      step = steps.withUnits(elimination, definition);
    }
    if (!holds) {
      Term left = comparison.argument(0);
      Term right = comparison.argument(1);
      boolean strict = comparison.is(Arithmetic.LT);
      Step total = strict ? total(right, left) : total(left, right);
      step =
          step == null
              ? total
              : new Chain(steps, step).resolve(steps.plus(comparison), total).finish();
      comparison = strict ? Terms.le(right, left) : Terms.lt(right, left);
    }
    return new Bound(comparison, inequalityOf(comparison), step);
  }

  private Inequality inequalityOf(Term comparison) {
    Polynomial difference = new Polynomial().addDifference(Rational.ONE, comparison);
    difference.openOperations();
    Inequality.Relation relation =
        comparison.is(Core.EQ)
            ? Inequality.Relation.EQUAL
            : comparison.is(Arithmetic.LT)
                ? Inequality.Relation.BELOW
                : Inequality.Relation.AT_MOST;
    return new Inequality(difference.toForm(), relation);
  }

  private Step total(Term left, Term right) {
    Object[] sides = {left, right};
    return steps.axiom(
        "total", sides, steps.plus(Terms.le(left, right)), steps.plus(Terms.lt(right, left)));
  }

  /** Proves that an integer term is at most a number, or at least the next. */
  private Step totalOverIntegers(Term term, Rational number) {
    Term numeral = Terms.numeral(number, Sort.INT);
    Term next = Terms.numeral(number.add(Rational.ONE), Sort.INT);
    Object[] arguments = {term, Printer.term(numeral)};
    return steps.axiom(
        "total-int",
        arguments,
        steps.plus(Terms.le(term, numeral)),
        steps.plus(Terms.le(next, term)));
  }

  /** Over the integers, {@code 2x < 4} becomes {@code x <= 1}. */
  private Bound rounded(int literal, Bound given) {
    LinearForm form = given.inequality.form();
    boolean strict = given.inequality.relation() == Inequality.Relation.BELOW;
    if (form.size() == 0 || !form.hasOnlyIntegerVariables() || given.comparison.is(Core.EQ)) {
      return given;
    }
    Rational divisor = form.content().abs();
    Rational limit = form.constant().negate().divide(divisor);
    if (limit.isInteger() && !strict) {
      return given;
    }
    Term atom = steps.atom(literal);
    if (!Literals.isPositive(literal)
        && atom.is(Arithmetic.LE)
        && atom.argument(1).isNumeral()
        && atom.argument(1).sort().isInt()
        && limit.isInteger()
        && divisor.equals(Rational.ONE)) {
      Rational number = atom.argument(1).number();
      Term above = Terms.le(Terms.numeral(number.add(Rational.ONE), Sort.INT), atom.argument(0));
      return new Bound(above, inequalityOf(above), totalOverIntegers(atom.argument(0), number));
    }
    Rational most = limit.isInteger() ? limit.subtract(Rational.ONE) : limit.floor();
    Term sum = Product.integerTerm(form.times(divisor.inverse()));
    Term tighter = Terms.le(sum, Terms.numeral(most, Sort.INT));
    Term beyond = Terms.le(Terms.numeral(most.add(Rational.ONE), Sort.INT), sum);
    Bound excluded = new Bound(beyond, inequalityOf(beyond), totalOverIntegers(sum, most));
    Step step = refute(List.of(given, excluded), new Rational[] {Rational.ONE, divisor});
    return new Bound(tighter, inequalityOf(tighter), step);
  }

  /**
   * The atom that says that a form over integer variables, less its constant, is at most a number.
   */
  public static Term atMost(LinearForm form, Rational number) {
    return Terms.le(Product.integerTerm(form), Terms.numeral(number, Sort.INT));
  }

  /** Proves that the literals of those bounds cannot all hold whose multipliers are not zero. */
  public Step refute(List<Bound> given, Rational[] multipliers) {
    List<Bound> used = new ArrayList<>();
    List<Rational> factors = new ArrayList<>();
    Polynomial sum = new Polynomial();
    for (int i = 0; i < multipliers.length; i++) {
      if (!multipliers[i].isZero()) {
        used.add(given.get(i));
        factors.add(multipliers[i]);
        addNestedOperations(sum, multipliers[i], given.get(i).comparison);
      }
    }
    for (Map.Entry<Term, Rational> opened : sum.openOperations().entrySet()) {
      Term operation = opened.getKey();
      used.add(new Bound(Polynomial.equationOf(operation), IDENTITY, equation(operation)));
      factors.add(opened.getValue());
    }
    return farkas(used, factors);
  }

  /** Refutes a literal that is false whatever its variables are, such as {@code (= 1 2)}. */
  public Step refuteAlone(int literal) {
    Bound bound = of(literal);
    boolean isNegative = bound.inequality.form().constant().signum() < 0;
    return refute(List.of(bound), new Rational[] {isNegative ? Rational.MINUS_ONE : Rational.ONE});
  }

  /** Most comparisons hold no nested operation, and those need not be added up. */
  private static void addNestedOperations(Polynomial sum, Rational multiplier, Term comparison) {
    if (!isFlat(comparison.argument(0)) || !isFlat(comparison.argument(1))) {
      sum.addDifference(multiplier, comparison);
    }
  }

  private static boolean isFlat(Term side) {
    boolean isSum = side.is(Arithmetic.ADD);
    for (int i = 0; i < (isSum ? side.arity() : 1); i++) {
      Term summand = isSum ? side.argument(i) : side;
      if (summand.is(Arithmetic.MULTIPLY)
          && summand.arity() == 2
          && summand.argument(0).isNumeral()) {
        summand = summand.argument(1);
      }
      if (summand.symbol() instanceof Arithmetic) {
        return false;
      }
    }
    return true;
  }

  /** The axiom takes positive integers, so an equation with a negative factor is turned round. */
  private Step farkas(List<Bound> used, List<Rational> factors) {
    Rational unit = Rational.ZERO;
    for (Rational factor : factors) {
      unit = unit.gcd(factor);
    }
    Object[] arguments = new Object[2 * used.size()];
    int[] clause = new int[used.size()];
    for (int i = 0; i < clause.length; i++) {
      Term comparison = used.get(i).comparison;
      if (factors.get(i).signum() < 0) {
        comparison = Terms.eq(comparison.argument(1), comparison.argument(0));
      }
      arguments[2 * i] = factors.get(i).divide(unit).abs();
      arguments[2 * i + 1] = comparison;
      clause[i] = steps.minus(comparison);
    }
    Chain chain = new Chain(steps, steps.axiom("farkas", arguments, clause));
    for (int i = 0; i < clause.length; i++) {
      Term comparison = used.get(i).comparison;
      if (factors.get(i).signum() < 0) {
        Step symmetry = steps.symmetry(comparison.argument(1), comparison.argument(0));
        chain.resolve(Literals.negate(clause[i]), symmetry);
      }
      Step step = used.get(i).step;
      if (step != null) {
        chain.resolve(steps.plus(comparison), step);
      }
    }
    return chain.finish();
  }

  /** Proves the equation that opens a nested operation. */
  private Step equation(Term operation) {
    Step step = equations.get(operation);
    if (step == null) {
      Term equation = Polynomial.equationOf(operation);
      if (operation.is(Arithmetic.DIVIDE)) {
        step = quotientEquation(operation, equation);
      } else if (operation.is(Arithmetic.SUBTRACT)) {
        step = steps.axiom("-def", operation.arguments().toArray(), steps.plus(equation));
      } else if (operation.is(Arithmetic.TO_REAL)) {
        Term converted = equation.argument(1);
        Step sameNumber = identity(operation.argument(0), converted.argument(0));
        step =
            steps.withUnits(
                steps.congruence(operation, converted), Objects.requireNonNull(sameNumber));
      } else {
        step = steps.axiom("poly*", equation.arguments().toArray(), steps.plus(equation));
      }
      equations.put(operation, step);
    }
    return step;
  }

  private Step quotientEquation(Term quotient, Term equation) {
    int[] clause = new int[quotient.arity()];
    Step[] nonZero = new Step[quotient.arity() - 1];
    clause[0] = steps.plus(equation);
    for (int i = 1; i < clause.length; i++) {
      Term divisor = quotient.argument(i);
      clause[i] = steps.plus(Terms.eq(divisor, Terms.real(Rational.ZERO)));
      nonZero[i - 1] = refuteAlone(clause[i]);
    }
    return steps.withUnits(steps.axiom("/def", quotient.arguments().toArray(), clause), nonZero);
  }

  /** Proves that one of two numbers is less than the other, unless they are equal. */
  public Step trichotomy(Term left, Term right) {
    return steps.axiom(
        "trichotomy",
        new Object[] {left, right},
        steps.plus(Terms.lt(left, right)),
        steps.plus(Terms.eq(left, right)),
        steps.plus(Terms.lt(right, left)));
  }

  /** Proves that two terms with the same linear form are equal; null if their forms differ. */
  public @Nullable Step identity(Term left, Term right) {
    Term equality = Terms.eq(left, right);
    if (left.is(Arithmetic.ADD)) {
      Polynomial difference = new Polynomial().add(Rational.MINUS_ONE, right);
      for (Term summand : left.arguments()) {
        difference.add(Rational.ONE, summand);
      }
      if (difference.isZero()) {
        return steps.axiom("poly+", new Object[] {left, right}, steps.plus(equality));
      }
    }
    Polynomial difference = new Polynomial().addDifference(Rational.ONE, equality);
    difference.openOperations();
    if (!difference.isZero()) {
      return null;
    }
    Step notLess = refuteAlone(steps.plus(Terms.lt(left, right)));
    Step notGreater = refuteAlone(steps.plus(Terms.lt(right, left)));
    return steps.withUnits(trichotomy(left, right), notLess, notGreater);
  }
}
