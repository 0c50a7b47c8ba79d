package dev.entente.theory.bv.blasting;

import static dev.entente.theory.bv.blasting.GateGraph.isNegated;
import static dev.entente.theory.bv.blasting.GateGraph.node;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.bv.blasting.Abstractions.Abstraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * The value of every node, computed from the values that the engine has given the inputs. An
 * abstraction gets its right result, whatever the engine thinks. So a simulation always describes
 * true values of all the terms, and is a model if it gives each atom the engine's truth value.
 */
final class Simulation {
  private final GateGraph gates;
  private final ClauseEncoder encoder;
  private final TheoryContext context;
  private boolean[] values = {};
  private int simulated;

  Simulation(GateGraph gates, ClauseEncoder encoder, TheoryContext context) {
    this.gates = gates;
    this.encoder = encoder;
    this.context = context;
  }

  /** Simulates the engine's present assignment, and returns the abstractions that it has wrong. */
  List<Abstraction> run(Collection<Abstraction> abstractions) {
    if (values.length < gates.size()) {
      values = new boolean[gates.size() + gates.size() / 2];
    }
    simulated = 1;
    List<Abstraction> wrong = new ArrayList<>();
    for (Abstraction operation : abstractions) {
      simulateBelow(node(operation.result[operation.result.length - 1]) + 1);
      BigInteger result = operation.apply(valueOf(operation.left), valueOf(operation.right));
      boolean differs = false;
      for (int i = 0; i < operation.result.length; i++) {
        int wire = operation.result[i];
        differs |= encoder.isEncoded(wire) && isTrue(wire) != result.testBit(i);
        values[node(wire)] = result.testBit(i);
      }
      if (differs) {
        wrong.add(operation);
      }
    }
    simulateBelow(gates.size());
    context.spend(gates.size() / 4);
    return wrong;
  }

  /**
   * Of the wrong abstractions, those that the values of some wires rest on. A false conjunction
   * rests on one false operand, and a choice on its condition and the chosen branch.
   */
  List<Abstraction> blamed(IntList wires, List<Abstraction> wrong) {
    BitSet needed = new BitSet(gates.size());
    for (int i = 0; i < wires.size(); i++) {
      needed.set(node(wires.get(i)));
    }
    List<Abstraction> blamed = new ArrayList<>();
    int end = gates.size();
    for (int i = wrong.size() - 1; i >= 0; i--) {
      Abstraction operation = wrong.get(i);
      int start = node(operation.result[0]);
      for (int node = needed.previousSetBit(end - 1);
          node >= start;
          node = needed.previousSetBit(node - 1)) {
        markReasons(node, needed);
      }
      end = start;
      if (!needed.get(start, start + operation.result.length).isEmpty()) {
        blamed.add(operation);
        for (int bit = 0; bit < operation.left.length; bit++) {
          needed.set(node(operation.left[bit]));
          needed.set(node(operation.right[bit]));
        }
      }
    }
    Collections.reverse(blamed);
    return blamed;
  }

  /** A missing operand is node 0, which does no harm. */
  private void markReasons(int node, BitSet needed) {
    int first = gates.operand(node, 0);
    int second = gates.operand(node, 1);
    int third = gates.operand(node, 2);
    if (gates.kind(node) == GateGraph.AND && !values[node]) {
      needed.set(node(isTrue(first) ? second : first));
    } else if (gates.kind(node) == GateGraph.CHOICE) {
      needed.set(node(first));
      needed.set(node(isTrue(first) ? second : third));
    } else {
      needed.set(node(first));
      needed.set(node(second));
      needed.set(node(third));
    }
  }

  private void simulateBelow(int end) {
    for (; simulated < end; simulated++) {
      boolean first = isTrue(gates.operand(simulated, 0));
      boolean second = isTrue(gates.operand(simulated, 1));
      boolean third = isTrue(gates.operand(simulated, 2));
      values[simulated] =
          switch (gates.kind(simulated)) {
            case GateGraph.AND -> first && second;
            case GateGraph.XOR -> first != second;
            case GateGraph.CHOICE -> first ? second : third;
            case GateGraph.MAJORITY -> first == second ? first : third;
            default -> valueOfInput(simulated);
          };
    }
  }

  private boolean valueOfInput(int node) {
    int wire = GateGraph.wire(node);
    return encoder.isEncoded(wire)
        ? context.isTrue(encoder.literal(wire))
        : encoder.initialValue(node);
  }

  boolean isTrue(int wire) {
    return values[node(wire)] != isNegated(wire);
  }

  /** The value of a word, as an unsigned number. */
  BigInteger valueOf(int[] word) {
    byte[] bytes = new byte[word.length / Byte.SIZE + 1];
    for (int i = 0; i < word.length; i++) {
      if (isTrue(word[i])) {
        bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (1 << (i % Byte.SIZE));
      }
    }
    return new BigInteger(bytes);
  }
}
