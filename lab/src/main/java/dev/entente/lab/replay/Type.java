package dev.entente.lab.replay;

import java.util.List;

/** A sort of the trace: the user's if it is declared, and otherwise a theory's. */
final class Type {
  final int id;
  final String name;
  final boolean declared;
  final List<Type> parameters;

  Type(int id, String name, boolean declared, List<Type> parameters) {
    this.id = id;
    this.name = name;
    this.declared = declared;
    this.parameters = parameters;
  }

  boolean is(String theirs, int arity) {
    return !declared && name.equals(theirs) && parameters.size() == arity;
  }

  boolean isBool() {
    return is("Bool", 0);
  }
}
