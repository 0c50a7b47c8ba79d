package dev.entente.theory.arrays.graph;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.euf.extension.EGraph;
import java.util.List;

/**
 * Lists the e-graph's terms, or <em>nodes</em>, that concern arrays, by their roles: arrays, reads
 * ({@code select}), stores, constant arrays, arrays that are elements of others, and arrays that
 * must get different values unless they are equal. It gives access to their array, index and
 * element, and makes the terms for witnesses.
 *
 * <p>As a node is listed, the e-graph is told the two axioms that need no case split: {@code
 * select(store(a, i, v), i) = v}, and that a read of a constant array gives its element.
 */
public final class ArrayNodes {
  private static final String WITNESS = "array-difference";

  private final EGraph graph;
  private final IntList arrays = new IntList();
  private final IntList reads = new IntList();
  private final IntList stores = new IntList();
  private final IntList constants = new IntList();
  private final IntList compared = new IntList();
  private final IntList elements = new IntList();

  public ArrayNodes(EGraph graph) {
    this.graph = graph;
  }

  /** An index at which two arrays differ, if they differ at all. */
  public static Term witness(Term one, Term other) {
    Sort sort = one.sort();
    Symbol symbol = FunctionSymbol.internal(WITNESS, List.of(sort, sort), sort.parameters().get(0));
    return Terms.apply(symbol, one, other);
  }

  public static boolean isWitness(Term term) {
    return isWitness(term.symbol());
  }

  public static boolean isWitness(Symbol symbol) {
    return symbol instanceof FunctionSymbol function
        && function.isInternal()
        && function.spelling().equals(WITNESS);
  }

  /** Lists a new node, and tells the e-graph what each store and constant array holds. */
  public void add(int node) {
    Term term = term(node);
    addIfArray(arrays, node);
    if (term.is(ArrayAccess.SELECT)) {
      addRead(node);
    } else if (term.is(ArrayAccess.STORE)) {
      stores.add(node);
      graph.addAxiom(graph.node(Terms.select(term, term.argument(1))), argument(node, 2));
    } else if (isConstantArray(node)) {
      constants.add(node);
      addIfArray(elements, element(node));
    } else {
      for (int i = 0; i < graph.arity(node); i++) {
        addIfArray(compared, argument(node, i));
      }
    }
  }

  private void addRead(int read) {
    reads.add(read);
    addIfArray(compared, index(read));
    addIfArray(elements, read);
    if (isConstantArray(array(read))) {
      graph.addAxiom(read, element(array(read)));
    }
  }

  /** Notes a node that another theory sees. */
  public void share(int node) {
    addIfArray(compared, node);
  }

  private void addIfArray(IntList list, int node) {
    if (term(node).sort().isArray()) {
      list.add(node);
    }
  }

  public Term term(int node) {
    return graph.term(node);
  }

  public int argument(int node, int index) {
    return graph.argument(node, index);
  }

  /** The root of every node, in an array of the caller's own. */
  public int[] copyOfRoots() {
    int[] roots = new int[graph.nodeCount()];
    for (int node = 0; node < roots.length; node++) {
      roots[node] = graph.root(node);
    }
    return roots;
  }

  public IntList arrays() {
    return arrays;
  }

  /** The reads. Each store has one among them, at its own index. */
  public IntList reads() {
    return reads;
  }

  IntList stores() {
    return stores;
  }

  IntList constants() {
    return constants;
  }

  /** The arrays whose classes must have different values: arguments, indices and shared terms. */
  public IntList compared() {
    return compared;
  }

  /** The arrays that are elements of other arrays. */
  public IntList elements() {
    return elements;
  }

  public boolean isConstantArray(int node) {
    return term(node).symbol() instanceof ConstantArray;
  }

  /** The array that a read or a store applies to. */
  public int array(int access) {
    return argument(access, 0);
  }

  /** The index of a read or a store. */
  public int index(int access) {
    return argument(access, 1);
  }

  /** The element that a read or a constant array shows. */
  public int element(int source) {
    return graph.arity(source) == 1 ? argument(source, 0) : source;
  }

  /** The array in which a read or a constant array shows its element. */
  public int holder(int source) {
    return graph.arity(source) == 1 ? source : array(source);
  }

  /** Whether this reads a store at the store's own index. */
  public boolean readsOwnIndex(int read) {
    return term(array(read)).is(ArrayAccess.STORE) && index(array(read)) == index(read);
  }
}
