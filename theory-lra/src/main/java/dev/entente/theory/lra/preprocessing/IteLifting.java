package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a comparison between a number and a tree of {@code ite}s with numeral leaves into a Boolean
 * formula over the tree's conditions (Kim, Somenzi and Jin, "Efficient Term-ITE Conversion for
 * Satisfiability Modulo Theories"). For example, {@code ite(c, 1, ite(d, 2, 3)) = 2} becomes {@code
 * not c and d}. Model checkers write program counters as such trees, and the simplex would need a
 * variable for each {@code ite}.
 */
final class IteLifting implements TermPass {
  /**
   * The problem is left as it is if lifting would visit more cases than this for each of its terms.
   */
  private static final int MAX_GROWTH = 30;

  @Override
  public void run(Goal goal, Occurrences occurrences) {
    if (occurrences.numericItes().isEmpty()) {
      return;
    }
    Lifting lifting = new Lifting(goal.rewriter(), occurrences);
    List<Term> lifted = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      lifted.add(lifting.valueOf(formula));
    }
    if (lifting.atoms > 0 && lifting.budget >= 0) {
      goal.counter("lra.lifted_atoms").add(lifting.atoms);
      goal.replace(lifted);
    }
  }

  /** Rebuilds the formulas from the leaves up, and replaces each comparison that can be lifted. */
  private static final class Lifting extends TermTransformation {
    private final Rewriter rewriter;
    private final Occurrences occurrences;
    private final TermIndex trees = new TermIndex();
    private final TermMap<IteCases> casesOfTree = new TermMap<>();
    private final Map<Rational, Comparison> equalities = new HashMap<>();
    private final Map<Rational, Comparison> weakBounds = new HashMap<>();
    private final Map<Rational, Comparison> strictBounds = new HashMap<>();
    private long budget;
    private int atoms;

    Lifting(Rewriter rewriter, Occurrences occurrences) {
      this.rewriter = rewriter;
      this.occurrences = occurrences;
      this.budget = (long) MAX_GROWTH * occurrences.size();
    }

    @Override
    protected Term leave(Term term) {
      if (term.is(Core.ITE)
          && hasNumeralLeaves(term.argument(1))
          && hasNumeralLeaves(term.argument(2))) {
        trees.add(term);
      }
      Term lifted = budget >= 0 && trees.size() > 0 ? lift(term) : null;
      if (lifted != null) {
        atoms++;
        return lifted;
      }
      Term rebuilt = super.leave(term);
      return rebuilt.equals(term) ? term : rebuilt.symbol().rewrite(rebuilt, rewriter);
    }

    private boolean hasNumeralLeaves(Term term) {
      return term.isNumeral() || trees.contains(term);
    }

    /**
     * The lifted form of an atom, or null. The rewriter has already put the numeral on the right.
     */
    private @Nullable Term lift(Term atom) {
      boolean compares = atom.is(Core.EQ) || atom.is(Arithmetic.LE) || atom.is(Arithmetic.GE);
      if (!compares || !hasNumeralLeaves(atom.argument(0)) || !hasNumeralLeaves(atom.argument(1))) {
        return null;
      }
      Term left = atom.argument(0);
      Term right = atom.argument(1);
      if (left.isNumeral() || !right.isNumeral()) {
        return null;
      }
      if (atom.is(Arithmetic.GE)) {
        return rewriter.not(comparison(strictBounds, Arithmetic.LT, right.number()).valueOf(left));
      }
      return comparison(atom.is(Core.EQ) ? equalities : weakBounds, atom.symbol(), right.number())
          .valueOf(left);
    }

    private Comparison comparison(
        Map<Rational, Comparison> known, Symbol relation, Rational number) {
      Comparison comparison = known.get(number);
      if (comparison == null) {
        comparison = new Comparison(relation, number);
        known.put(number, comparison);
      }
      return comparison;
    }

    private IteCases cases(Term tree) {
      IteCases cases = casesOfTree.get(tree);
      if (cases == null) {
        cases = new IteCases(tree, occurrences, this, rewriter);
        casesOfTree.put(tree, cases);
      }
      return cases;
    }

    /**
     * Computes for each tree the formula of {@code tree = n}, {@code tree <= n} or {@code tree <
     * n}.
     */
    private final class Comparison extends TermWalk<Term> {
      private final Symbol relation;
      private final Rational number;

      Comparison(Symbol relation, Rational number) {
        this.relation = relation;
        this.number = number;
      }

      @Override
      protected int childCount(Term tree) {
        return cases(tree).subtrees().size();
      }

      @Override
      protected Term child(Term tree, int index) {
        return cases(tree).subtrees().get(index).subtree();
      }

      @Override
      protected Term leave(Term tree) {
        IteCases cases = cases(tree);
        List<Term> disjuncts = new ArrayList<>();
        if (relation.equals(Core.EQ)) {
          disjuncts.addAll(cases.numerals().getOrDefault(number, List.of()));
        } else {
          for (Map.Entry<Rational, List<Term>> leaf : cases.numerals().entrySet()) {
            int order = leaf.getKey().compareTo(number);
            if (order < 0 || (order == 0 && relation.equals(Arithmetic.LE))) {
              disjuncts.addAll(leaf.getValue());
            }
          }
          budget -= cases.numerals().size();
        }
        for (IteCases.Case shared : cases.subtrees()) {
          if (!relation.equals(Core.EQ)) {
            disjuncts.add(rewriter.apply(Core.AND, shared.condition(), known(shared.subtree())));
          } else if (!shared.excluded().contains(number)) {
            disjuncts.add(rewriter.apply(Core.AND, shared.beforeTests(), known(shared.subtree())));
          }
        }
        budget -= 1 + disjuncts.size();
        return rewriter.apply(Core.OR, disjuncts);
      }
    }
  }
}
