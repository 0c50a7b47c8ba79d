package dev.entente.theory.arrays;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import java.util.Optional;

/**
 * One attempt to read a model of the arrays off a partition of the nodes. It can fail on {@link
 * Reads}, on {@link ConstantArrays} or on {@link Extensionality}.
 */
final class ModelAttempt {
  private final TheoryContext context;
  private final StoreGraph graph;
  private final SortSizes sizes;
  private final Flood flood;
  private final Twins twins;
  private final Reads reads;
  private final ConstantArrays constants;
  private final Extensionality extensionality;

  /** Takes the disequalities between arrays as pairs of nodes. */
  ModelAttempt(TheoryContext context, StoreGraph graph, SortSizes sizes, IntList disequalities) {
    this.context = context;
    this.graph = graph;
    this.sizes = sizes;
    this.flood = new Flood(graph);
    this.twins = new Twins(graph, flood);
    this.reads = new Reads(graph, flood);
    this.constants = new ConstantArrays(graph, flood);
    this.extensionality = new Extensionality(graph, flood, twins, sizes, disequalities);
    context.spend(graph.vertexCount() + graph.nodes().reads().size());
  }

  /**
   * Instantiates axioms that the e-graph's own classes break.
   *
   * @return true if none is broken; false also if the search should stop
   */
  boolean repair(EGraph egraph, Axioms axioms) {
    int lemmasBefore = axioms.lemmaCount();
    boolean clashes = false;
    for (Cluster cluster : graph.clusters()) {
      constants.repair(cluster, egraph, axioms, sizes);
      for (IntList column : cluster.columns()) {
        reads.inspect(cluster, column, twins);
        if (shouldStop()) {
          return false;
        }
      }
      if (reads.hasPlans()) {
        clashes = true;
        repairReads(cluster, egraph, axioms);
      }
    }
    if (clashes || axioms.lemmaCount() > lemmasBefore) {
      return false;
    }
    extensionality.separateCrampedArrays(axioms);
    for (Cluster cluster : graph.clusters()) {
      IntList pairs = extensionality.guardedTwins(cluster);
      if (!pairs.isEmpty()) {
        Optional<WeakCongruence> shortcut = extensionality.anticipate(cluster, egraph, axioms);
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

  /** Twins come first, with the reads that their proof needs: their merger may settle the rest. */
  private void repairReads(Cluster cluster, EGraph egraph, Axioms axioms) {
    Optional<WeakCongruence> shortcut = extensionality.anticipate(cluster, egraph, axioms);
    if (shortcut.isEmpty()) {
      reads.repair(Integer.MAX_VALUE, axioms);
    } else if (shortcut.get().finish()) {
      reads.dropPlans();
    } else {
      reads.repair(shortcut.get().depth(), axioms);
    }
  }

  /** Objects to the unions that make the attempt fail, where the e-graph's own classes passed. */
  void defend(Coarsening coarsening) {
    for (Cluster cluster : graph.clusters()) {
      constants.defend(cluster, coarsening);
      for (IntList column : cluster.columns()) {
        reads.defend(cluster, column, coarsening);
      }
    }
    for (Cluster cluster : graph.clusters()) {
      if (!coarsening.isRejected()) {
        extensionality.defend(cluster, coarsening);
      }
    }
    context.spend(flood.takeWork());
  }

  private boolean shouldStop() {
    long work = flood.takeWork();
    context.spend(work);
    return work > 0 && context.shouldStop();
  }
}
