package dev.entente.solver.threads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClausePoolTest {
  private final Term p = Terms.constant("p", Sort.BOOL);
  private final Term q = Terms.constant("q", Sort.BOOL);
  private final ClausePool pool = new ClausePool();
  private final ClausePool.Member author = pool.join();

  @Test
  void aClauseReachesEveryMemberButItsAuthorOnce() {
    author.add(List.of(p, q));
    ClausePool.Member reader = pool.join();

    assertThat(author.poll()).isNull();
    assertThat(reader.poll()).containsExactly(p, q);
    assertThat(reader.poll()).isNull();
  }

  @Test
  void aMemberThatFallsBehindMissesTheOldestClauses() {
    ClausePool.Member reader = pool.join();
    author.add(List.of(p));
    for (int i = 0; i < ClausePool.CAPACITY; i++) {
      author.add(List.of(q));
    }

    for (int i = 0; i < ClausePool.CAPACITY; i++) {
      assertThat(reader.poll()).isEqualTo(List.of(q));
    }
    assertThat(reader.poll()).isNull();
  }
}
