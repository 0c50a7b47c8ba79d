package dev.entente.integration.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.term.Sort;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A chain's filter hides nothing that a model or a clause depends on. */
class ChainedMembersTest {
  @ParameterizedTest
  @ValueSource(strings = {"eq,dl,lia", "dl,lia", "eq,euf"})
  void aChainInACombinationRefutesJustWhatItsLastLinkWould(String links) {
    String filtered = "chain." + links.substring(links.length() - 3) + ".filtered";
    long count = 0;
    for (int seed = 0; seed < 20; seed++) {
      Refutation run =
          new Refutation(
              Recording.FACTORY,
              "dl.propagation=dense chain=" + links,
              new RandomClauses(seed, List.of(Sort.INT), 8));
      run.confirm();
      count += run.statistics.getOrDefault(filtered, 0L);
    }
    assertThat(count).isGreaterThan(40);
  }
}
