package dev.entente.lab.replay;

import java.util.List;

/**
 * A term as a trace defines it. Terms are numbered, and a term's arguments have lower numbers than
 * the term.
 */
final class TraceTerm {
  final int id;
  final TraceSymbol head;
  final List<TraceTerm> arguments;
  final TraceSort sort;

  /**
   * The name of the head, if that is a theory's symbol without indices or a qualifying sort;
   * otherwise empty.
   */
  final String operator;

  TraceTerm(int id, TraceSymbol head, List<TraceTerm> arguments, TraceSort sort) {
    this.id = id;
    this.head = head;
    this.arguments = arguments;
    this.sort = sort;
    operator =
        head instanceof TraceSymbol.Operator symbol
                && symbol.indices().isEmpty()
                && !symbol.qualified()
            ? symbol.name()
            : "";
  }

  TraceTerm argument(int index) {
    return arguments.get(index);
  }

  boolean isEquality() {
    return operator.equals("=") && arguments.size() == 2;
  }

  /** Whether this is the equality of two terms, in either order. */
  boolean equates(TraceTerm one, TraceTerm other) {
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
