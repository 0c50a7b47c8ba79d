package dev.entente.theory.arrays.lemmas;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PairTable;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.euf.extension.EGraph;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the lemmas of the theory of arrays as clauses, and gives them to the engine. Other classes
 * choose which lemmas are needed.
 *
 * <p>Two axioms are instantiated here, each instance once. <em>Read over write</em> says that
 * {@code i = j} or {@code store(a, i, v)[j] = a[j]}. <em>Extensionality</em> says that two arrays
 * are equal, or differ at a witness index. Other lemmas conclude an equality from premises that the
 * caller gives. The class counts how often two arrays have been proved equal in that way, so that a
 * witness can take over.
 *
 * <p>The engine knows no equality between formulas, so where indices or elements are Boolean a
 * lemma becomes several clauses over their truth values.
 */
public final class Axioms {
  /** After so many proofs that two arrays are equal, they get a witness. */
  private static final int MAX_PROOFS = 16;

  private final TheoryContext context;
  private final ArrayNodes nodes;
  private final EGraph graph;
  private final Rewriter rewriter = Rewriter.simplifying();
  private final Counter readLemmas;
  private final Counter witnesses;
  private final Counter equalityLemmas;
  private final PairTable readThrough = new PairTable();

  /** Pairs of arrays that are equal, or differ at their witness. */
  private final IntList witnessed = new IntList();

  private final PairTable witnessedPairs = new PairTable();

  /** For each pair of arrays that has been proved equal, its place in {@link #proofs}. */
  private final PairTable proved = new PairTable();

  private final IntList proofs = new IntList();
  private int lemmaCount;

  public Axioms(TheoryContext context, ArrayNodes nodes, EGraph graph) {
    this.context = context;
    this.nodes = nodes;
    this.graph = graph;
    this.readLemmas = context.counter("arrays.read_lemmas");
    this.witnesses = context.counter("arrays.witnesses");
    this.equalityLemmas = context.counter("arrays.equality_lemmas");
  }

  /** The number of lemmas so far. */
  public int lemmaCount() {
    return lemmaCount;
  }

  IntList witnessed() {
    return witnessed;
  }

  /** Read over write: {@code i = j}, or {@code store(a, i, v)[j] = a[j]}. */
  void readThrough(int store, int index) {
    if (readThrough.putIfAbsent(store, index, 0) != PairTable.ABSENT) {
      return;
    }
    Term write = nodes.term(store);
    Term at = nodes.term(index);
    List<int[]> passes = equal(Terms.select(write, at), Terms.select(write.argument(0), at));
    addEither(equal(write.argument(1), at), passes);
    readLemmas.increment();
  }

  /** Makes the read of a constant array at an index, which the e-graph then equates by itself. */
  void readConstant(int constant, int index) {
    graph.node(Terms.select(nodes.term(constant), nodes.term(index)));
  }

  /** Extensionality: two arrays are equal, or differ at their witness. */
  void separate(int array, int otherArray) {
    if (witnessedPairs.putIfAbsent(array, otherArray, 0) != PairTable.ABSENT) {
      return;
    }
    witnessed.add(array);
    witnessed.add(otherArray);
    Term one = nodes.term(Math.min(array, otherArray));
    Term other = nodes.term(Math.max(array, otherArray));
    Term witness = ArrayNodes.witness(one, other);
    addEither(equal(one, other), differ(Terms.select(one, witness), Terms.select(other, witness)));
    witnesses.increment();
  }

  /**
   * Whether two arrays have been proved equal too often. A proof holds for one arrangement of the
   * indices, of which there are exponentially many; a witness serves for all arrangements.
   */
  boolean isProvedTooOften(int one, int other) {
    int pair = proved.get(one, other);
    return pair != PairTable.ABSENT && proofs.get(pair) >= MAX_PROOFS;
  }

  boolean hasWitness(int one, int other) {
    return witnessedPairs.get(one, other) != PairTable.ABSENT;
  }

  /** Adds the lemma that one of the given literals holds, or two nodes are equal. */
  void concludeEquality(IntList alternatives, int one, int other) {
    addEither(List.of(alternatives.toArray()), equal(nodes.term(one), nodes.term(other)));
    equalityLemmas.increment();
    int pair = proved.putIfAbsent(one, other, proofs.size());
    if (pair == PairTable.ABSENT) {
      proofs.add(1);
    } else {
      proofs.set(pair, proofs.get(pair) + 1);
    }
  }

  /** Adds the lemma that one of the given literals holds, or a read finds an element. */
  void concludeRead(IntList alternatives, Term read, Term element) {
    addEither(List.of(alternatives.toArray()), equal(read, element));
    readLemmas.increment();
  }

  /** The literal of the equality of two nodes that are no formulas. */
  int equality(int one, int other) {
    return context.literal(Terms.eq(nodes.term(one), nodes.term(other)));
  }

  void suggestEquality(int one, int other) {
    context.suggest(equality(one, other));
  }

  /** Whether two nodes differ in every model, as {@code 1} and {@code 2}, or i and i + 1, do. */
  boolean alwaysDiffer(int one, int other) {
    return alwaysDiffer(nodes.term(one), nodes.term(other));
  }

  boolean alwaysDiffer(Term one, Term other) {
    Signature owner = one.sort().signature();
    return !owner.equals(Signatures.UNINTERPRETED)
        && !one.sort().isBool()
        && (one.belongsTo(owner) || other.belongsTo(owner))
        && rewriter.apply(Core.EQ, one, other).isFalse();
  }

  /** Clauses that together say that two terms are equal. */
  private List<int[]> equal(Term one, Term other) {
    if (one.sort().isBool()) {
      return equivalent(truth(one), truth(other));
    }
    return List.of(
        alwaysDiffer(one, other) ? new int[0] : new int[] {context.literal(Terms.eq(one, other))});
  }

  /** Clauses that together say that two terms differ. */
  private List<int[]> differ(Term one, Term other) {
    return one.sort().isBool()
        ? equivalent(truth(one), Literals.negate(truth(other)))
        : List.of(new int[] {Literals.negate(context.literal(Terms.eq(one, other)))});
  }

  private int truth(Term formula) {
    return context.literal(Terms.eq(formula, Terms.TRUE));
  }

  private static List<int[]> equivalent(int one, int other) {
    return List.of(
        new int[] {Literals.negate(one), other}, new int[] {one, Literals.negate(other)});
  }

  private void addEither(List<int[]> clauses, List<int[]> otherClauses) {
    for (int[] clause : clauses) {
      for (int[] otherClause : otherClauses) {
        int[] lemma = Arrays.copyOf(clause, clause.length + otherClause.length);
        System.arraycopy(otherClause, 0, lemma, clause.length, otherClause.length);
        context.lemma(lemma);
      }
    }
    lemmaCount++;
  }
}
