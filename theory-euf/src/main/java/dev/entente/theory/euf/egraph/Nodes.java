package dev.entente.theory.euf.egraph;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the terms of an e-graph, so that arguments come before their applications; such a number
 * is a <em>node</em>. It knows each node's arguments and the applications that use the node, and
 * tests whether two applications are congruent. Nothing here is ever undone. A term that the theory
 * does not interpret is a leaf.
 */
class Nodes {
  /** Stands where there is no node, atom or number. */
  static final int NONE = EGraph.NONE;

  /** The node of {@code true}. */
  static final int TRUE = EGraph.TRUE;

  /** The node of {@code false}. */
  static final int FALSE = EGraph.FALSE;

  private final List<Signature> signatures;
  private final List<EGraphTheory> extending;
  private final TermIndex terms = new TermIndex();
  private final Map<Symbol, Integer> functionNumbers = new HashMap<>();
  private final List<Term> unfinished = new ArrayList<>();
  private final IntLists parents = new IntLists();

  /** A node's record starts at its offset: [function][arity][argument 0][argument 1]... */
  private int[] records = new int[64];

  private int[] offsets = new int[0];
  private int recordsEnd;

  /**
   * Starts with the two truth values.
   *
   * @param signatures those whose applications are no leaves
   * @param extending the theories that extend the e-graph
   */
  Nodes(List<Signature> signatures, List<EGraphTheory> extending) {
    this.signatures = signatures;
    this.extending = extending;
    add(Terms.TRUE, false);
    add(Terms.FALSE, false);
  }

  /** Whether congruence applies to an application. */
  private boolean interprets(Term application) {
    if (LargeDistinct.isConstraint(application)) {
      return false; // Each merge of an argument would hash all the others.
    }
    for (int i = 0; i < extending.size(); i++) {
      if (extending.get(i).isOpaque(application)) {
        return false;
      }
    }
    return signatures.contains(application.symbol().signature()) && !application.isVariable();
  }

  /** Whether a node is a value, and so differs from every other value. */
  final boolean isValue(int node) {
    for (int i = 0; i < extending.size(); i++) {
      if (extending.get(i).isValue(term(node))) {
        return true;
      }
    }
    return node <= FALSE || term(node).symbol().isValue();
  }

  /** The number of nodes. */
  final int count() {
    return terms.size();
  }

  /** The term of a node. */
  final Term term(int node) {
    return terms.term(node);
  }

  /** The number of arguments of a node; 0 for a leaf. */
  final int arity(int node) {
    return records[offsets[node] + 1];
  }

  /** The node of an argument. */
  final int argument(int node, int index) {
    return records[offsets[node] + 2 + index];
  }

  /** The applications that have a given node as an argument. */
  final IntLists parents() {
    return parents;
  }

  /** A hash of an application's function and of the classes of its arguments. */
  int signatureHash(int node, int[] classes) {
    int at = offsets[node];
    int hash = records[at] * 0x85EBCA6B;
    for (int i = at + 2, end = i + records[at + 1]; i < end; i++) {
      hash = (Integer.rotateLeft(hash, 13) + classes[records[i]]) * 0x9E3779B1;
    }
    return hash ^ (hash >>> 16);
  }

  /** Whether two applications have the same function and arity, and equal arguments. */
  final boolean areCongruent(int one, int other, int[] classes) {
    int at = offsets[one];
    int otherAt = offsets[other];
    if (records[at] != records[otherAt] || records[at + 1] != records[otherAt + 1]) {
      return false;
    }
    for (int i = records[at + 1] + 1; i >= 2; i--) {
      if (classes[records[at + i]] != classes[records[otherAt + i]]) {
        return false;
      }
    }
    return true;
  }

  /** The node of a term, made if need be, as are those of its arguments. */
  final int intern(Term root) {
    int known = terms.find(root);
    if (known != TermIndex.ABSENT) {
      return known;
    }
    unfinished.add(root);
    while (!unfinished.isEmpty()) {
      int top = unfinished.size() - 1;
      Term term = unfinished.get(top);
      boolean isApplication = term.arity() > 0 && interprets(term);
      for (int i = 0; isApplication && i < term.arity(); i++) {
        if (!terms.contains(term.argument(i))) {
          unfinished.add(term.argument(i));
        }
      }
      if (unfinished.size() == top + 1) {
        add(unfinished.remove(top), isApplication);
      }
    }
    return count() - 1;
  }

  private void add(Term term, boolean isApplication) {
    int node = count();
    if (terms.add(term) != node) {
      return;
    }
    int arity = isApplication ? term.arity() : 0;
    if (node == offsets.length) {
      offsets = Arrays.copyOf(offsets, Math.max(64, 2 * node));
      parents.reserve(offsets.length);
    }
    if (recordsEnd + 2 + arity > records.length) {
      records = Arrays.copyOf(records, 2 * (recordsEnd + 2 + arity));
    }
    offsets[node] = recordsEnd;
    records[recordsEnd++] = isApplication ? numberOf(term.symbol()) : NONE;
    records[recordsEnd++] = arity;
    for (int i = 0; i < arity; i++) {
      int argument = terms.find(term.argument(i));
      records[recordsEnd++] = argument;
      parents.add(argument, node);
    }
  }

  private int numberOf(Symbol function) {
    Integer known = functionNumbers.putIfAbsent(function, functionNumbers.size());
    return known != null ? known : functionNumbers.size() - 1;
  }
}
