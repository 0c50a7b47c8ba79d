package dev.entente.lab;

import dev.entente.api.Answer;
import dev.entente.api.theory.Theory;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The result of solving one problem under one configuration.
 *
 * @param answer the solver's answer
 * @param reason why that is unknown, and otherwise empty
 * @param time how long asserting and checking took
 * @param statistics every counter by name
 * @param theories the theories that the solver chose
 */
public record RunResult(
    Answer answer,
    String reason,
    Duration time,
    Map<String, Long> statistics,
    List<Theory> theories) {
  /** A counter's value; 0 if the run had no such counter. */
  public long count(String name) {
    return statistics.getOrDefault(name, 0L);
  }
}
