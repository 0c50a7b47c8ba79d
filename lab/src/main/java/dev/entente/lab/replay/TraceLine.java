package dev.entente.lab.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One line of a trace, as a map of fields. Reading a field removes it from the map, so any field
 * that is left at the end is unknown, and the line is rejected.
 */
final class TraceLine {
  private static final int LONGEST_QUOTATION = 40;

  final int number;
  private final Map<String, Object> fields;
  private String rule = "";

  TraceLine(int number, Map<String, Object> fields) {
    this.number = number;
    this.fields = fields;
  }

  /** Reads the name of the step. From now on, each rejection starts with it. */
  String readRule() {
    String name = text("step");
    rule = quoted(name) + ": ";
    return name;
  }

  boolean has(String field) {
    return fields.containsKey(field);
  }

  int integer(String field) {
    return take(field, Integer.class, "an integer of at most 31 bits");
  }

  String text(String field) {
    return take(field, String.class, "a string");
  }

  /** A field that is false unless it is given. */
  boolean flag(String field) {
    return has(field) && take(field, Boolean.class, "true or false");
  }

  int[] integers(String field) {
    return list(field, Integer.class, "a list of integers of at most 31 bits").stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }

  List<String> texts(String field) {
    return list(field, String.class, "a list of strings");
  }

  /** What a number refers to in a table, whose entries count from 1. */
  <T> T entry(List<T> table, int id, String kind) {
    if (id < 1 || id > table.size()) {
      throw reject("there is no " + kind + " " + id);
    }
    return table.get(id - 1);
  }

  /** The entries that a list refers to; none if the field is left out. */
  <T> List<T> entries(String field, List<T> table, String kind) {
    return has(field)
        ? Arrays.stream(integers(field)).mapToObj(id -> entry(table, id, kind)).toList()
        : List.of();
  }

  /** Reads the number of something new, which must be the first that is not in use. */
  int fresh(String field, int inUse) {
    int id = integer(field);
    if (id != inUse + 1) {
      throw reject(field + " " + id + " is not fresh: the next one is " + (inUse + 1));
    }
    return id;
  }

  void require(boolean condition, String complaint) {
    if (!condition) {
      throw reject(complaint);
    }
  }

  void requireAllRead() {
    if (!fields.isEmpty()) {
      throw reject("unknown field " + quoted(fields.keySet().iterator().next()));
    }
  }

  Rejection reject(String reason) {
    return new Rejection(number, rule + reason);
  }

  private <T> List<T> list(String field, Class<T> type, String wanted) {
    List<?> items = take(field, List.class, wanted);
    if (!items.stream().allMatch(type::isInstance)) {
      throw reject(quoted(field) + " must be " + wanted);
    }
    return items.stream().map(type::cast).toList();
  }

  private <T> T take(String field, Class<T> type, String wanted) {
    Object value = fields.remove(field);
    if (!type.isInstance(value)) {
      throw reject(quoted(field) + (value == null ? " is missing" : " must be " + wanted));
    }
    return type.cast(value);
  }

  private static String quoted(String text) {
    boolean cut = text.length() > LONGEST_QUOTATION;
    return '"' + (cut ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + '"';
  }
}
