package dev.entente.theory.datatypes;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Datatypes that all contain each other, as a tree and the list of its children do: a strongly
 * connected component of the graph that leads from each datatype to those of its fields. A datatype
 * that does not contain itself is alone in its group.
 */
final class RecursionGroup {
  /** With parameters, each of a few short declarations can double the datatypes of the last. */
  private static final int MAX_CONTAINED = 10_000;

  /** Finding the least deep values takes time quadratic in the members. */
  private static final int MAX_MEMBERS = 1_000;

  private final Map<Sort, Datatype> members = new LinkedHashMap<>();
  private final List<Sort> components;
  private final boolean isRecursive;

  /** For each member that has a value, the constructor of a least deep value. */
  private final Map<Sort, Constructor> bases = new HashMap<>();

  RecursionGroup(Datatype start) {
    for (Sort member : stronglyConnectedTo(start.sort())) {
      members.put(member, Datatype.of(member));
    }
    Set<Sort> fields = new LinkedHashSet<>();
    for (Datatype member : members.values()) {
      fields.addAll(fieldSorts(member));
    }
    isRecursive = fields.removeAll(members.keySet());
    components = List.copyOf(fields);
    findBases();
  }

  /** The datatypes that a sort leads to, and that lead back to it. Any member gives one order. */
  private static List<Sort> stronglyConnectedTo(Sort start) {
    Map<Sort, List<Sort>> containers = new HashMap<>(Map.of(start, new ArrayList<>()));
    List<Sort> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      if (reached.size() > MAX_CONTAINED) {
        throw new UnsupportedFeatureException(
            "a datatype may be made of at most " + MAX_CONTAINED + " datatypes");
      }
      for (Sort field : fieldSorts(Datatype.of(reached.get(i)))) {
        if (Datatype.isDatatype(field)) {
          if (containers.putIfAbsent(field, new ArrayList<>()) == null) {
            reached.add(field);
          }
          Objects.requireNonNull(containers.get(field)).add(reached.get(i));
        }
      }
    }
    List<Sort> connected = new ArrayList<>(List.of(start));
    Set<Sort> seen = new HashSet<>(connected);
    for (int i = 0; i < connected.size(); i++) {
      for (Sort container : Objects.requireNonNull(containers.get(connected.get(i)))) {
        if (seen.add(container)) {
          connected.add(container);
        }
      }
    }
    if (connected.size() > MAX_MEMBERS) {
      throw new UnsupportedFeatureException(
          "at most " + MAX_MEMBERS + " datatypes may contain each other");
    }
    if (connected.size() > 1) {
      connected.sort(Comparator.comparing(Sort::toString));
    }
    return connected;
  }

  private static List<Sort> fieldSorts(Datatype datatype) {
    List<Sort> sorts = new ArrayList<>();
    for (Constructor constructor : datatype.constructors()) {
      sorts.addAll(constructor.rank().parameters());
    }
    return sorts;
  }

  /** A least fixed point: each round finds the members whose values are one constructor deeper. */
  private void findBases() {
    Map<Sort, Constructor> found = new HashMap<>();
    do {
      found.clear();
      for (Datatype member : members.values()) {
        for (Constructor constructor : member.constructors()) {
          if (!isInhabited(member) && hasInhabitedFields(constructor)) {
            found.putIfAbsent(member.sort(), constructor);
          }
        }
      }
      bases.putAll(found);
    } while (!found.isEmpty());
  }

  private boolean hasInhabitedFields(Constructor constructor) {
    for (Sort field : constructor.rank().parameters()) {
      if (contains(field) && !bases.containsKey(field)) {
        return false;
      }
    }
    return true;
  }

  Iterable<Datatype> members() {
    return members.values();
  }

  boolean contains(Sort sort) {
    return members.containsKey(sort);
  }

  /** The sorts of the members' fields, but for the members themselves. */
  List<Sort> components() {
    return components;
  }

  /** Whether the members contain themselves, and so have infinitely many values. */
  boolean isRecursive() {
    return isRecursive;
  }

  boolean isInhabited(Datatype member) {
    return bases.containsKey(member.sort());
  }

  /** The constructor of a least deep value of a member. */
  Constructor base(Datatype member) {
    return Objects.requireNonNull(bases.get(member.sort()));
  }
}
