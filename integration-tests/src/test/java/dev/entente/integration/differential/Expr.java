package dev.entente.integration.differential;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A term of a generated problem. */
record Expr(Kind kind, String head, Type type, List<Expr> arguments) {
  enum Kind {
    /** A symbol of the standard. */
    STANDARD,
    /** A constructor, a selector or a tester. */
    DATATYPE,
    /** A constant or a function that the script declares. */
    DECLARED,
    /** A number, whose head is like {@code -5/3}. */
    NUMBER,
    /** Its second argument, written with a name for each occurrence of its first. */
    LET
  }

  static final Expr TRUE = of("true", Type.BOOL);
  static final Expr FALSE = of("false", Type.BOOL);

  static Expr of(String head, Type type, Expr... arguments) {
    return of(head, type, List.of(arguments));
  }

  static Expr of(String head, Type type, List<Expr> arguments) {
    return new Expr(Kind.STANDARD, head, type, arguments);
  }

  static Expr not(Expr formula) {
    return of("not", Type.BOOL, formula);
  }

  static Expr constant(Type type, int index) {
    return new Expr(Kind.DECLARED, type.tag() + index, type, List.of());
  }

  static Expr number(BigInteger numerator, int denominator, Type type) {
    return new Expr(Kind.NUMBER, numerator + "/" + denominator, type, List.of());
  }

  static Expr number(long value, Type type) {
    return number(BigInteger.valueOf(value), 1, type);
  }

  BigInteger numerator() {
    return new BigInteger(head.substring(0, head.indexOf('/')));
  }

  String denominator() {
    return head.substring(head.indexOf('/') + 1);
  }

  Expr argument(int index) {
    return arguments.get(index);
  }

  Expr withArguments(List<Expr> others) {
    return new Expr(kind, head, type, others);
  }

  /** This term and all inside it. */
  Stream<Expr> parts() {
    Stream.Builder<Expr> parts = Stream.builder();
    forEachPart(parts);
    return parts.build();
  }

  /** Visits this term, and then all inside it. */
  void forEachPart(Consumer<Expr> visitor) {
    visitor.accept(this);
    for (Expr argument : arguments) {
      argument.forEachPart(visitor);
    }
  }

  @Override
  public String toString() {
    return write(Map.of());
  }

  private String write(Map<Expr, String> names) {
    if (names.containsKey(this)) {
      return names.get(this);
    }
    if (kind == Kind.NUMBER) {
      String size = numerator().abs() + (type.equals(Type.REAL) ? ".0" : "");
      size = numerator().signum() < 0 ? "(- " + size + ")" : size;
      return denominator().equals("1") ? size : "(/ " + size + " " + denominator() + ".0)";
    }
    if (kind == Kind.LET) {
      // There are just two names, so that inner ones shadow outer ones.
      String name = "?" + names.size() % 2;
      Map<Expr, String> inner = new HashMap<>(names);
      inner.values().remove(name);
      inner.put(argument(0), name);
      return "(let ((%s %s)) %s)"
          .formatted(name, argument(0).write(names), argument(1).write(inner));
    }
    String symbol = head.equals("const") ? "(as const " + type + ")" : head;
    StringJoiner application = new StringJoiner(" ", "(" + symbol + " ", ")").setEmptyValue(symbol);
    arguments.forEach(argument -> application.add(argument.write(names)));
    return application.toString();
  }
}
