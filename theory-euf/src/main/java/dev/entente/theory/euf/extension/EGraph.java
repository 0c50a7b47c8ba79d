package dev.entente.theory.euf.extension;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;

/**
 * The e-graph, as an {@link Extension} sees it. Entente implements this interface; plugins only
 * call it.
 *
 * <p>A node is a number from 0 up, and is greater than the nodes of its arguments. Nodes are local
 * to one solver, and are never removed. Each class has one member as its <em>root</em>. A formula
 * is a node like any other: it holds if it is in the class of {@link #TRUE}, and fails if it is in
 * that of {@link #FALSE}. Those two are always roots.
 */
public interface EGraph {
  /** A number that is no node. */
  int NONE = -1;

  /** The node of {@code true}. */
  int TRUE = 0;

  /** The node of {@code false}. */
  int FALSE = 1;

  /**
   * The node of a term, made if need be, as are the nodes of its arguments. A node made here is
   * unknown to the theories outside the e-graph. If they must see the term, because it holds a new
   * term of theirs or has a finite sort of theirs, mention it in a lemma instead.
   */
  int node(Term term);

  /** The number of nodes. */
  int nodeCount();

  /** The term of a node. */
  Term term(int node);

  /** The number of arguments of a node; 0 for a leaf, whatever its term. */
  int arity(int node);

  /** The node of an argument. */
  int argument(int node, int index);

  /**
   * How often this very node is an argument. The parents of a class are those of all its members.
   */
  int parentCount(int node);

  /** An application that has the node as an argument, for an index below {@link #parentCount}. */
  int parent(int node, int index);

  /** The root of a node's class. */
  int root(int node);

  /** The next member of a node's class. The members form a ring, which leads back to the node. */
  int nextMember(int node);

  /** Whether two nodes are in one class. */
  default boolean areEqual(int one, int other) {
    return root(one) == root(other);
  }

  /** Whether an assumed disequality, or two values, keep the classes of two nodes apart. */
  boolean areApart(int one, int other);

  /** Whether a literal is assumed. Only the atoms given to {@link Extension#onAtom} ever are. */
  boolean isAssumed(int literal);

  /** Says, for good, that two nodes of one sort are equal in every model of the theory. */
  void addAxiom(int one, int other);

  /**
   * Queues the merge of two nodes of one sort, which lasts until the current level is undone. The
   * e-graph propagates the atoms that follow, and reports the conflict if the nodes are apart. To
   * propagate a predicate, merge it with {@link #TRUE} or {@link #FALSE}.
   *
   * @param reason facts that hold now, and entail the equality in the theory
   * @throws IllegalArgumentException if a fact does not hold
   * @throws IllegalStateException in a call that {@link Extension} does not allow to merge
   */
  void merge(int one, int other, Reason reason);

  /**
   * Reports a conflict, which ends the check once the current call returns.
   *
   * @param reason facts that hold now, and are inconsistent in the theory
   * @throws IllegalArgumentException if a fact does not hold
   * @throws IllegalStateException in a call that {@link Extension} does not allow to merge
   */
  void conflict(Reason reason);

  /**
   * Gives assumed literals that entail the equality of two nodes, for use in a lemma.
   *
   * @throws IllegalArgumentException unless the nodes {@link #areEqual}
   */
  void explainEqual(int one, int other, LiteralSink literals);

  /**
   * Gives assumed literals that entail that two nodes differ.
   *
   * @throws IllegalArgumentException unless the nodes {@link #areApart}
   */
  void explainApart(int one, int other, LiteralSink literals);
}
