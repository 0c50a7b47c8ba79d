package dev.entente.lab.replay;

import java.util.List;

/** A term of the trace. Its arguments have lower numbers than it has. */
final class Node {
  final int id;
  final Head head;
  final List<Node> arguments;
  final Type sort;

  /** The name of the head, if that is a theory's symbol without decoration; otherwise empty. */
  final String operator;

  Node(int id, Head head, List<Node> arguments, Type sort) {
    this.id = id;
    this.head = head;
    this.arguments = arguments;
    this.sort = sort;
    operator =
        head instanceof Head.Operator symbol && symbol.indices().isEmpty() && !symbol.qualified()
            ? symbol.name()
            : "";
  }

  Node argument(int index) {
    return arguments.get(index);
  }

  boolean isEquality() {
    return operator.equals("=") && arguments.size() == 2;
  }

  /** Whether this is the equality of two terms, in either order. */
  boolean equates(Node one, Node other) {
    return isEquality()
        && (arguments.equals(List.of(one, other)) || arguments.equals(List.of(other, one)));
  }

  /** Whether this is a formula whose value the checker can tell from those of its arguments. */
  boolean isConnective() {
    return switch (operator) {
      case "true", "false", "not", "and", "or" -> true;
      case "ite" -> sort.isBool();
      default -> isEquality() && argument(0).sort.isBool();
    };
  }
}
