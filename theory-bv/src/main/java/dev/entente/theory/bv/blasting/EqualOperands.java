package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.TRUE;
import static dev.entente.theory.bv.blasting.GateGraph.not;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.bv.blasting.Abstractions.Abstraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells the engine that two abstractions with equal operands have equal results, once it has given
 * them different ones. These are Ackermann's lemmas. They often spare both circuits, and a search
 * over bits would take exponential time to find that two multipliers agree.
 */
final class EqualOperands {
  /** Operands may be equal by chance, so an abstraction gets its circuit after so many lemmas. */
  private static final int MAX_LEMMAS = 4;

  private final GateGraph gates;
  private final Circuits circuits;
  private final ClauseEncoder encoder;
  private final Simulation simulation;
  private final TheoryContext context;

  EqualOperands(
      GateGraph gates,
      Circuits circuits,
      ClauseEncoder encoder,
      Simulation simulation,
      TheoryContext context) {
    this.gates = gates;
    this.circuits = circuits;
    this.encoder = encoder;
    this.simulation = simulation;
    this.context = context;
  }

  /** Adds such lemmas for some wrong abstractions, and tells whether it found any. */
  boolean addLemmas(List<Abstraction> wrong, Collection<Abstraction> all) {
    Map<List<Object>, List<Abstraction>> byOperands = new HashMap<>();
    for (Abstraction operation : all) {
      List<Object> key = keyOf(operation);
      List<Abstraction> alike = byOperands.getOrDefault(key, new ArrayList<>());
      alike.add(operation);
      byOperands.put(key, alike);
    }
    boolean found = false;
    for (Abstraction one : wrong) {
      for (Abstraction other : byOperands.getOrDefault(keyOf(one), List.of())) {
        if (one.lemmas < MAX_LEMMAS && resultsDiffer(one, other)) {
          one.lemmas++;
          addLemma(one, other);
          found = true;
        }
      }
    }
    return found;
  }

  /** The kind of an operation and the values of its operands, those of a product in order. */
  private List<Object> keyOf(Abstraction operation) {
    BigInteger left = simulation.valueOf(operation.left);
    BigInteger right = simulation.valueOf(operation.right);
    return operation.divides
        ? List.of(true, operation.left.length, left, right)
        : List.of(false, operation.left.length, left.min(right), left.max(right));
  }

  private boolean resultsDiffer(Abstraction one, Abstraction other) {
    IntList positions = commonPositions(one, other);
    for (int i = 0; i < positions.size(); i++) {
      if (context.isTrue(encoder.literal(one.result[positions.get(i)]))
          != context.isTrue(encoder.literal(other.result[positions.get(i)]))) {
        return true;
      }
    }
    return false;
  }

  /** The positions at which the engine has a bit of both results. */
  private IntList commonPositions(Abstraction one, Abstraction other) {
    IntList positions = new IntList();
    for (int i = 0; i < one.result.length; i++) {
      if (encoder.isEncoded(one.result[i]) && encoder.isEncoded(other.result[i])) {
        positions.add(i);
      }
    }
    return positions;
  }

  private void addLemma(Abstraction one, Abstraction other) {
    int sameOperands =
        gates.and(circuits.equal(one.left, other.left), circuits.equal(one.right, other.right));
    if (!one.divides) {
      int swapped =
          gates.and(circuits.equal(one.left, other.right), circuits.equal(other.left, one.right));
      sameOperands = gates.or(sameOperands, swapped);
    }
    int sameResults = TRUE;
    IntList positions = commonPositions(one, other);
    for (int i = 0; i < positions.size(); i++) {
      int differ = gates.xor(one.result[positions.get(i)], other.result[positions.get(i)]);
      sameResults = gates.and(sameResults, not(differ));
    }
    encoder.equate(gates.or(not(sameOperands), sameResults), TRUE);
  }
}
