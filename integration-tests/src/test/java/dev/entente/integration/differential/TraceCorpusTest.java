package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TraceCorpusTest {
  @Test
  void generatedRunsReplayUnderRandomOptions() throws IOException {
    TraceCorpus corpus = new TraceCorpus((name, queries) -> {});
    corpus.generate(0, 70);
    assertThat(corpus.answers).containsKeys("sat", "unsat");
    assertThat(corpus.refutations)
        .containsKeys("euf", "dl", "lra", "lia", "arrays", "chain")
        .containsKeys("dtc", "no", "dtc-strategy1", "dtc-basic");
    assertThat(corpus.steps)
        .containsKeys("define", "witness", "gate", "t-propagate", "t-learn", "backjump", "explain");
  }

  @Test
  void aCardinalityConstraintIsTracedWithoutTheVariablesOfItsEncoding() throws IOException {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < 5; i++) {
      script.append(
          "(declare-const x# Int)(declare-const y# Int)(assert (<= 0 x# 1))(assert (<= 0 y# 1))(assert (or (>= x# 1) (>= y# 1)))"
              .replace("#", String.valueOf(i)));
    }
    script.append("(assert (<= (+ x0 y0 x1 y1 x2 y2 x3 y3 x4 y4) 4))(check-sat)");
    byte[] bytes = script.toString().getBytes(StandardCharsets.UTF_8);
    TraceCorpus corpus = new TraceCorpus((name, queries) -> {});
    assertThat(corpus.trace("pairs", bytes, 1, Map.of("lra.cardinality-clauses", "1000")))
        .isEqualTo(Answer.UNSAT);
  }

  @Test
  void aTraceReplaysThoughItsOptionsAskForAProof() throws IOException {
    String script =
        "(declare-const x Real)(declare-const y Real)(declare-const z Real)(declare-const w Real)"
            + "(assert (< 0 (ite (distinct x y z w) x y)))(check-sat)";
    byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
    Map<String, String> settings = Map.of("produce-proofs", "true", "simplify", "true");
    assertThat(new TraceCorpus((name, queries) -> {}).trace("distinct", bytes, 1, settings))
        .isEqualTo(Answer.SAT);
  }
}
