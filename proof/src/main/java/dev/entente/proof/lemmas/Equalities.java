package dev.entente.proof.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.arithmetic.Bounds;
import dev.entente.proof.equality.Congruence;
import dev.entente.proof.steps.Steps;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The classes of equal terms on one branch of the {@link Tableau}. An equality is explained by
 * adding the axioms of symmetry, transitivity and congruence along its path as clauses. Unit
 * propagation then puts them together.
 *
 * <p>A formula with a value is equal to {@code true} or to {@code false}.
 */
final class Equalities {
  private final LemmaProver prover;
  private final Steps steps;
  private final Tableau tableau;
  private @Nullable Congruence congruence;

  /** The terms before this index have been given their truth values. */
  private int valuedHead;

  Equalities(LemmaProver prover) {
    this.prover = prover;
    steps = prover.steps;
    tableau = prover.tableau;
  }

  /**
   * Whether congruence applies to a term. Connectives, choices and linear operations are leaves.
   */
  static boolean isApplication(Term term) {
    return term.arity() > 0
        && !(term.symbol() instanceof Core)
        && !(term.symbol() instanceof WrittenSymbol)
        && !(term.symbol() instanceof Arithmetic
            && (Bounds.isOrder(term) || Bounds.isLinear(term)));
  }

  private Congruence congruence() {
    if (congruence == null) {
      congruence =
          new Congruence(
              new Predicate<Term>() {
                @Override
                public boolean test(Term term) {
                  return isApplication(term);
                }
              });
      for (int i = 0; i < tableau.trail.size(); i++) {
        int literal = tableau.trail.get(i);
        Term atom = steps.atom(literal);
        if (atom.is(Core.EQ) && atom.arity() == 2 && Literals.isPositive(literal)) {
          if (!atom.argument(0).sort().isBool()) {
            congruence.merge(atom.argument(0), atom.argument(1), atom);
          }
        } else if (isApplication(atom)) {
          congruence.add(atom);
        }
      }
    }
    return congruence;
  }

  List<Term> terms() {
    return congruence().terms();
  }

  void add(Term term) {
    congruence().add(term);
  }

  private void addSidesOf(Term equality) {
    add(equality.argument(0));
    add(equality.argument(1));
  }

  Term representative(Term term) {
    return congruence().representative(term);
  }

  /** Explains an equality that is false, or that makes true equal to false, if there is one. */
  boolean findsConflict(List<Term> disequalities) {
    Congruence classes = congruence();
    for (Term equality : disequalities) {
      if (!equality.argument(0).sort().isBool()) {
        addSidesOf(equality);
      }
    }
    boolean hasFormulas = mergeTruthValues(classes);
    for (Term equality : disequalities) {
      if (!equality.argument(0).sort().isBool()
          && classes.areEqual(equality.argument(0), equality.argument(1))) {
        explain(equality.argument(0), equality.argument(1));
        return true;
      }
    }
    if (hasFormulas && classes.areEqual(Terms.TRUE, Terms.FALSE)) {
      explain(Terms.TRUE, Terms.FALSE);
      tableau.add(prover.connectives.equivalence(Terms.eq(Terms.TRUE, Terms.FALSE), true, 2));
      tableau.add(prover.connectives.truth(true));
      tableau.add(prover.connectives.truth(false));
      return true;
    }
    return false;
  }

  private boolean mergeTruthValues(Congruence classes) {
    boolean merged = false;
    for (; valuedHead < classes.terms().size(); valuedHead++) {
      Term term = classes.terms().get(valuedHead);
      if (term.sort().isBool() && !term.isTrue() && !term.isFalse()) {
        int literal = steps.literal(term);
        if (tableau.isAssigned(literal)) {
          Term value = Terms.bool(tableau.isTrue(literal));
          classes.merge(term, value, Terms.eq(term, value));
          merged = true;
        }
      }
    }
    return merged;
  }

