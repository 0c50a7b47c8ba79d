package dev.entente.theory.lra.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class IdSetTest {
  private final Random random = new Random(1);

  @Test
  void aSetOfIdsYieldsThemInOrder() {
    IdSet set = new IdSet();
    TreeSet<Integer> expected = new TreeSet<>();
    for (int i = 0; i < 5000; i++) {
      int id = random.nextInt(1 << random.nextInt(17));
      if (expected.add(id)) {
        set.add(id);
      } else {
        expected.remove(id);
        set.remove(id);
      }
      int from = random.nextInt(1 << 17);
      assertThat(set.next(from))
          .isEqualTo(Objects.requireNonNullElse(expected.ceiling(from), IdSet.NONE));
    }
    set.clear();
    assertThat(set.next(0)).isEqualTo(IdSet.NONE);
  }
}
