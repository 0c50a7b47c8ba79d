package dev.entente.proof.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.arithmetic.Bounds;
import dev.entente.proof.steps.Chain;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import java.util.ArrayList;
import java.util.List;

/**
 * The clauses that say what a literal of a connective implies about its arguments, and their
 * proofs. A true conjunction has one such <em>consequence</em> for each conjunct, and a false
 * conjunction has one that lists them all. Chained comparisons and {@code distinct} count as
 * connectives too.
 */
public final class Connectives {
  private final Steps steps;

  public Connectives(Steps steps) {
    this.steps = steps;
  }

  /** Whether the literals of an atom have consequences. */
  public static boolean isConnective(Term atom) {
    return atom.symbol() instanceof Core
        ? !atom.is(Core.EQ) || atom.arity() > 2 || atom.argument(0).sort().isBool()
        : atom.arity() > 2 && Bounds.isOrder(atom);
  }

  /**
   * Whether the consequences of a connective's literal are single literals, one for each argument.
   */
  public boolean isConjunctive(int literal) {
    Term atom = steps.atom(literal);
    return Literals.isPositive(literal)
        ? atom.is(Core.AND)
        : atom.is(Core.OR) || atom.is(Core.IMPLIES);
  }

  /** The literal that a conjunctive literal implies for one of its arguments. */
  public int conjunct(int literal, int index) {
    Term atom = steps.atom(literal);
    return Literals.negateUnless(
        isPositiveConjunct(atom, index), steps.literal(atom.argument(index)));
  }

  /** A true conjunction implies its arguments, and a false implication its premises. */
  private static boolean isPositiveConjunct(Term atom, int index) {
    return atom.is(Core.AND) || (atom.is(Core.IMPLIES) && index < atom.arity() - 1);
  }

  /** Proves that a conjunctive literal implies one of its conjuncts. */
  public Step implication(int literal, int index) {
    Term atom = steps.atom(literal);
    String rule = atom.is(Core.AND) ? "and-" : atom.is(Core.OR) ? "or+" : "=>+";
    int conjunct =
        Literals.negateUnless(isPositiveConjunct(atom, index), steps.plus(atom.argument(index)));
    return steps.axiom(rule, new Object[] {index, atom}, Literals.negate(literal), conjunct);
  }

  /** Proves all the consequences of a connective's literal. Each holds the literal's negation. */
  public List<Step> consequences(int literal) {
    Term atom = steps.atom(literal);
    boolean holds = Literals.isPositive(literal);
    List<Step> all = new ArrayList<>();
    if (isConjunctive(literal)) {
      for (int i = 0; i < atom.arity(); i++) {
        all.add(implication(literal, i));
      }
    } else if (atom.is(Core.AND) || atom.is(Core.OR) || atom.is(Core.IMPLIES)) {
      all.add(disjunction(literal));
    } else if (atom.isTrue() || atom.isFalse()) {
      all.addAll(atom.isTrue() == holds ? List.of() : List.of(truth(atom.isTrue())));
    } else if (atom.is(Core.DISTINCT)) {
      addDistinct(atom, holds, all);
    } else if (atom.is(Core.ITE)) {
      addChoice(atom, holds, all);
    } else if (atom.arity() > 2) {
      all.add(carry(unchained(atom), holds));
    } else if (atom.is(Core.XOR)) {
      addExclusiveOr(atom, holds, all);
    } else {
      all.add(equivalence(atom, holds, 1));
      all.add(equivalence(atom, holds, 2));
    }
    return all;
  }

  /** Proves {@code +true}, or {@code -false}. */
  public Step truth(boolean value) {
    int literal = value ? steps.plus(Terms.TRUE) : steps.minus(Terms.FALSE);
    return steps.axiom(value ? "true+" : "false-", new Object[0], literal);
  }

  private Step disjunction(int literal) {
    Term atom = steps.atom(literal);
    int[] clause = new int[atom.arity() + 1];
    clause[0] = Literals.negate(literal);
    for (int i = 0; i < atom.arity(); i++) {
      boolean holds = atom.is(Core.OR) || (atom.is(Core.IMPLIES) && i == atom.arity() - 1);
      clause[i + 1] = Literals.negateUnless(holds, steps.plus(atom.argument(i)));
    }
    return steps.axiom(atom.is(Core.AND) ? "and+" : atom.is(Core.OR) ? "or-" : "=>-", atom, clause);
  }

