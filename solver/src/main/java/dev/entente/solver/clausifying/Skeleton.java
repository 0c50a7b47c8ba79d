package dev.entente.solver.clausifying;

import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Boolean structure of the formulas: a numbered graph of connectives over atoms and Boolean
 * constants, with the number of parents of each node.
 *
 * <p>A <em>reference</em> is a node together with a sign, so negation needs no node. References are
 * ints, but they are not an engine's literals: {@link TseitinEncoder} maps the one to the other. An
 * atom that its theory {@link Theory#encode encodes} as a formula is a reference to that formula.
 */
final class Skeleton {
  /** What a node is. */
  enum Kind {
    /** A conjunction, which is true if it has no child. A disjunction is a negated conjunction. */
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
  private final StopPoller poller;
  private final List<Term> terms = new ArrayList<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final IntList parents = new IntList();
  private final IntList childEnds = new IntList();
  private final IntList children = new IntList();
  private final TermMap<Integer> atoms = new TermMap<>();
  private final Walk encoded = new Walk(true);
  private final Walk plain = new Walk(false);

  Skeleton(UnaryOperator<Term> encoding, StopPoller poller) {
    this.poller = poller;
    this.encoding = encoding;
  }

  /** The node of a reference. */
  static int nodeOf(int reference) {
    return reference >> 1;
  }

  /** The reference that says that a node's formula holds. */
  static int referenceTo(int node) {
    return node << 1;
  }

  static boolean isPositive(int reference) {
    return (reference & 1) == 0;
  }

  static int not(int reference) {
    return reference ^ 1;
  }

  static int notUnless(boolean condition, int reference) {
    return condition ? reference : not(reference);
  }

  /** Whether the node of a formula is a conjunction that stands for the formula's negation. */
  static boolean isDisjunction(Term formula) {
    return formula.is(Core.OR) || formula.isFalse();
  }

  /** The reference to a theory's formula, whose atoms stay as the theory made them. */
  int addUnencoded(Term formula) {
    return used(plain.valueOf(formula));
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
    return kinds.get(nodeOf(reference));
  }

  Term term(int reference) {
    return terms.get(nodeOf(reference));
  }

  boolean isShared(int reference) {
    return parents.get(nodeOf(reference)) > 1;
  }

  int childCount(int reference) {
    return childEnds.get(nodeOf(reference)) - childStart(reference);
  }

  /** A child of the node, whatever the sign of the reference. */
  int child(int reference, int index) {
    return children.get(childStart(reference) + index);
  }

  private int childStart(int reference) {
    int node = nodeOf(reference);
    return node == 0 ? 0 : childEnds.get(node - 1);
  }

  private int used(int reference) {
    int node = nodeOf(reference);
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
    return referenceTo(kinds.size() - 1);
  }

  private final class Walk extends TermWalk<Integer> {
    private final boolean encodes;

    Walk(boolean encodes) {
      this.encodes = encodes;
    }

    @Override
    protected @Nullable Integer enter(Term formula) {
      poller.step();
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
        return not(known(formula.argument(0)));
      }
      boolean conjunctive = !isDisjunction(formula);
      for (int i = 0; i < formula.arity(); i++) {
        children.add(used(notUnless(conjunctive, known(formula.argument(i)))));
      }
      Kind kind = formula.is(Core.EQ) ? Kind.IFF : formula.is(Core.ITE) ? Kind.ITE : Kind.AND;
      return notUnless(conjunctive, node(kind, formula));
    }
  }
}
