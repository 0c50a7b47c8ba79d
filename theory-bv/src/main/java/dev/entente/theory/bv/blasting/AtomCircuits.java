package dev.entente.theory.bv.blasting;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.bv.BitVectorTheory;
import java.util.BitSet;

/**
 * Ties the literal of each atom to the output of its circuit. In a small graph that is done at
 * once. In a large one it is <em>deferred</em> until the simulation contradicts the literal, since
 * a model or a refutation often needs only a few paths of a large program. This is lemmas on demand
 * (de Moura and Ruess), with the clauses of a circuit as the lemma.
 */
final class AtomCircuits {
  /** After so many rounds all atoms are tied, since each round costs the search for a model. */
  private static final int MAX_ROUNDS = 16;

  private final GateGraph gates;
  private final ClauseEncoder encoder;
  private final Simulation simulation;
  private final TheoryContext context;
  private final long eagerGates;
  private final Counter demanded;
  private final IntList literals = new IntList();
  private final IntList wires = new IntList();
  private final BitSet deferred = new BitSet();

  /** The first atom that {@link #tieOrDeferNew} has not seen. */
  private int firstNew;

  private int rounds;

  AtomCircuits(
      GateGraph gates, ClauseEncoder encoder, Simulation simulation, TheoryContext context) {
    this.gates = gates;
    this.encoder = encoder;
    this.simulation = simulation;
    this.context = context;
    eagerGates = context.options().get(BitVectorTheory.EAGER_GATES);
    demanded = context.counter("bv.demanded_atoms");
  }

  int size() {
    return wires.size();
  }

  void add(int literal, int wire) {
    literals.add(literal);
    wires.add(wire);
  }

  /** Deals with the atoms that have been added since the last call. */
  void tieOrDeferNew() {
    for (; firstNew < size(); firstNew++) {
      if (gates.size() <= eagerGates || GateGraph.isConstant(wires.get(firstNew))) {
        tie(firstNew);
      } else {
        deferred.set(firstNew);
      }
    }
  }

  /** Ties the deferred atoms that the simulation contradicts, and tells whether there are any. */
  boolean tieContradicted() {
    boolean found = false;
    for (int atom = deferred.nextSetBit(0); atom >= 0; atom = deferred.nextSetBit(atom + 1)) {
      if (isContradicted(atom)) {
        tie(atom);
        demanded.increment();
        found = true;
      }
    }
    if (found && ++rounds % MAX_ROUNDS == 0) {
      for (int atom = deferred.nextSetBit(0); atom >= 0; atom = deferred.nextSetBit(atom + 1)) {
        tie(atom);
      }
    }
    return found;
  }

  /** The outputs of the atoms that the simulation contradicts. */
  IntList contradictedWires() {
    IntList contradicted = new IntList();
    for (int atom = 0; atom < size(); atom++) {
      if (isContradicted(atom)) {
        contradicted.add(wires.get(atom));
      }
    }
    return contradicted;
  }

  private boolean isContradicted(int atom) {
    return context.isTrue(
        Literals.negateUnless(!simulation.isTrue(wires.get(atom)), literals.get(atom)));
  }

  private void tie(int atom) {
    deferred.clear(atom);
    encoder.define(literals.get(atom), wires.get(atom));
  }
}
