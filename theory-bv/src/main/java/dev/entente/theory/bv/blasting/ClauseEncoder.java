package dev.entente.theory.bv.blasting;

import static dev.entente.api.Literals.negate;
import static dev.entente.theory.bv.blasting.GateGraph.TRUE;
import static dev.entente.theory.bv.blasting.GateGraph.isConstant;
import static dev.entente.theory.bv.blasting.GateGraph.isNegated;
import static dev.entente.theory.bv.blasting.GateGraph.node;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.theory.TheoryContext;
import java.util.BitSet;

/**
 * Gives the engine the clauses of the gates that some atom depends on, after Tseitin. Other gates
 * cost the engine nothing. A tree of conjunctions whose inner gates have no other use gets a single
 * variable, and the gate at the top of an atom's circuit takes the atom's own variable.
 *
 * <p>Requests are collected, and {@link #flush} serves them together. It makes the variables from
 * the inputs up, so that the engine's first decisions are inputs, from which all else follows. It
 * writes the clauses from the outputs down, so that an asserted atom has fixed what it can before
 * the clauses below it arrive.
 */
final class ClauseEncoder {
  /** Marks a node whose variable is about to be made. */
  private static final int WAITING = -2;

  /** So many low bits keep words apart. With zeros above them, wide sums start without overflow. */
  private static final int SCATTERED_BITS = 32;

  private static final int NODES_PER_POLL = 1 << 10;

  private final GateGraph gates;
  private final TheoryContext context;
  private final Counter encodedGates;
  private final Counter clauses;

  /** For each node, the engine's literal that equals it, or {@link Literals#NONE}. */
  private final IntList literals = new IntList();

  /** The nodes that the next flush encodes. */
  private final IntList cone = new IntList();

  /** Pairs of a wire and a literal, and pairs of wires, that are to be equal. */
  private final IntList wiresWithLiterals = new IntList();

  private final IntList wiresWithWires = new IntList();
  private final IntList operands = new IntList();
  private final IntList unvisited = new IntList();
  private final int[] two = new int[2];
  private final int[] three = new int[3];
  private final BitSet lowBits = new BitSet();

  /** Whether the low bits of a word start at scattered values. All other inputs start at 0. */
  boolean scattersInputs;

  ClauseEncoder(GateGraph gates, TheoryContext context) {
    this.gates = gates;
    this.context = context;
    encodedGates = context.counter("bv.gates");
    clauses = context.counter("bv.clauses");
  }

  boolean isEncoded(int wire) {
    return node(wire) < literals.size() && literals.get(node(wire)) >= 0;
  }

  /** The engine's literal for a wire that {@link #isEncoded is encoded}. */
  int literal(int wire) {
    return Literals.negateUnless(!isNegated(wire), literals.get(node(wire)));
  }

  /** The value that an input has until the clauses say otherwise; it depends on the node alone. */
  boolean initialValue(int node) {
    int mixed = node * 0x9E3779B1;
    return scattersInputs && lowBits.get(node) && (mixed ^ (mixed >>> 15)) * 0x85EBCA6B < 0;
  }

  /** New inputs for the bits of a word. */
  int[] inputsFor(int width) {
    lowBits.set(gates.size(), gates.size() + Math.min(width, SCATTERED_BITS));
    return gates.inputs(width);
  }

  /** A new input that is one of the engine's literals. */
  int inputFor(int literal) {
    int wire = gates.input();
    literals.growTo(gates.size(), Literals.NONE);
    literals.set(node(wire), literal);
    return wire;
  }

  /** Requests that a literal be true exactly when a wire is. */
  void define(int literal, int wire) {
    literals.growTo(gates.size(), Literals.NONE);
    if (gates.kind(node(wire)) != GateGraph.INPUT && literals.get(node(wire)) == Literals.NONE) {
      literals.set(node(wire), Literals.negateUnless(!isNegated(wire), literal));
      cone.add(node(wire));
    } else {
      wiresWithLiterals.add(wire);
      wiresWithLiterals.add(literal);
      include(wire);
    }
  }

  /**
   * Requests that two wires be equal. That must hold in every model, and the second may be
   * constant.
   */
  void equate(int one, int other) {
    literals.growTo(gates.size(), Literals.NONE);
    if (one != other) {
      wiresWithWires.add(Math.max(one, other));
      wiresWithWires.add(Math.min(one, other));
      include(one);
      include(other);
    }
  }

  private void include(int wire) {
    if (!isConstant(wire) && literals.get(node(wire)) == Literals.NONE) {
      literals.set(node(wire), WAITING);
      cone.add(node(wire));
    }
  }

