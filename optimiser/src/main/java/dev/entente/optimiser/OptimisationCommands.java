package dev.entente.optimiser;

import dev.entente.api.Answer;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.Script;
import dev.entente.api.script.ScriptCommand;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Adds {@code minimize}, {@code maximize}, {@code assert-soft}, {@code get-objectives} and the
 * option {@code :opt.priority} to scripts. Every script runs this class, so it only recognises
 * them. The work is done by {@link ScriptObjectives}, which is loaded when a script first needs it.
 */
final class OptimisationCommands implements ScriptExtension {
  private static final String PRIORITY = "opt.priority";

  @Override
  public String name() {
    return "optimiser";
  }

  @Override
  public String description() {
    return "minimize, maximize, assert-soft and get-objectives";
  }

  @Override
  public ScriptInterpreter newInterpreter() {
    return new Interpreter();
  }

  private static final class Interpreter implements ScriptInterpreter {
    private @Nullable ScriptObjectives objectives;

    private ScriptObjectives objectives() {
      if (objectives == null) {
        objectives = new ScriptObjectives();
      }
      return objectives;
    }

    @Override
    public Optional<ScriptCommand> read(String command, CommandArguments arguments) {
      return switch (command) {
        case "minimize", "maximize", "assert-soft", "get-objectives" ->
            Optional.of(objectives().read(command, arguments));
        default -> Optional.empty();
      };
    }

    @Override
    public boolean setOption(String key, String value, Script script) {
      if (key.equals(PRIORITY)) {
        objectives().setPriority(value);
      }
      return key.equals(PRIORITY);
    }

    @Override
    public Optional<String> getOption(String key, Script script) {
      return key.equals(PRIORITY) ? Optional.of(objectives().priority()) : Optional.empty();
    }

    @Override
    public Optional<Answer> check(List<Term> assumptions, Script script) {
      return objectives == null ? Optional.empty() : objectives.check(assumptions, script);
    }
  }
}
