package dev.entente.proof.steps;

import dev.entente.api.EntenteException;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.refutation.GrowingClause;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the steps of one proof, and numbers the formulas in their clauses.
 *
 * <p>To RESOLUTE, the literals {@code +(not p)} and {@code -p} differ. Here each axiom is at once
 * resolved with the axioms of negation, so that no step that is handed out has a negation for an
 * atom.
 */
public final class Steps {
  private static final Object[] NO_ARGUMENTS = {};
  private static final Step[] NO_PREMISES = {};
  private static final int[] NO_PIVOTS = {};

  private final TermIndex atoms = new TermIndex();
  private final Map<Integer, Step> negationAxioms = new HashMap<>();
  private final TermMap<Step> reflexivity = new TermMap<>();
  private final long limit;
  private final GrowingClause soFar = new GrowingClause();
  private int count;
  private long size;

  /** Starts a proof that may have so many axioms and resolutions. */
  public Steps(long limit) {
    this.limit = limit;
  }

  /** The literal that says that a formula holds. Its atom is no negation. */
  public int literal(Term formula) {
    boolean positive = true;
    while (formula.is(Core.NOT)) {
      formula = formula.argument(0);
      positive = !positive;
    }
    return Literals.negateUnless(positive, plus(formula));
  }

  /** The literal {@code +formula} of an axiom, whatever the formula is. */
  public int plus(Term formula) {
    return Literals.positive(atoms.add(formula));
  }

  /** The literal {@code -formula} of an axiom, whatever the formula is. */
  public int minus(Term formula) {
    return Literals.negate(plus(formula));
  }

  public Term atom(int literal) {
    return atoms.term(Literals.variable(literal));
  }

  /**
   * An instance of an axiom. The clause must be exactly the one that RESOLUTE gives the instance.
   */
  public Step axiom(String rule, Object[] arguments, int... clause) {
    Step axiom = leaf(rule, arguments, clause);
    Chain chain = null;
    for (int literal : axiom.clause()) {
      for (int at = literal; atom(at).is(Core.NOT); at = withoutNegation(at)) {
        chain = chain == null ? new Chain(this, axiom) : chain;
        chain.resolve(Literals.negate(at), negationAxiom(at));
      }
    }
    return chain == null ? axiom : chain.finish();
  }

  /** An instance of an axiom that has one argument. */
  public Step axiom(String rule, Term argument, int... clause) {
    return axiom(rule, new Object[] {argument}, clause);
  }

  private int withoutNegation(int literal) {
    return Literals.negateUnless(!Literals.isPositive(literal), plus(atom(literal).argument(0)));
  }

  /** The axiom by which a literal of a negation implies a literal of its argument. */
  private Step negationAxiom(int literal) {
    Step axiom = negationAxioms.get(literal);
    if (axiom == null) {
      String rule = Literals.isPositive(literal) ? "not-" : "not+";
      int[] clause = {Literals.negate(literal), withoutNegation(literal)};
      axiom = leaf(rule, new Object[] {atom(literal)}, clause);
      negationAxioms.put(literal, axiom);
    }
    return axiom;
  }

  /** A clause that is taken on trust, in the name of a theory. */
  public Step oracle(String theory, int[] clause) {
    Object[] arguments = {written(clause), ":theory", new Hole(theory)};
    return leaf(Step.ORACLE, arguments, clause);
  }

  /** An instance of a theory's own axiom, which is taken on trust. */
  public Step trustedAxiom(String theory, String name, int[] clause) {
    Object[] arguments = {
      written(clause), ":axiom", Printer.symbol(name), ":theory", new Hole(theory)
    };
    return axiom(Step.ORACLE, arguments, clause);
  }

  private List<Object> written(int[] clause) {
    List<Object> literals = new ArrayList<>();
    for (int literal : clause) {
      literals.add(Literals.isPositive(literal) ? "+" : "-");
      literals.add(atom(literal));
    }
    return literals;
  }

