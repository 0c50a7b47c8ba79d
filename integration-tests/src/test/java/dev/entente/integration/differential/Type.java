package dev.entente.integration.differential;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sort of the generated problems. They use none of the product's terms, so that a fault in those
 * cannot hide from the oracle.
 *
 * @param parameters for an array, the types of its indices and of its elements; for a datatype,
 *     those of its fields
 */
record Type(String name, List<Type> parameters) {
  private static final String WORD = "(_ BitVec ";

  static final Type BOOL = new Type("Bool", List.of());
  static final Type INT = new Type("Int", List.of());
  static final Type REAL = new Type("Real", List.of());
  static final Type U = new Type("U", List.of());
  static final Type V = new Type("V", List.of());

  static Type array(Type index, Type element) {
    return new Type("Array", List.of(index, element));
  }

  static Type word(int width) {
    return new Type(WORD + width + ")", List.of());
  }

  boolean isWord() {
    return name.startsWith(WORD);
  }

  int width() {
    return Integer.parseInt(name.substring(WORD.length(), name.length() - 1));
  }

  boolean isBool() {
    return equals(BOOL);
  }

  boolean isNumeric() {
    return equals(INT) || equals(REAL);
  }

  boolean isDeclared() {
    return equals(U) || equals(V);
  }

  boolean isArray() {
    return name.equals("Array");
  }

  boolean isFinite() {
    if (Datatypes.isDatatype(this)) {
      return !Datatypes.isRecursive(this) && parameters.stream().allMatch(Type::isFinite);
    }
    return isBool() || (isArray() && index().isFinite() && element().isFinite());
  }

  Type index() {
    return parameters.get(0);
  }

  Type element() {
    return parameters.get(1);
  }

  /** This type and all inside it. */
  Stream<Type> parts() {
    return Stream.concat(Stream.of(this), parameters.stream().flatMap(Type::parts));
  }

  /** A short form that can be part of a symbol. */
  String tag() {
    if (isWord()) {
      return "w" + width() + "_";
    }
    return isArray()
        ? "a" + index().tag() + element().tag()
        : Datatypes.isDatatype(this) ? "d" + this : name.substring(0, 1).toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    if (Datatypes.isDatatype(this)) {
      return name + parameters.stream().map(Type::tag).collect(Collectors.joining());
    }
    return isArray() ? "(Array " + index() + " " + element() + ")" : name;
  }
}
