package dev.entente.theory.lra;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns comparisons of {@code ite} trees with constant leaves into Boolean formulas over the trees'
 * conditions (Kim, Somenzi and Jin, "Efficient Term-ITE Conversion for Satisfiability Modulo
 * Theories"). A model checker writes a program counter as such a tree, and the simplex would need a
 * variable for each node of it; {@code ite(c, 1, ite(d, 2, 3)) = 2} is just {@code not c and d}.
 */
final class ChoiceLifting implements Preprocessor {
  /**
   * The problem is left as it is if lifting would visit more cases than this for each of its terms.
   */
  private static final int MAX_GROWTH = 30;

  @Override
  public String name() {
    return "ite-lifting";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    if (!goal.mentions(Signatures.ARITHMETIC)) {
      return;
    }
    Occurrences occurrences = new Occurrences(goal.formulas());
    if (!occurrences.hasChoices()) {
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

  /** The walk over the formulas. */
  private static final class Lifting extends TermTransformation {
    private final Rewriter rewriter;
    private final Occurrences occurrences;
    private final TermIndex trees = new TermIndex();
    private final TermMap<Choice> choices = new TermMap<>();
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
      if (term.is(Core.ITE) && isFinite(term.argument(1)) && isFinite(term.argument(2))) {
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

    private boolean isFinite(Term term) {
      return term.isNumeral() || trees.contains(term);
    }

    /**
     * The rewriter leaves a lone variable on the left of an inequality, with a numeral on the
     * right.
     */
    private @Nullable Term lift(Term atom) {
      boolean compares = atom.is(Core.EQ) || atom.is(Arithmetic.LE) || atom.is(Arithmetic.GE);
      if (!compares || !isFinite(atom.argument(0)) || !isFinite(atom.argument(1))) {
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

    private Choice choice(Term tree) {
      Choice choice = choices.get(tree);
      if (choice == null) {
        choice = new Choice(tree, occurrences, this, rewriter);
        choices.put(tree, choice);
      }
      return choice;
    }

    /** For each tree, the formula which says that it is equal to, at most or below one number. */
    private final class Comparison extends TermWalk<Term> {
      private final Symbol relation;
      private final Rational number;

      Comparison(Symbol relation, Rational number) {
        this.relation = relation;
        this.number = number;
      }

      @Override
      protected int childCount(Term tree) {
        return choice(tree).subtrees().size();
      }

      @Override
      protected Term child(Term tree, int index) {
        return choice(tree).subtrees().get(index).subtree();
      }

      @Override
      protected Term leave(Term tree) {
        Choice choice = choice(tree);
        List<Term> ways = new ArrayList<>();
        if (relation.equals(Core.EQ)) {
          ways.addAll(choice.numerals().getOrDefault(number, List.of()));
        } else {
          for (Map.Entry<Rational, List<Term>> leaf : choice.numerals().entrySet()) {
            if (leaf.getKey().compareTo(number) < (relation.equals(Arithmetic.LE) ? 1 : 0)) {
              ways.addAll(leaf.getValue());
            }
          }
          budget -= choice.numerals().size();
        }
        for (Choice.Case shared : choice.subtrees()) {
          if (!relation.equals(Core.EQ)) {
            ways.add(rewriter.apply(Core.AND, shared.condition(), known(shared.subtree())));
          } else if (!shared.excluded().contains(number)) {
            ways.add(rewriter.apply(Core.AND, shared.beforeTests(), known(shared.subtree())));
          }
        }
        budget -= 1 + ways.size();
        return rewriter.apply(Core.OR, ways);
      }
    }
  }
}