  /** Serves the requests, and tells whether there were any. */
  boolean flush() {
    if (cone.isEmpty() && wiresWithLiterals.isEmpty() && wiresWithWires.isEmpty()) {
      return false;
    }
    for (int i = 0; i < cone.size(); i++) {
      collectOperands(cone.get(i));
      for (int j = 0; j < operands.size(); j++) {
        include(operands.get(j));
      }
    }
    cone.sort();
    makeVariables();
    for (int i = 0; i < wiresWithLiterals.size(); i += 2) {
      writeEquivalence(wiresWithLiterals.get(i + 1), wiresWithLiterals.get(i));
    }
    for (int i = 0; i < wiresWithWires.size(); i += 2) {
      writeEquivalence(literal(wiresWithWires.get(i)), wiresWithWires.get(i + 1));
    }
    for (int i = cone.size() - 1; i >= 0; i--) {
      poll(i);
      writeGate(cone.get(i));
    }
    context.spend(cone.size());
    cone.clear();
    wiresWithLiterals.clear();
    wiresWithWires.clear();
    return true;
  }

  private static void poll(int step) {
    if (step % NODES_PER_POLL == NODES_PER_POLL - 1) {
      Watchdog.poll();
    }
  }

  /**
   * The engine first tries a variable as false, so an input that starts as 1 is a negative literal.
   */
  private void makeVariables() {
    for (int i = 0; i < cone.size(); i++) {
      int node = cone.get(i);
      if (gates.kind(node) == GateGraph.INPUT) {
        literals.set(node, Literals.negateUnless(!initialValue(node), context.newVariable()));
      }
    }
    for (int i = 0; i < cone.size(); i++) {
      poll(i);
      if (literals.get(cone.get(i)) == WAITING) {
        literals.set(cone.get(i), context.newUnreadVariable());
      }
    }
  }

  /** Lists the operands of a node; for a conjunction, those of the whole tree that it absorbs. */
  private void collectOperands(int node) {
    operands.clear();
    int kind = gates.kind(node);
    if (kind != GateGraph.AND) {
      int arity = kind == GateGraph.INPUT ? 0 : kind == GateGraph.XOR ? 2 : 3;
      for (int i = 0; i < arity; i++) {
        operands.add(gates.operand(node, i));
      }
      return;
    }
    unvisited.add(node);
    while (!unvisited.isEmpty()) {
      int conjunction = unvisited.pop();
      for (int i = 0; i < 2; i++) {
        int operand = gates.operand(conjunction, i);
        if (isAbsorbed(operand)) {
          unvisited.add(node(operand));
        } else {
          operands.add(operand);
        }
      }
    }
  }

  private boolean isAbsorbed(int wire) {
    return !isNegated(wire)
        && gates.kind(node(wire)) == GateGraph.AND
        && !gates.isShared(node(wire))
        && literals.get(node(wire)) == Literals.NONE;
  }

  private void writeGate(int node) {
    collectOperands(node);
    if (operands.isEmpty()) {
      return;
    }
    encodedGates.increment();
    int output = literals.get(node);
    if (gates.kind(node) == GateGraph.AND) {
      writeConjunction(output);
      return;
    }
    int first = literal(operands.get(0));
    int second = literal(operands.get(1));
    switch (gates.kind(node)) {
      case GateGraph.XOR -> writeChoice(output, first, negate(second), second);
      case GateGraph.CHOICE -> {
        int otherwise = literal(operands.get(2));
        writeChoice(output, first, second, otherwise);
        // These follow from the others, but let branches that agree propagate before the condition.
        write(negate(output), second, otherwise);
        write(output, negate(second), negate(otherwise));
      }
      default -> {
        int third = literal(operands.get(2));
        writeTwoImply(output, first, second, third);
        writeTwoImply(negate(output), negate(first), negate(second), negate(third));
      }
    }
  }

  private void writeConjunction(int output) {
    int[] allImplyIt = new int[operands.size() + 1];
    allImplyIt[operands.size()] = output;
    for (int i = 0; i < operands.size(); i++) {
      allImplyIt[i] = negate(literal(operands.get(i)));
      write(negate(output), literal(operands.get(i)));
    }
    write(allImplyIt);
  }

  private void writeChoice(int output, int condition, int then, int otherwise) {
    write(negate(output), negate(condition), then);
    write(negate(output), condition, otherwise);
    write(output, negate(condition), negate(then));
    write(output, condition, negate(otherwise));
  }

  /** Any two of three literals imply the output. */
  private void writeTwoImply(int output, int first, int second, int third) {
    write(output, negate(first), negate(second));
    write(output, negate(first), negate(third));
    write(output, negate(second), negate(third));
  }

  private void writeEquivalence(int literal, int wire) {
    if (isConstant(wire)) {
      write(new int[] {Literals.negateUnless(wire == TRUE, literal)});
    } else {
      write(negate(literal), literal(wire));
      write(literal, negate(literal(wire)));
    }
  }

  private void write(int first, int second) {
    two[0] = first;
    two[1] = second;
    write(two);
  }

  private void write(int first, int second, int third) {
    three[0] = first;
    three[1] = second;
    three[2] = third;
    write(three);
  }

  private void write(int[] clause) {
    clauses.increment();
    context.lemma(clause);
  }
}
