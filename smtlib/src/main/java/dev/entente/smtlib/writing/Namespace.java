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

  /**
   * Takes the wanted name if a script can have it, and else a similar one. A carriage return would
   * be read as a line feed, and half a surrogate pair has no encoding.
   */
  String claim(String wanted) {
    String base = wanted.replaceAll("[|\\\\\\p{Cntrl}\\p{Cs}&&[^\\t\\n]]", "_");
    String name = base;
    for (int suffix = taken.size(); isReserved.test(name) || !taken.add(name); suffix++) {
      name = (PortableTerms.startsBadly(base) ? "_" : "") + base + "!" + suffix;
    }
    return name;
  }
}
