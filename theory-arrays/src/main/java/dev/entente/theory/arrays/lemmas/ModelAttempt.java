package dev.entente.theory.arrays.lemmas;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.arrays.graph.AgreeingArrays;
import dev.entente.theory.arrays.graph.ConnectedComponent;
import dev.entente.theory.arrays.graph.StoreGraph;
import dev.entente.theory.arrays.graph.WeakEquivalenceSearch;
import dev.entente.theory.arrays.model.SortSizes;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import java.util.Optional;

/**
 * Tests whether given classes of equal terms yield a model of the arrays, by running the three
 * checks: {@link ReadOverWrite}, {@link ConstantArrays} and {@link Extensionality}.
 *
 * <p>In a full check the classes are the e-graph's, and {@link #repair} adds a lemma for each
 * violation. When a combination proposes to make more shared terms equal, the classes are those
 * that would result, and {@link #object} objects to the equalities that cause a violation.
 */
public final class ModelAttempt {
  private final TheoryContext context;
  private final StoreGraph graph;
  private final SortSizes sizes;
  private final WeakEquivalenceSearch search;
  private final AgreeingArrays agreeing;
  private final ReadOverWrite reads;
  private final ConstantArrays constants;
  private final Extensionality extensionality;

  /** Takes the disequalities between arrays as pairs of nodes. */
  public ModelAttempt(
      TheoryContext context, StoreGraph graph, SortSizes sizes, IntList disequalities) {
    this.context = context;
    this.graph = graph;
    this.sizes = sizes;
    this.search = new WeakEquivalenceSearch(graph);
    this.agreeing = new AgreeingArrays(graph, search);
    this.reads = new ReadOverWrite(graph, search);
    this.constants = new ConstantArrays(graph, search);
    this.extensionality = new Extensionality(graph, search, agreeing, sizes, disequalities);
    context.spend(graph.vertexCount() + graph.nodes().reads().size());
  }

  /**
   * Instantiates axioms that the e-graph's own classes break.
   *
   * @return true if none is broken; false also if the search should stop
   */
  public boolean repair(EGraph egraph, Axioms axioms, TableReads tables) {
    tables.beginAttempt();
    int lemmasBefore = axioms.lemmaCount();
    boolean clashes = false;
    for (ConnectedComponent component : graph.components()) {
      constants.repair(component, egraph, axioms, sizes);
      for (IntList column : component.columns()) {
        reads.inspect(component, column, agreeing, tables);
        if (shouldStop()) {
          return false;
        }
      }
      if (reads.hasPlans()) {
        clashes = true;
        repairReads(component, egraph, axioms);
      }
    }
    if (clashes || axioms.lemmaCount() > lemmasBefore) {
      return false;
    }
    extensionality.separateExhaustibleArrays(axioms);
    for (ConnectedComponent component : graph.components()) {
      IntList pairs = extensionality.agreeingPairs(component);
      if (!pairs.isEmpty()) {
        Optional<WeakCongruence> shortcut = extensionality.earlyProof(component, egraph, axioms);
        if (shortcut.isEmpty() || !shortcut.get().finish()) {
          extensionality.repair(pairs, egraph, axioms);
        }
      }
      if (shouldStop()) {
        return false;
      }
    }
    return axioms.lemmaCount() == lemmasBefore;
  }

  /**
   * Proves agreeing arrays equal first, or repairs just the reads that the proof needs, since
   * merging those arrays may settle the other clashes.
   */
  private void repairReads(ConnectedComponent component, EGraph egraph, Axioms axioms) {
    Optional<WeakCongruence> shortcut = extensionality.earlyProof(component, egraph, axioms);
    if (shortcut.isEmpty()) {
      reads.repair(Integer.MAX_VALUE, axioms);
    } else if (shortcut.get().finish()) {
      reads.dropPlans();
    } else {
      reads.repair(shortcut.get().depth(), axioms);
    }
  }

  /** Objects to the unions that make the attempt fail, where the e-graph's own classes pass it. */
  public void object(Coarsening coarsening) {
    for (ConnectedComponent component : graph.components()) {
      constants.object(component, coarsening);
      for (IntList column : component.columns()) {
        reads.object(component, column, coarsening);
      }
    }
    for (ConnectedComponent component : graph.components()) {
      if (!coarsening.isRejected()) {
        extensionality.object(component, coarsening);
      }
    }
    context.spend(search.takeWork());
  }

  private boolean shouldStop() {
    long work = search.takeWork();
    context.spend(work);
    return work > 0 && context.shouldStop();
  }
}
