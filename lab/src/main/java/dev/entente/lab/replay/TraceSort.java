package dev.entente.lab.replay;

import java.util.List;

/** A sort as a trace defines it: either declared by the user, or a theory's sort. */
final class TraceSort {
  final int id;
  final String name;
  final boolean declared;
  final List<TraceSort> parameters;

  TraceSort(int id, String name, boolean declared, List<TraceSort> parameters) {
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
