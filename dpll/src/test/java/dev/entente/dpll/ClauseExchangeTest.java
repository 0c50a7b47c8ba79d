package dev.entente.dpll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClauseExchangeTest {
  private final Queue<int[]> learned = new ArrayDeque<>();

  private final ClauseExchange exporting =
      new ClauseExchange() {
        @Override
        public void exportClause(IntList clause) {
          learned.add(clause.toArray());
        }
      };

  private final ClauseExchange importing =
      new ClauseExchange() {
        @Override
        public boolean importClause(IntList clause) {
          if (learned.isEmpty()) {
            return false;
          }
          Arrays.stream(learned.remove()).forEach(clause::add);
          return true;
        }
      };

  /** How many clauses it takes to refute the pigeon-hole problem. */
  private static long refute(ClauseExchange exchange) {
    Bench bench =
        new Bench(
                new HiddenClauses(List.of(), new Random(1)),
                Options.DEFAULTS,
                new SearchPolicy() {},
                new SearchListener() {})
            .withPigeons(6);
    bench.engine.setClauseExchange(exchange);
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    return bench.counter("dpll.learned_clauses").value();
  }

  @Test
  void everyLearnedClauseIsExportedAndTheSearchStaysTheSame() {
    assertThat(refute(exporting)).isEqualTo(refute(ClauseExchange.NONE)).isEqualTo(learned.size());
  }

  @Test
  void importedClausesSpareTheSearchThatFoundThem() {
    long alone = refute(exporting);
    assertThat(refute(importing)).isLessThan(alone / 2);
  }
}
