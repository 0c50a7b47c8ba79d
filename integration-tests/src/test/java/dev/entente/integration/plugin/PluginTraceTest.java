package dev.entente.integration.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.lab.Lab;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.replay.Replay;
import dev.entente.lab.trace.Traces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class PluginTraceTest {
  @Test
  void aTraceHoldsTheVariablesThatATheoryMakes() throws IOException {
    Lab lab = Lab.asWritten(Delegation.installedAnd(new Delegation()), Options.DEFAULTS);
    String script = "(declare-const x Int)(assert (clauses-< x 0))(assert (> x 0))(check-sat)";
    var problem = new ScriptProblems("sign", script.getBytes(UTF_8), lab).check(1);
    StringWriter trace = new StringWriter();

    assertThat(Traces.writeJson(lab, problem, trace).answer()).isEqualTo(Answer.UNSAT);
    Replay replay =
        Replay.of(new ByteArrayInputStream(trace.toString().getBytes(UTF_8)), new StringWriter());
    assertThat(replay.answer()).isEqualTo("unsat");
  }
}