  /**
   * One of the two consequences of a true or false equivalence. The first has the left side
   * positive, and the second has it negative.
   */
  public Step equivalence(Term atom, boolean holds, int which) {
    return steps.axiom(
        holds ? (which == 1 ? "=-1" : "=-2") : (which == 1 ? "=+1" : "=+2"),
        atom,
        Literals.negateUnless(!holds, steps.plus(atom)),
        Literals.negateUnless(which == 1, steps.plus(atom.argument(0))),
        Literals.negateUnless(holds == (which == 2), steps.plus(atom.argument(1))));
  }

  /** From a step that proves an equivalence: the right side has the given value if the left has. */
  public Step carry(Step proved, boolean value) {
    int literal = proved.clause()[0];
    Step consequence = equivalence(steps.atom(literal), true, value ? 2 : 1);
    return new Chain(steps, consequence).resolve(literal, proved).finish();
  }

  private void addChoice(Term atom, boolean holds, List<Step> all) {
    Step then = carry(branch(atom, true), holds);
    Step otherwise = carry(branch(atom, false), holds);
    all.add(then);
    all.add(otherwise);
    int condition = steps.literal(atom.argument(0));
    all.add(new Chain(steps, then).resolve(condition, otherwise).finish());
  }

  /** Proves that an {@code ite} equals one of its branches. That equality is the first literal. */
  public Step branch(Term choice, boolean condition) {
    Term equality = Terms.eq(choice, choice.argument(condition ? 1 : 2));
    int otherCase = Literals.negateUnless(!condition, steps.plus(choice.argument(0)));
    return steps.axiom(condition ? "ite1" : "ite2", choice, steps.plus(equality), otherCase);
  }

  private void addExclusiveOr(Term atom, boolean holds, List<Step> all) {
    List<Term> both = atom.arguments();
    List<Term> left = both.subList(0, 1);
    List<Term> right = both.subList(1, 2);
    if (holds) {
      all.add(parity(left, right, both, true));
      all.add(parity(left, right, both, false));
    } else {
      all.add(parity(both, left, right, true));
      all.add(parity(both, right, left, true));
    }
  }

  private Step parity(List<Term> first, List<Term> second, List<Term> third, boolean positive) {
    return steps.axiom(
        positive ? "xor+" : "xor-",
        new Object[] {first, second, third},
        Literals.negateUnless(positive, parityOf(first)),
        Literals.negateUnless(positive, parityOf(second)),
        Literals.negate(parityOf(third)));
  }

  private int parityOf(List<Term> formulas) {
    return steps.plus(formulas.size() == 1 ? formulas.get(0) : Terms.apply(Core.XOR, formulas));
  }

  /**
   * Proves that an application to three or more arguments equals its form in binary applications.
   */
  public Step unchained(Term term) {
    return expansion(term, inBinaryApplications(term));
  }

  /** What the standard says that an application to three or more arguments stands for. */
  public static Term inBinaryApplications(Term term) {
    Term binary = term.argument(0);
    List<Term> links = new ArrayList<>();
    boolean isChain = term.is(Core.EQ) || Bounds.isOrder(term);
    for (int i = 1; i < term.arity(); i++) {
      binary =
          Terms.apply(term.symbol(), isChain ? term.argument(i - 1) : binary, term.argument(i));
      links.add(binary);
    }
    return isChain ? Terms.apply(Core.AND, links) : binary;
  }

  /** Proves that a term equals what its symbol is defined as. */
  public Step expansion(Term term, Term definition) {
    Object[] arguments = {new Step.Spelled(term)};
    return steps.axiom("expand", arguments, steps.plus(Terms.eq(term, definition)));
  }

  /** Proves that two arguments of a true {@code distinct} differ. */
  public Step differ(Term distinct, int one, int other) {
    int differ = steps.minus(Terms.eq(distinct.argument(one), distinct.argument(other)));
    Object[] arguments = {one, other, distinct};
    return steps.axiom("distinct-", arguments, steps.minus(distinct), differ);
  }

  private void addDistinct(Term atom, boolean holds, List<Step> all) {
    IntList someAreEqual = new IntList();
    someAreEqual.add(steps.plus(atom));
    for (int i = 0; i < atom.arity(); i++) {
      for (int j = i + 1; j < atom.arity(); j++) {
        someAreEqual.add(steps.plus(Terms.eq(atom.argument(i), atom.argument(j))));
        if (holds) {
          all.add(differ(atom, i, j));
        }
      }
    }
    if (!holds) {
      all.add(steps.axiom("distinct+", atom, someAreEqual.toArray()));
    }
  }
}
