package dev.entente.theory.arrays;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Sort;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.arrays.graph.ArrayNodes;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.lemmas.Axioms;
import dev.entente.theory.arrays.lemmas.ModelAttempt;
import dev.entente.theory.arrays.lemmas.TableReads;
import dev.entente.theory.arrays.model.ArrayModel;
import dev.entente.theory.arrays.model.SortSizes;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Extension;
import java.util.BitSet;

/**
 * The solver for the theory of arrays. It extends the e-graph, and adds instances of the array
 * axioms as lemmas, only where they are needed.
 *
 * <p>To congruence closure {@code select} and {@code store} are uninterpreted, except that a store
 * holds its element at its index. A full check tries to read a model off the e-graph's classes, in
 * a {@link ModelAttempt}, and instantiates just the axioms that this model would break. When a
 * combination proposes to make more shared terms equal, the same attempt on the united classes
 * yields the objections. After sat, {@link ArrayModel} gives the arrays their values.
 */
final class ArraySolver implements Extension {
  private final TheoryContext context;
  private final ArrayNodes nodes;
  private final EGraph egraph;
  private final Axioms axioms;
  private final TableReads tables;
  private final Counter attempts;

  /** The atoms between arrays, as triples: [one side][other side][literal]. */
  private final IntList equalities = new IntList();

  private SortSizes sizes = new SortSizes();

  /** The roots of the arrays to which the last model gave values. */
  private BitSet valuedRoots = new BitSet();

  ArraySolver(EGraph egraph, TheoryContext context) {
    this.context = context;
    this.egraph = egraph;
    this.nodes = new ArrayNodes(egraph);
    this.axioms = new Axioms(context, nodes, egraph);
    this.tables = new TableReads(context, nodes, axioms);
    this.attempts = context.counter("arrays.model_attempts");
  }

  @Override
  public void onNode(int node) {
    nodes.add(node);
  }

  @Override
  public void onAtom(int left, int right, int literal) {
    if (egraph.term(left).sort().isArray()) {
      equalities.add(left);
      equalities.add(right);
      equalities.add(literal);
    }
  }

  @Override
  public void onShared(int node) {
    nodes.share(node);
  }

  @Override
  public Verdict check(Effort effort) {
    if (effort == Effort.PARTIAL) {
      return Verdict.CONSISTENT;
    }
    int lemmasBefore = axioms.lemmaCount();
    int nodesBefore = egraph.nodeCount();
    attempts.increment();
    sizes = new SortSizes();
    boolean holds = attemptOn(nodes.copyOfRoots()).repair(egraph, axioms, tables);
    if (axioms.lemmaCount() > lemmasBefore) {
      return Verdict.LEMMAS;
    }
    // Reads of constant arrays are new nodes with no lemma. The e-graph checks again after them.
    return holds || egraph.nodeCount() > nodesBefore ? Verdict.CONSISTENT : Verdict.GAVE_UP;
  }

  private ModelAttempt attemptOn(int[] roots) {
    return new ModelAttempt(context, new StoreGraph(nodes, roots), sizes, disequalities());
  }

  private IntList disequalities() {
    IntList pairs = new IntList();
    for (int i = 0; i < equalities.size(); i += 3) {
      if (egraph.isAssumed(Literals.negate(equalities.get(i + 2)))) {
        pairs.add(equalities.get(i));
        pairs.add(equalities.get(i + 1));
      }
    }
    return pairs;
  }

  @Override
  public void objections(Coarsening coarsening) {
    boolean unitesArrays = false;
    for (int i = 0; i < coarsening.moved().size(); i++) {
      int node = coarsening.moved().get(i);
      if (nodes.term(node).sort().isArray()) {
        unitesArrays |= coarsening.objectTo(node, coarsening.roots()[node]);
      }
    }
    if (!unitesArrays && !coarsening.moved().isEmpty()) {
      attemptOn(coarsening.roots()).object(coarsening);
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (Sort sort : sizes.bounded()) {
      model.bound(sort);
    }
    valuedRoots = ArrayModel.describe(nodes, egraph, model);
  }

  @Override
  public boolean needsValue(int node) {
    return !egraph.term(node).sort().isArray() || valuedRoots.get(egraph.root(node));
  }
}
