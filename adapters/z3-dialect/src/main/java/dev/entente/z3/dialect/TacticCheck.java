package dev.entente.z3.dialect;

import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.SExpression;
import dev.entente.api.script.Script;
import dev.entente.api.script.ScriptCommand;
import dev.entente.solver.SolverOptions;
import java.util.List;
import java.util.Optional;

/**
 * {@code check-sat-using}, as a plain check. Of the tactic, only a time limit around the whole
 * counts: {@code (try-for tactic milliseconds)}, or the attribute {@code :timeout}.
 *
 * @param timeoutMs zero for none
 */
record TacticCheck(long timeoutMs) implements ScriptCommand {
  static TacticCheck read(CommandArguments arguments) {
    List<SExpression> tactic = arguments.nextExpression().items();
    SExpression limit = Attributes.read(arguments).get("timeout");
    if (tactic.size() == 3 && tactic.get(0).text().equals("try-for")) {
      limit = tactic.get(2);
    }
    return new TacticCheck(limit == null ? 0 : SolverOptions.TIMEOUT_MS.parse(limit.text()));
  }

  @Override
  public Optional<String> execute(Script script) {
    long usual = script.options().get(SolverOptions.TIMEOUT_MS);
    if (timeoutMs == 0 || (usual > 0 && usual <= timeoutMs)) {
      return check(script);
    }
    script.setOption("timeout", String.valueOf(timeoutMs));
    try {
      return check(script);
    } finally {
      script.setOption("timeout", String.valueOf(usual));
    }
  }

  private static Optional<String> check(Script script) {
    return Optional.of(script.check(List.of()).toString());
  }
}
