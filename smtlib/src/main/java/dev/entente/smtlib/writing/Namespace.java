package dev.entente.smtlib.writing;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** The names of functions, or those of sorts, in a script that is being written. */
final class Namespace {
  private final Set<String> taken = new HashSet<>();
  private final Predicate<String> isReserved;

  /** The predicate tells which names must not be declared. */
  Namespace(Predicate<String> isReserved) {
    this.isReserved = isReserved;
  }

  /** Keeps a name for a theory's symbol. */
  void reserve(String name) {
    taken.add(name);
  }

  /** Takes the wanted name if a script can have it, and else a similar one. */
  String claim(String wanted) {
    String base = wanted.replaceAll("[|\\\\\\p{Cntrl}&&[^\\t\\n\\r]]", "_");
    String name = base;
    for (int suffix = taken.size(); isReserved.test(name) || !taken.add(name); suffix++) {
      name = (PortableTerms.isForSolvers(base) ? "_" : "") + base + "!" + suffix;
    }
    return name;
  }
}
