package dev.entente.theory.arrays;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.theory.euf.egraph.EGraph;
import dev.entente.theory.euf.egraph.Nodes;
import java.util.List;

/** The nodes of an e-graph that has the array symbols as functions, listed by their roles. */
final class ArrayNodes extends Nodes {
  private static final String WITNESS = "array-difference";

  private final IntList arrays = new IntList();
  private final IntList reads = new IntList();
  private final IntList stores = new IntList();
  private final IntList constants = new IntList();
  private final IntList compared = new IntList();
  private final IntList elements = new IntList();
  private int listed;

  /** An index at which two arrays differ, if they differ at all. */
  static Term witness(Term one, Term other) {
    Sort sort = one.sort();
    Symbol symbol = FunctionSymbol.internal(WITNESS, List.of(sort, sort), sort.parameters().get(0));
    return Terms.apply(symbol, one, other);
  }

  /** A witness is a leaf: it need not be congruent, and its arrays need not be told apart. */
  @Override
  protected boolean interprets(Term application) {
    return application.symbol() instanceof FunctionSymbol function
        ? !(function.isInternal() && function.spelling().equals(WITNESS))
        : application.belongsTo(Signatures.ARRAYS);
  }

  /** Lists the new nodes, and tells the e-graph what each store and constant array holds. */
  void listNewNodes(EGraph graph) {
    for (; listed < count(); listed++) {
      Term term = term(listed);
      if (term.sort().isArray()) {
        arrays.add(listed);
      }
      if (term.is(ArrayAccess.SELECT)) {
        listRead(listed, graph);
      } else if (term.is(ArrayAccess.STORE)) {
        stores.add(listed);
        graph.addAxiom(graph.node(Terms.select(term, term.argument(1))), argument(listed, 2));
      } else if (isConstantArray(listed)) {
        constants.add(listed);
        addIfArray(elements, element(listed));
      } else {
        for (int i = 0; i < arity(listed); i++) {
          addIfArray(compared, argument(listed, i));
        }
      }
    }
  }

  private void listRead(int read, EGraph graph) {
    reads.add(read);
    addIfArray(compared, index(read));
    addIfArray(elements, read);
    if (isConstantArray(array(read))) {
      graph.addAxiom(read, element(array(read)));
    }
  }

  /** Notes a node that another theory sees. */
  void share(int node) {
    addIfArray(compared, node);
  }

  private void addIfArray(IntList list, int node) {
    if (term(node).sort().isArray()) {
      list.add(node);
    }
  }

  IntList arrays() {
    return arrays;
  }

  /** The reads. Each store has one among them, at its own index. */
  IntList reads() {
    return reads;
  }

  IntList stores() {
    return stores;
  }

  IntList constants() {
    return constants;
  }

  /** The arrays whose classes must have different values: arguments, indices and shared terms. */
  IntList compared() {
    return compared;
  }

  /** The arrays that are elements of other arrays. */
  IntList elements() {
    return elements;
  }

  boolean isConstantArray(int node) {
    return term(node).symbol() instanceof ConstantArray;
  }

  /** The array that a read or a store applies to. */
  int array(int access) {
    return argument(access, 0);
  }

  /** The index of a read or a store. */
  int index(int access) {
    return argument(access, 1);
  }

  /** The element that a read or a constant array shows. */
  int element(int source) {
    return arity(source) == 1 ? argument(source, 0) : source;
  }

  /** The array in which a read or a constant array shows its element. */
  int holder(int source) {
    return arity(source) == 1 ? source : array(source);
  }

  /** Whether this reads a store at the store's own index. */
  boolean readsOwnIndex(int read) {
    return term(array(read)).is(ArrayAccess.STORE) && index(array(read)) == index(read);
  }
}
