package dev.entente.solver;

import dev.entente.api.Literals;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Boolean structure of the formulas: a numbered graph of connectives over atoms and Boolean
 * constants, with the number of parents of each node.
 *
 * <p>A reference to a node is signed as a literal is, so negation needs no node. An atom that its
 * theory {@link Theory#encode encodes} as a formula is a reference to that formula.
 */
final class Skeleton {
  /** What a node is. */
  enum Kind {
    /** A conjunction; without children, truth. A disjunction is a negated one. */
    AND,
    /** An equivalence. */
    IFF,
    /** A choice between two formulas. */
    ITE,
    /** A Boolean constant, or a formula that stands for itself by its definition. */
    VARIABLE,
    /** An atom of the theory. */
    ATOM
  }

  private final UnaryOperator<Term> encoding;
  private final Pulse pulse;
  private final List<Term> terms = new ArrayList<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final IntList parents = new IntList();
  private final IntList childEnds = new IntList();
  private final IntList children = new IntList();
  private final TermMap<Integer> atoms = new TermMap<>();
  private final Walk encoded = new Walk(true);
  private final Walk plain = new Walk(false);

  Skeleton(UnaryOperator<Term> encoding, Pulse pulse) {
    this.pulse = pulse;
    this.encoding = encoding;
  }

  /** The reference to a formula of the input, which counts as one more parent. */
  int add(Term formula) {
    return used(encoded.valueOf(formula));
  }

  /** The reference to an atom, as it is. An equality is the same node with its sides swapped. */
  int atom(Term atom) {
    Term oriented = Atoms.oriented(atom);
    Integer known = atoms.get(oriented);
    if (known == null) {
      known = node(Kind.ATOM, oriented);
      atoms.put(oriented, known);
    }
    return known;
  }

  int size() {
    return kinds.size();
  }

  Kind kind(int reference) {
    return kinds.get(Literals.variable(reference));
  }

  Term term(int reference) {
    return terms.get(Literals.variable(reference));
  }

  boolean isShared(int reference) {
    return parents.get(Literals.variable(reference)) > 1;
  }

  int childCount(int reference) {
    return childEnds.get(Literals.variable(reference)) - childStart(reference);
  }

  /** A child of the node, whatever the sign of the reference. */
  int child(int reference, int index) {
    return children.get(childStart(reference) + index);
  }

  private int childStart(int reference) {
    int node = Literals.variable(reference);
    return node == 0 ? 0 : childEnds.get(node - 1);
  }

  private int used(int reference) {
    int node = Literals.variable(reference);
    parents.set(node, parents.get(node) + 1);
    return reference;
  }

  /** Makes a node of the children that were added since the last one. */
  private int node(Kind kind, Term term) {
    Abbreviations.requireNoneAtTop(term);
    kinds.add(kind);
    terms.add(term);
    parents.add(0);
    childEnds.add(children.size());
    return Literals.positive(kinds.size() - 1);
  }

  private final class Walk extends TermWalk<Integer> {
    private final boolean encodes;

    Walk(boolean encodes) {
      this.encodes = encodes;
    }

    @Override
    protected @Nullable Integer enter(Term formula) {
      pulse.beat();
      if (Atoms.isConnective(formula)) {
        return null;
      }
      if (formula.isVariable()) {
        return encodes ? node(Kind.VARIABLE, formula) : encoded.valueOf(formula);
      }
      Term encoding = encodes ? Skeleton.this.encoding.apply(formula) : formula;
      return encoding.equals(formula) ? atom(formula) : plain.valueOf(encoding);
    }

    @Override
    protected Integer leave(Term formula) {
      if (formula.is(Core.NOT)) {
        return Literals.negate(known(formula.argument(0)));
      }
      boolean conjunctive = !formula.is(Core.OR) && !formula.isFalse();
      for (int i = 0; i < formula.arity(); i++) {
        children.add(used(Literals.negateUnless(conjunctive, known(formula.argument(i)))));
      }
      Kind kind = formula.is(Core.EQ) ? Kind.IFF : formula.is(Core.ITE) ? Kind.ITE : Kind.AND;
      return Literals.negateUnless(conjunctive, node(kind, formula));
    }
  }
}
