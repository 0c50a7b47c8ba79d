package dev.entente.gdpll.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Terms;
import dev.entente.gdpll.arithmetic.Shadow;
import org.junit.jupiter.api.Test;

class DominanceTest {
  @Test
  void aFormThatOutlivedItsClausesFollowsThePresentOrderWhenItIsBoundedAgain() {
    Shadow shadow = new Shadow(new PlainEnvironment());
    LinearForm difference =
        LinearForm.difference(Terms.constant("x", Sort.REAL), Terms.constant("y", Sort.REAL));
    shadow.atMostZero(difference, false);
    int rank = 0;
    for (Variable variable : shadow.unknowns()) {
      variable.rank = ++rank;
      assertThat(shadow.atMostZero(difference, true).dominant()).isSameAs(variable);
    }
  }
}