  /**
   * Refutes those of some unassigned equalities whose sides are in classes that are known to
   * differ. Without this, a read that passes n stores would meet about n * n conflicts.
   */
  boolean refutes(List<Term> candidates, List<Term> disequalities) {
    for (Term equality : disequalities) {
      addSidesOf(equality);
    }
    Map<List<Term>, Term> byClasses = new HashMap<>();
    for (Term equality : disequalities) {
      byClasses.put(classesOf(equality.argument(0), equality.argument(1)), equality);
    }
    Map<Term, Term> numerals = new HashMap<>();
    for (Term term : terms()) {
      if (term.isNumeral()) {
        numerals.put(representative(term), term);
      }
    }
    boolean refuted = false;
    for (Term candidate : candidates) {
      if (!tableau.isAssigned(steps.plus(candidate))) {
        Term left = candidate.argument(0);
        Term right = candidate.argument(1);
        Term known = byClasses.get(classesOf(left, right));
        known = known != null ? known : differentNumerals(left, right, numerals);
        Term reversed = known != null ? null : byClasses.get(classesOf(right, left));
        if (reversed != null) {
          tableau.add(steps.symmetry(/* left= */ right, /* right= */ left));
          explainThrough(reversed, right, left);
        } else if (known != null) {
          explainThrough(known, left, right);
        }
        refuted |= known != null || reversed != null;
      }
    }
    return refuted;
  }

  private List<Term> classesOf(Term left, Term right) {
    return List.of(representative(left), representative(right));
  }

  /** The equality, now refuted, between different numerals that two terms equal; null if none. */
  private @Nullable Term differentNumerals(Term left, Term right, Map<Term, Term> numerals) {
    Term one = numerals.get(representative(left));
    Term other = numerals.get(representative(right));
    if (one == null || other == null || one.equals(other)) {
      return null;
    }
    Term equality = Terms.eq(one, other);
    tableau.add(prover.bounds.refuteAlone(steps.plus(equality)));
    return equality;
  }

  /** Adds the clauses by which {@code (= left right)} implies an equality between their classes. */
  private void explainThrough(Term equality, Term left, Term right) {
    List<Term> path = new ArrayList<>(List.of(left, right));
    if (!equality.argument(0).equals(left)) {
      path.add(0, equality.argument(0));
      explain(equality.argument(0), left);
    }
    if (!equality.argument(1).equals(right)) {
      path.add(equality.argument(1));
      explain(right, equality.argument(1));
    }
    if (path.size() > 2) {
      tableau.add(steps.transitivity(path));
    }
  }

  /** Adds the clauses from which {@code (= left right)} follows by unit propagation. */
  void explain(Term left, Term right) {
    Deque<Term> wanted = new ArrayDeque<>(List.of(Terms.eq(left, right)));
    TermIndex explained = new TermIndex();
    while (!wanted.isEmpty()) {
      Term equality = wanted.pop();
      if (tableau.isTrue(steps.plus(equality)) || !explained.addIfNew(equality)) {
        continue;
      }
      List<Congruence.Edge> path = congruence().path(equality.argument(0), equality.argument(1));
      if (path.isEmpty()) {
        tableau.add(steps.reflexivity(equality.argument(0)));
      } else if (path.size() == 1) {
        explainEdge(path.get(0), wanted);
      } else {
        List<Term> terms = new ArrayList<>(List.of(equality.argument(0)));
        for (Congruence.Edge edge : path) {
          terms.add(edge.to());
          wanted.push(Terms.eq(edge.from(), edge.to()));
        }
        tableau.add(steps.transitivity(terms));
      }
    }
  }

  private void explainEdge(Congruence.Edge edge, Deque<Term> wanted) {
    Term from = edge.from();
    Term to = edge.to();
    Term reason = edge.reason();
    if (reason == null) {
      tableau.add(steps.congruence(from, to));
      for (int i = 0; i < from.arity(); i++) {
        if (!from.argument(i).equals(to.argument(i))) {
          wanted.push(Terms.eq(from.argument(i), to.argument(i)));
        }
      }
    } else if (from.sort().isBool()) {
      boolean value = reason.argument(1).isTrue();
      tableau.add(prover.connectives.equivalence(Terms.eq(from, to), false, value ? 2 : 1));
      tableau.add(prover.connectives.truth(value));
    } else if (!reason.argument(0).equals(from)) {
      tableau.add(steps.symmetry(from, to));
    }
  }
}
