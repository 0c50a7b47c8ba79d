package dev.entente.smtlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads whole scripts for the tests. */
final class Scripts {
  static final String DECLARATIONS =
      "(declare-sort U 0)(declare-fun f (U) U)(declare-const u U)(declare-const p Bool)"
          + "(declare-const q Bool)(declare-const i Int)(declare-const x Real)"
          + "(declare-const a (Array Int Real))\n";

  private Scripts() {}

  static ScriptReader reader(String script, Signature... plugins) {
    return new ScriptReader(
        new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)), List.of(plugins));
  }

  /** Each command, or the exception in its place. */
  static List<Object> outcomes(ScriptReader reader) {
    List<Object> outcomes = new ArrayList<>();
    while (true) {
      try {
        Optional<Command> next = reader.next();
        if (next.isEmpty()) {
          return outcomes;
        }
        outcomes.add(next.get());
      } catch (ReadException failure) {
        outcomes.add(failure);
      }
    }
  }

  static List<ReadException> errors(String script) {
    return outcomes(reader(script)).stream()
        .filter(ReadException.class::isInstance)
        .map(ReadException.class::cast)
        .toList();
  }

  /** The formula that a script without errors asserts last. */
  static Term lastFormula(String script, Signature... plugins) {
    List<Object> outcomes = outcomes(reader(script, plugins));
    assertThat(outcomes).allMatch(Command.class::isInstance);
    return ((Command.Assert) outcomes.get(outcomes.size() - 1)).formula();
  }

  static Term formula(String text) {
    return lastFormula(DECLARATIONS + "(assert " + text + ")");
  }
}
