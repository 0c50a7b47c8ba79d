package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
}
