package dev.entente.theory.bv.blasting;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.Watchdog;
import java.util.Arrays;

/**
 * A Boolean circuit in which no gate occurs twice. It is an and-inverter graph with structural
 * hashing (Kuehlmann et al.), which also has gates for exclusive or, choice and majority, because
 * those have shorter clauses than their expansions.
 *
 * <p>A <em>wire</em> is the output of a node, perhaps negated: twice the node's number, plus one if
 * negated. Node 0 is the constant false. Asking for a gate folds constants and trivial cases, and
 * puts the operands in a canonical order and sign.
 *
 * <p>Invariant: a gate's operands have lower numbers than the gate.
 */
final class GateGraph {
  static final int FALSE = 0;
  static final int TRUE = 1;

  static final int INPUT = 0;
  static final int AND = 1;
  static final int XOR = 2;
  static final int CHOICE = 3;
  static final int MAJORITY = 4;

  /** The words of a node: {@code [kind][operand][operand][operand]}; a missing operand is 0. */
  private static final int NODE_WORDS = 4;

  private static final int MAX_NODES = 1 << 28;
  private static final int REQUESTS_PER_POLL = 1 << 14;

  private int[] words = new int[256 * NODE_WORDS];

  /** For each node, how many gates have it as an operand, counted up to 2. */
  private byte[] uses = new byte[256];

  /** The gates, by open addressing; 0 marks a free slot. */
  private int[] table = new int[512];

  private int size = 1;
  private int requests;

  static int not(int wire) {
    return wire ^ 1;
  }

  static int node(int wire) {
    return wire >> 1;
  }

  static int wire(int node) {
    return node << 1;
  }

  static boolean isNegated(int wire) {
    return (wire & 1) != 0;
  }

  static boolean isConstant(int wire) {
    return wire <= TRUE;
  }

  int size() {
    return size;
  }

  int kind(int node) {
    return words[node * NODE_WORDS];
  }

  /** The wire of a gate's operand 0, 1 or 2. */
  int operand(int node, int index) {
    return words[node * NODE_WORDS + 1 + index];
  }

  boolean isShared(int node) {
    return uses[node] > 1;
  }

  int input() {
    return wire(newNode());
  }

  int[] inputs(int count) {
    int[] wires = new int[count];
    for (int i = 0; i < count; i++) {
      wires[i] = input();
    }
    return wires;
  }

  int and(int one, int other) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    if (low == FALSE || low == not(high)) {
      return FALSE;
    }
    if (low == TRUE || low == high) {
      return high;
    }
    if (kind(node(high)) == AND) {
      int first = operand(node(high), 0);
      int second = operand(node(high), 1);
      if (first == not(low) || second == not(low)) {
        return isNegated(high) ? low : FALSE;
      }
      if (!isNegated(high) && (first == low || second == low)) {
        return high;
      }
    }
    return gate(AND, low, high, 0);
  }

  int or(int one, int other) {
    return not(and(not(one), not(other)));
  }

  int xor(int one, int other) {
    int sign = (one ^ other) & 1;
    int low = Math.min(one, other) & ~1;
    int high = Math.max(one, other) & ~1;
    if (low == FALSE || low == high) {
      return low ^ high ^ sign;
    }
    if (kind(node(high)) == XOR
        && (operand(node(high), 0) == low || operand(node(high), 1) == low)) {
      return operand(node(high), 0) ^ operand(node(high), 1) ^ low ^ sign;
    }
    return gate(XOR, low, high, 0) ^ sign;
  }

  int choice(int condition, int then, int otherwise) {
    if (isNegated(condition)) {
      return choice(not(condition), otherwise, then);
    }
    if (condition == FALSE || then == otherwise) {
      return otherwise;
    }
    if (then == TRUE || then == condition) {
      return or(condition, otherwise);
    }
    if (then == FALSE || then == not(condition)) {
      return and(not(condition), otherwise);
    }
    if (otherwise == TRUE || otherwise == not(condition)) {
      return or(not(condition), then);
    }
    if (otherwise == FALSE || otherwise == condition) {
      return and(condition, then);
    }
    if (then == not(otherwise)) {
      return xor(condition, otherwise);
    }
    int sign = then & 1;
    return gate(CHOICE, condition, then ^ sign, otherwise ^ sign) ^ sign;
  }

  /** Whether at least two of three wires are true: the carry of a full adder. */
  int majority(int first, int second, int third) {
    int low = Math.min(first, Math.min(second, third));
    int high = Math.max(first, Math.max(second, third));
    int middle = first ^ second ^ third ^ low ^ high;
    if (node(low) == node(middle)) {
      return low == middle ? low : high;
    }
    if (node(middle) == node(high)) {
      return middle == high ? high : low;
    }
    if (isConstant(low)) {
      return low == TRUE ? or(middle, high) : and(middle, high);
    }
    int sign = low & 1;
    return gate(MAJORITY, low ^ sign, middle ^ sign, high ^ sign) ^ sign;
  }

  private int gate(int kind, int first, int second, int third) {
    if (++requests % REQUESTS_PER_POLL == 0) {
      Watchdog.poll();
    }
    int slot = slotOf(kind, first, second, third);
    if (table[slot] != 0) {
      return wire(table[slot]);
    }
    int capacity = table.length;
    int node = newNode();
    words[node * NODE_WORDS] = kind;
    words[node * NODE_WORDS + 1] = use(first);
    words[node * NODE_WORDS + 2] = use(second);
    words[node * NODE_WORDS + 3] = use(third);
    table[table.length == capacity ? slot : slotOf(kind, first, second, third)] = node;
    return wire(node);
  }

  private int use(int wire) {
    uses[node(wire)] = (byte) Math.min(2, uses[node(wire)] + 1);
    return wire;
  }

  /** The slot that holds a gate, or the free slot where it belongs. */
  private int slotOf(int kind, int first, int second, int third) {
    int hash =
        (((kind * 0x9E3779B1 + first) * 0x85EBCA6B + second) * 0xC2B2AE35 + third) * 0x9E3779B1;
    for (int slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= table.length - 1;
      int at = table[slot] * NODE_WORDS;
      if (at == 0
          || (words[at + 1] == first
              && words[at + 2] == second
              && words[at + 3] == third
              && words[at] == kind)) {
        return slot;
      }
    }
  }

  private int newNode() {
    if (size == uses.length) {
      grow();
    }
    return size++;
  }

  private void grow() {
    if (size == MAX_NODES) {
      throw new UnsupportedFeatureException("a circuit may have at most " + MAX_NODES + " gates");
    }
    Watchdog.poll();
    uses = Arrays.copyOf(uses, 2 * size);
    words = Arrays.copyOf(words, 2 * size * NODE_WORDS);
    table = new int[4 * size];
    for (int node = 1; node < size; node++) {
      if (kind(node) != INPUT) {
        table[slotOf(kind(node), operand(node, 0), operand(node, 1), operand(node, 2))] = node;
      }
    }
  }
}
