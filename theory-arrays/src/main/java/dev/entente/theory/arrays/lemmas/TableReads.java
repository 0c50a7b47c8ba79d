package dev.entente.theory.arrays.lemmas;

import static dev.entente.theory.euf.extension.EGraph.NONE;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.arrays.ArraysTheory;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.StoreGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Gives the engine lemmas that resolve a read from a <em>table</em> in one step. A table is a long
 * chain of stores whose indices are numerals.
 *
 * <p>The usual axiom, read over write, passes one store at a time. It would make a new read of each
 * array in the chain, and arithmetic would have to agree on all those reads. But the indices of a
 * table are known to differ. So a read at {@code j} gets the lemma {@code j = k => read = v} for
 * each entry, and one lemma for the case that {@code j} is none of the indices. The only new read
 * is that of the array below the table.
 *
 * <p>A constant in the chain is followed to a store that it equals now, and that equality becomes a
 * premise. The lemmas are a shortcut: each read gets them once, and {@link ReadOverWrite} adds
 * whatever is still missing.
 */
public final class TableReads {
  /** An index of a table, its element, and the literal that a read is at that index. */
  private record Entry(Term key, Term element, int hit) {}

  private final TheoryContext context;
  private final ArrayNodes nodes;
  private final Axioms axioms;
  private final Rewriter rewriter = Rewriter.simplifying();
  private final Counter count;
  private final long minStores;

  /** The reads that have their lemmas. */
  private final BitSet done = new BitSet();

  /** Those of them that got their lemmas in the present model attempt. */
  private final BitSet recent = new BitSet();

  /** The stores of the last chain that was followed, from the top down. */
  private final IntList stores = new IntList();

  /** Pairs of a constant in that chain and the store that the constant equals. */
  private final IntList links = new IntList();

  public TableReads(TheoryContext context, ArrayNodes nodes, Axioms axioms) {
    this.context = context;
    this.nodes = nodes;
    this.axioms = axioms;
    count = context.counter("arrays.table_reads");
    minStores = context.options().get(ArraysTheory.TABLE_SIZE);
  }

  void beginAttempt() {
    recent.clear();
  }

  /** Gives a source of a clash its lemmas if it reads a table. Tells whether it has new lemmas. */
  boolean repair(int source, StoreGraph graph) {
    if (done.get(source) || minStores == 0 || nodes.isConstantArray(source)) {
      return recent.get(source);
    }
    followChain(source, graph);
    context.spend(stores.size());
    if (stores.size() < minStores) {
      return false;
    }
    done.set(source);
    recent.set(source);
    count.increment();
    addLemmas(nodes.term(source));
    return true;
  }

  /** Stops below the store at the read's own index, and before it would go round a cycle. */
  private void followChain(int read, StoreGraph graph) {
    stores.clear();
    links.clear();
    BitSet visited = new BitSet();
    int array = nodes.array(read);
    while (!visited.get(graph.vertex(array))) {
      visited.set(graph.vertex(array));
      int store = nodes.term(array).isConstant() ? entryEqualTo(array, graph) : array;
      if (store == NONE || !isEntry(store)) {
        return;
      }
      if (store != array) {
        links.add(array);
        links.add(store);
      }
      stores.add(store);
      if (nodes.index(store) == nodes.index(read)) {
        return;
      }
      array = nodes.array(store);
    }
  }

  private int entryEqualTo(int array, StoreGraph graph) {
    for (int arc = graph.firstArc(graph.vertex(array)); arc != NONE; arc = graph.nextArc(arc)) {
      if (graph.descends(arc) && isEntry(graph.store(arc))) {
        return graph.store(arc);
      }
    }
    return NONE;
  }

  private boolean isEntry(int array) {
    Term term = nodes.term(array);
    return term.is(ArrayAccess.STORE) && term.argument(1).isNumeral();
  }

  private void addLemmas(Term read) {
    Term index = read.argument(1);
    Term lowest = nodes.term(stores.last());
    IntList unlinked = unlinked();
    if (lowest.argument(1).equals(index)) {
      axioms.concludeRead(unlinked, read, lowest.argument(2));
      return;
    }
    TreeMap<Rational, Entry> entries = new TreeMap<>();
    for (int i = 0; i < stores.size(); i++) {
      Term store = nodes.term(stores.get(i));
      Term key = store.argument(1);
      if (!entries.containsKey(key.number()) && !axioms.alwaysDiffer(index, key)) {
        Entry entry = new Entry(key, store.argument(2), context.literal(Terms.eq(index, key)));
        entries.put(key.number(), entry);
        unlinked.add(Literals.negate(entry.hit));
        axioms.concludeRead(unlinked, read, entry.element);
        unlinked.pop();
      }
    }
    List<Entry> range = new ArrayList<>();
    IntList alternatives = new IntList();
    alternatives.addAll(unlinked);
    for (Entry entry : entries.values()) {
      alternatives.add(entry.hit);
      range.add(entry);
      if (!entries.containsKey(entry.key.number().add(Rational.ONE))) {
        if (range.size() > 1 && index.sort().isInt()) {
          addRangeLemmas(read, range, unlinked);
        }
        range.clear();
      }
    }
    axioms.concludeRead(alternatives, read, Terms.select(lowest.argument(0), index));
  }

  /** No literal if the chain has no link; otherwise the one that says that some link is broken. */
  private IntList unlinked() {
    List<Term> equalities = new ArrayList<>();
    for (int i = 0; i < links.size(); i += 2) {
      equalities.add(Terms.eq(nodes.term(links.get(i)), nodes.term(links.get(i + 1))));
    }
    IntList literals = new IntList();
    if (!equalities.isEmpty()) {
      // A proof shows this formula, and in SMT-LIB a conjunction has at least two arguments.
      Term linked = equalities.size() == 1 ? equalities.get(0) : Terms.apply(Core.AND, equalities);
      literals.add(Literals.negate(context.literal(linked)));
    }
    return literals;
  }

  /**
   * Says that an index within a range of consecutive keys is one of the keys, and that the read
   * then lies between the least and the greatest element, if all are numerals. Arithmetic would
   * find both facts out by one conflict for each entry.
   */
  private void addRangeLemmas(Term read, List<Entry> range, IntList unlinked) {
    Term index = read.argument(1);
    IntList clause = new IntList();
    clause.add(comparison(Arithmetic.LT, index, range.get(0).key));
    clause.add(comparison(Arithmetic.GT, index, range.get(range.size() - 1).key));
    int outside = clause.size();
    TreeSet<Term> elements = new TreeSet<>();
    for (Entry entry : range) {
      clause.add(entry.hit);
      elements.add(entry.element);
    }
    context.lemma(clause.toArray());
    if (elements.last().isNumeral()) { // Numerals come first in the order of terms.
      clause.truncate(outside);
      clause.addAll(unlinked);
      addLemma(clause, comparison(Arithmetic.GE, read, elements.first()));
      addLemma(clause, comparison(Arithmetic.LE, read, elements.last()));
    }
  }

  private int comparison(Arithmetic relation, Term term, Term numeral) {
    return context.literal(rewriter.apply(relation, term, numeral));
  }

  private void addLemma(IntList alternatives, int conclusion) {
    alternatives.add(conclusion);
    context.lemma(alternatives.toArray());
    alternatives.pop();
  }
}
