package dev.entente.proof.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.ProofCase;
import dev.entente.proof.arithmetic.Bounds;
import dev.entente.proof.arithmetic.FarkasSimplex;
import dev.entente.proof.arithmetic.Inequality;
import dev.entente.proof.arithmetic.IntegerSplits;
import dev.entente.proof.arithmetic.RelatedQuotients;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One open branch of the {@link Tableau}, as the theories see it. Each method tries one means of
 * closing the branch, and tells whether it has added a clause or made a decision. It is made anew
 * for each branch.
 *
 * <p>Equality and arithmetic are combined by their models (de Moura and Bjørner, "Model-based
 * Theory Combination"): an equality is passed on, or split on, only where the two models disagree.
 */
final class TheoryCase implements ProofCase {
  private final LemmaProver prover;
  private final Steps steps;
  private final Tableau tableau;
  private final Bounds bounds;
  private final List<Bounds.Bound> trueBounds = new ArrayList<>();
  private final List<Inequality> inequalities = new ArrayList<>();
  private final List<Term> disequalities = new ArrayList<>();
  private final FarkasSimplex simplex;
  private final Equalities equalities;
  private final boolean hasOrders;
  private boolean hasAdded;

  /** The name of the theory whose justifier is looking at the case. */
  private String askedTheory = "";

  TheoryCase(LemmaProver prover) {
    this.prover = prover;
    steps = prover.steps;
    tableau = prover.tableau;
    bounds = prover.bounds;
    equalities = new Equalities(prover);
    boolean orders = false;
    for (int i = 0; i < tableau.trail.size(); i++) {
      int literal = tableau.trail.get(i);
      Term atom = steps.atom(literal);
      if (atom.is(Core.EQ) && !Literals.isPositive(literal) && atom.arity() == 2) {
        disequalities.add(atom);
      } else if (Bounds.isComparison(atom)) {
        trueBounds.add(bounds.of(literal));
        inequalities.add(bounds.of(literal).inequality());
        orders |= !atom.is(Core.EQ);
      }
    }
    hasOrders = orders;
    simplex = new FarkasSimplex(inequalities);
  }

  /**
   * Arithmetic goes first if there are inequalities, since then it most likely has the conflict.
   */
  boolean findsConflict() {
    return hasOrders
        ? refutesBounds() || equalities.findsConflict(disequalities)
        : equalities.findsConflict(disequalities) || refutesBounds();
  }

  /** Refutes the alternatives of axioms that equate terms which are known to differ. */
  boolean refutesAlternatives() {
    return equalities.refutes(prover.alternatives, disequalities);
  }

  private boolean refutesBounds() {
    Rational[] multipliers = simplex.refute();
    if (multipliers != null) {
      tableau.add(bounds.refute(trueBounds, multipliers));
    }
    return multipliers != null;
  }

  private FarkasSimplex.Value valueOf(Term number) {
    return simplex.valueOf(bounds.formOf(number));
  }

  /** Mends one way in which the solution of arithmetic and the classes of equal terms disagree. */
  boolean reconcilesTheories() {
    if (separatesDisequality()) {
      return true;
    }
    for (Term variable : simplex.variables()) {
      equalities.add(Bounds.termOf(variable));
    }
    for (int i = 0; i < equalities.terms().size(); i++) {
      Term term = equalities.terms().get(i);
      if (term.sort().isNumeric() && Bounds.isLinear(term)) {
        LinearForm form = bounds.formOf(term);
        for (int j = 0; j < form.size(); j++) {
          equalities.add(Bounds.termOf(form.variable(j)));
        }
      }
    }
    return equalities.findsConflict(disequalities) || passesEqualities() || splitsArguments();
  }

  private boolean separatesDisequality() {
    for (Term equality : disequalities) {
      Term left = equality.argument(0);
      Term right = equality.argument(1);
      if (left.sort().isNumeric() && valueOf(left).equals(valueOf(right))) {
        int differ = steps.minus(equality);
        tableau.add(bounds.trichotomy(left, right), differ, 0);
        return true;
      }
    }
    return false;
  }

  /** Tells arithmetic of the equal terms to which it has given different values. */
  private boolean passesEqualities() {
    boolean passed = false;
    for (Term term : equalities.terms()) {
      Term representative = representative(term);
      if (term.sort().isNumeric()
          && !term.equals(representative)
          && !valueOf(term).equals(valueOf(representative))) {
        equalities.explain(term, representative);
        passed = true;
      }
    }
    return passed;
  }

  /**
   * Splits on two arguments with the same value, if their equality would make two terms congruent.
   */
  private boolean splitsArguments() {
    Map<List<Object>, Term> applications = new HashMap<>();
    for (Term term : equalities.terms()) {
      if (!Equalities.isApplication(term)) {
        continue;
      }
      Term twin = applications.putIfAbsent(keyOf(term, false), term);
      if (twin != null && splitsArguments(term, twin)) {
        return true;
      }
    }
    return false;
  }

  /** Splits on a pair of arguments that keeps two applications from being congruent. */
  private boolean splitsArguments(Term term, Term twin) {
    if (representative(twin).equals(representative(term))) {
      return false;
    }
    for (int i = 0; i < term.arity(); i++) {
      Term one = term.argument(i);
      Term other = twin.argument(i);
      if (!representative(one).equals(representative(other)) && split(Terms.eq(one, other))) {
        return true;
      }
    }
    return false;
  }

  /**
   * What applications share if the model makes them congruent: the symbol and the arguments'
   * values.
   *
   * @param structuredAreAlike whether structured arguments of one sort all count as equal
   */
  private List<Object> keyOf(Term application, boolean structuredAreAlike) {
    List<Object> key = new ArrayList<>(List.of(application.symbol()));
    for (Term argument : application.arguments()) {
      boolean isAlike = structuredAreAlike && isStructured(argument);
      key.add(isAlike ? argument.sort() : modelValue(argument));
    }
    return key;
  }

  /** A number's value in the solution of arithmetic, and any other term's class. */
  private Object modelValue(Term term) {
    return term.sort().isNumeric() ? valueOf(term) : representative(term);
  }

  boolean splitsIntegers(int variation) {
    Term atom = RelatedQuotients.choose(bounds, simplex);
    atom = atom != null ? atom : IntegerSplits.choose(inequalities, simplex, variation);
    return atom != null && split(atom);
  }

  /** Adds the axioms of the justifiers, and those that define the terms of the case. */
  boolean addsAxioms() {
    for (Map.Entry<Justifier, String> justifier : prover.justifiers.entrySet()) {
      askedTheory = justifier.getValue();
      justifier.getKey().instantiate(this);
    }
    Definitions definitions = new Definitions(prover);
    List<Term> terms = terms();
    for (Term term : terms) {
      hasAdded |= definitions.add(term);
    }
    return hasAdded || splitsOutermostChoice(terms) || splitsOperand(terms);
  }

  private boolean splitsOutermostChoice(List<Term> terms) {
    Term outermost = null;
    for (Term term : terms) {
      if (term.is(Core.ITE)
          && !term.sort().isBool()
          && !tableau.isAssigned(steps.literal(term.argument(0)))
          && (outermost == null || term.depth() > outermost.depth())) {
        outermost = term;
      }
    }
    return outermost != null && split(outermost.argument(0));
  }

  /**
   * Makes a product or quotient of variables linear, in the case that one operand has its value.
   */
  private boolean splitsOperand(List<Term> terms) {
    for (Term term : terms) {
      if (!Definitions.isNonLinear(term)) {
        continue;
      }
      for (int i = term.arity() - 1; i >= 0; i--) {
        Term operand = term.argument(i);
        Rational value = valueOf(operand).standard();
        if (Definitions.isChoiceOfNumerals(operand)
            && (value.isInteger() || operand.sort().isReal())) {
          Term[] operands = term.arguments().toArray(new Term[0]);
          operands[i] = Terms.numeral(value, operand.sort());
          Term linear = Terms.apply(term.symbol(), operands);
          if (prover.isNew(List.of(term, linear))) {
            tableau.add(steps.congruence(term, linear));
            hasAdded = true;
          }
          if (split(Terms.eq(operand, operands[i])) || hasAdded) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Gives a value to a formula that is an argument, as {@code p} is in {@code f(p)}. */
  boolean splitsFormulaArgument() {
    for (Term term : equalities.terms()) {
      if (term.sort().isBool() && !term.isTrue() && !term.isFalse() && split(term)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Splits on the arguments of two applications that only a justifier could tell apart, such as the
   * arrays in {@code f(a)} and {@code f(b)}. Their classes differ, but their values need not, and a
   * justifier compares two terms only once they are said to differ.
   */
  boolean splitsStructuredArguments() {
    Map<List<Object>, List<Term>> alike = new HashMap<>();
    for (Term term : equalities.terms()) {
      if (!Equalities.isApplication(term)) {
        continue;
      }
      List<Term> twins = alike.computeIfAbsent(keyOf(term, true), unused -> new ArrayList<>());
      for (Term twin : twins) {
        if (splitsArguments(term, twin)) {
          return true;
        }
      }
      twins.add(term);
    }
    return false;
  }

  /** Whether a term's sort has laws of its own, beyond arithmetic and the connectives. */
  private static boolean isStructured(Term term) {
    Sort sort = term.sort();
    return !sort.isNumeric()
        && !sort.isBool()
        && !sort.signature().equals(Signatures.UNINTERPRETED);
  }

  @Override
  public List<Term> terms() {
    return List.copyOf(equalities.terms());
  }

  @Override
  public Term representative(Term term) {
    return equalities.representative(term);
  }

  @Override
  public List<Term> disequalities() {
    return Collections.unmodifiableList(disequalities);
  }

  @Override
  public boolean addAxiom(
      String rule, List<?> arguments, List<Term> positive, List<Term> negative) {
    List<Object> printed = printable(arguments);
    if (!prover.isNew(List.of(rule, printed))) {
      return false;
    }
    add(steps.axiom(rule, printed.toArray(), clauseOf(positive, negative)), positive);
    return true;
  }

  /** A copy of a justifier's arguments, at every depth, with each name quoted if it needs that. */
  private static List<Object> printable(List<?> arguments) {
    List<Object> copy = new ArrayList<>(arguments.size());
    for (Object argument : arguments) {
      if (argument instanceof List<?> list) {
        copy.add(printable(list));
      } else {
        copy.add(argument instanceof String name ? Printer.symbol(name) : argument);
      }
    }
    return copy;
  }

  @Override
  public boolean addTrustedAxiom(String name, List<Term> positive, List<Term> negative) {
    if (!prover.isNew(List.of(name, List.copyOf(positive), List.copyOf(negative)))) {
      return false;
    }
    add(steps.trustedAxiom(askedTheory, name, clauseOf(positive, negative)), positive);
    return true;
  }

  private int[] clauseOf(List<Term> positive, List<Term> negative) {
    int[] clause = new int[positive.size() + negative.size()];
    for (int i = 0; i < clause.length; i++) {
      clause[i] =
          i < positive.size()
              ? steps.plus(positive.get(i))
              : steps.minus(negative.get(i - positive.size()));
    }
    return clause;
  }

  private void add(Step axiom, List<Term> positive) {
    tableau.add(axiom, Tableau.PREMISES_HOLD, 0);
    for (Term formula : positive) {
      if (formula.is(Core.EQ)) {
        if (positive.size() > 1 && !formula.argument(0).sort().isBool()) {
          prover.alternatives.add(formula);
        }
        Term swapped = Terms.eq(formula.argument(1), formula.argument(0));
        if (tableau.isTrue(steps.minus(swapped))) {
          tableau.add(steps.symmetry(formula.argument(1), formula.argument(0)));
        }
      }
    }
    hasAdded = true;
  }

  @Override
  public boolean split(Term formula) {
    boolean decided = tableau.decide(steps.literal(formula));
    hasAdded |= decided;
    return decided;
  }
}
