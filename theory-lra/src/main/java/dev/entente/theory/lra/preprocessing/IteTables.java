package dev.entente.theory.lra.preprocessing;

import dev.entente.api.Counter;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.option.Option;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a large tree of numeric {@code ite}s a single variable. A table with a thousand entries
 * would otherwise have a variable for each {@code ite}, and the simplex would hold a chain of a
 * thousand equations whichever entry is read.
 *
 * <p>The tree {@code ite(c, 5, ite(d, 7, 9))} becomes a new constant {@code v}, defined by {@code
 * ite(c, v = 5, ite(d, v = 7, v = 9))}. Each model of the assertions extends to {@code v} in
 * exactly one way. A subtree that also occurs elsewhere counts as a leaf, so the assertions do not
 * grow.
 */
final class IteTables implements TermPass {
  static final Option<Boolean> ENABLED =
      Option.flag(
          "lra.ite-tables",
          true,
          "Give a large tree of numeric ites one variable, instead of one for each ite.");

  /** A tree with fewer {@code ite}s is left as it is. */
  private static final int MIN_SIZE = 32;

  @Override
  public void run(Goal goal, Occurrences occurrences) {
    if (!goal.options().get(ENABLED)) {
      return;
    }
    Set<Term> roots = largeTrees(occurrences);
    if (roots.isEmpty()) {
      return;
    }
    Naming naming = new Naming(roots, occurrences, goal.counter("lra.ite_tables"));
    List<Term> formulas = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      formulas.add(naming.valueOf(formula));
    }
    formulas.addAll(naming.definitions);
    goal.replace(formulas);
  }

  /** Whether a branch of a numeric {@code ite} belongs to the same tree. */
  private static boolean isInner(Term branch, Occurrences occurrences) {
    return branch.is(Core.ITE) && occurrences.of(branch) == 1;
  }

  /** An inner node is listed after its only parent, so each tree is met at its root. */
  private static Set<Term> largeTrees(Occurrences occurrences) {
    Set<Term> roots = new HashSet<>();
    TermIndex nodes = new TermIndex();
    for (Term ite : occurrences.numericItes()) {
      int first = nodes.size();
      nodes.add(ite);
      for (int next = first; next < nodes.size(); next++) {
        for (int branch = 1; branch <= 2; branch++) {
          if (isInner(nodes.term(next).argument(branch), occurrences)) {
            nodes.add(nodes.term(next).argument(branch));
          }
        }
      }
      if (nodes.size() - first >= MIN_SIZE) {
        roots.add(ite);
      }
    }
    return roots;
  }

  /** Rebuilds the formulas from the leaves up, with a constant in the place of each large tree. */
  private static final class Naming extends TermTransformation {
    private final Set<Term> roots;
    private final Occurrences occurrences;
    private final List<Term> definitions = new ArrayList<>();

    /** It counts over all the checks of a solver, and so gives each constant a name of its own. */
    private final Counter tables;

    Naming(Set<Term> roots, Occurrences occurrences, Counter tables) {
      this.roots = roots;
      this.occurrences = occurrences;
      this.tables = tables;
    }

    @Override
    protected Term leave(Term term) {
      if (!roots.contains(term)) {
        return super.leave(term);
      }
      tables.increment();
      Term constant =
          Terms.apply(
              FunctionSymbol.internal("lra.table" + tables.value(), List.of(), term.sort()));
      definitions.add(new Definition(term, constant).valueOf(term));
      return constant;
    }

    /** Computes for each node of a tree the formula that says that the constant equals it. */
    private final class Definition extends TermWalk<Term> {
      private final Term root;
      private final Term constant;

      Definition(Term root, Term constant) {
        this.root = root;
        this.constant = constant;
      }

      @Override
      protected @Nullable Term enter(Term node) {
        boolean isLeaf = !node.equals(root) && !isInner(node, occurrences);
        return isLeaf ? Terms.eq(constant, Naming.this.valueOf(node)) : null;
      }

      @Override
      protected int childCount(Term node) {
        return 2;
      }

      @Override
      protected Term child(Term node, int index) {
        return node.argument(1 + index);
      }

      @Override
      protected Term leave(Term node) {
        return Terms.ite(
            Naming.this.valueOf(node.argument(0)),
            known(node.argument(1)),
            known(node.argument(2)));
      }
    }
  }
}