  /** The last argument of an oracle step. */
  record Hole(String theory) {
    @Override
    public String toString() {
      return Printer.symbol(theory);
    }
  }

  /** Proves {@code (= term term)}. */
  public Step reflexivity(Term term) {
    Step step = reflexivity.get(term);
    if (step == null) {
      step = axiom("refl", term, plus(Terms.eq(term, term)));
      reflexivity.put(term, step);
    }
    return step;
  }

  /** Proves that {@code (= right left)} implies {@code (= left right)}. */
  public Step symmetry(Term left, Term right) {
    Object[] sides = {left, right};
    return axiom("symm", sides, plus(Terms.eq(left, right)), minus(Terms.eq(right, left)));
  }

  /** Proves that the ends of a path of three or more terms are equal, if its neighbours are. */
  public Step transitivity(List<Term> path) {
    int[] clause = new int[path.size()];
    clause[0] = plus(Terms.eq(path.get(0), path.get(path.size() - 1)));
    for (int i = 1; i < clause.length; i++) {
      clause[i] = minus(Terms.eq(path.get(i - 1), path.get(i)));
    }
    return axiom("trans", path.toArray(), clause);
  }

  /**
   * Proves that two applications of one symbol are equal, if their arguments are pairwise equal.
   */
  public Step congruence(Term left, Term right) {
    int[] clause = new int[left.arity() + 1];
    clause[0] = plus(Terms.eq(left, right));
    for (int i = 0; i < left.arity(); i++) {
      clause[i + 1] = minus(Terms.eq(left.argument(i), right.argument(i)));
    }
    Object[] sides = {new Step.Spelled(left), new Step.Spelled(right)};
    Chain chain = new Chain(this, axiom("cong", sides, clause));
    for (int i = 0; i < left.arity(); i++) {
      if (left.argument(i).equals(right.argument(i))) {
        chain.resolveUnit(reflexivity(left.argument(i)));
      }
    }
    return chain.finish();
  }

  /** Resolves a step with steps that have at most one literal each. */
  public Step withUnits(Step step, Step... units) {
    Chain chain = new Chain(this, step);
    for (Step unit : units) {
      chain.resolveUnit(unit);
    }
    return chain.finish();
  }

  private Step leaf(String rule, Object[] arguments, int[] clause) {
    soFar.startWith(clause);
    return newStep(rule, arguments, NO_PREMISES, NO_PIVOTS);
  }

  /**
   * Carries out a chain. A premise may have fewer literals than the caller expected. If the clause
   * so far lacks a pivot's negation, that resolution is left out. If a premise lacks its pivot, it
   * takes the place of all before it.
   */
  Step resolve(List<Step> premises, IntList pivots) {
    List<Step> used = new ArrayList<>(premises.size());
    IntList usedPivots = new IntList();
    used.add(premises.get(0));
    soFar.startWith(premises.get(0).clause());
    for (int i = 0; i < pivots.size(); i++) {
      int pivot = pivots.get(i);
      Step premise = premises.get(i + 1);
      if (!soFar.contains(Literals.negate(pivot))) {
        continue;
      }
      if (premise.contains(pivot)) {
        soFar.resolve(pivot, premise.clause());
        usedPivots.add(pivot);
      } else {
        soFar.startWith(premise.clause());
        used.clear();
        usedPivots.clear();
      }
      used.add(premise);
    }
    if (used.size() == 1) {
      return used.get(0);
    }
    return newStep(Step.RESOLUTION, NO_ARGUMENTS, used.toArray(NO_PREMISES), usedPivots.toArray());
  }

  /** A step that proves the clause that has been reached so far. */
  private Step newStep(String rule, Object[] arguments, Step[] premises, int[] pivots) {
    size += Math.max(1, pivots.length);
    if (size > limit) {
      throw new EntenteException(
          "the proof has more than " + limit + " steps: raise the option proof-limit");
    }
    return new Step(count++, atoms, rule, arguments, premises, pivots, soFar.take());
  }
}
