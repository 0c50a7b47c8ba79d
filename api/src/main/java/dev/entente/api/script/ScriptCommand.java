package dev.entente.api.script;

import java.util.Optional;

/** A command that a {@link ScriptInterpreter} has read, ready to be carried out. */
@FunctionalInterface
public interface ScriptCommand {
  /** A command that has no effect beyond the names that were declared while it was read. */
  ScriptCommand DECLARATION =
      new ScriptCommand() {
        @Override
        public Optional<String> execute(Script script) {
          return Optional.empty();
        }
      };

  /**
   * Carries out the command.
   *
   * @return the response without its last line break, or nothing for {@code success}
   * @throws dev.entente.api.EntenteException if the response is an error
   */
  Optional<String> execute(Script script);
}
