package dev.entente.lab.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One line of a trace, the record of a solver's run: the name of a rule, such as Decide or Learn,
 * and fields that hold numbers, texts, flags or lists of those.
 */
public final class Step {
  private final String rule;
  final Map<String, Object> fields = new LinkedHashMap<>();

  Step(String rule) {
    this.rule = rule;
  }

  Step with(String field, Object value) {
    fields.put(field, value);
    return this;
  }

  /** Sets a field that is left out when it is empty or false. */
  Step withOptional(String field, Object value) {
    return value.equals(List.of()) || value.equals(false) ? this : with(field, value);
  }

  /** The name of the step, such as {@code t-propagate}. */
  public String rule() {
    return rule;
  }

  /** A field that holds a number. */
  public int number(String field) {
    return (Integer) Objects.requireNonNull(fields.get(field));
  }

  /** A field that holds a list of numbers. */
  public List<Integer> numbers(String field) {
    List<?> items = (List<?>) Objects.requireNonNull(fields.get(field));
    return items.stream().map(Integer.class::cast).toList();
  }
}
