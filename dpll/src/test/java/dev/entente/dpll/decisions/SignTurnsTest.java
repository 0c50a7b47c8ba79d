package dev.entente.dpll.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Environment;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.option.Options;
import dev.entente.dpll.Dpll;
import org.junit.jupiter.api.Test;

class SignTurnsTest {
  private static final Options SHORT_TURNS = Options.DEFAULTS.with(Dpll.SIGN_TURN, 2L);

  /** Who chooses during each of twelve units of work: T for the theory, e for the engine. */
  private static String choosers(Options options, boolean mayRestart) {
    Environment environment = new PlainEnvironment(options);
    SignTurns turns = new SignTurns(environment, mayRestart);
    turns.startFirstTurn();
    StringBuilder choosers = new StringBuilder();
    for (int work = 0; work < 12; work++) {
      choosers.append(turns.theoryChooses() ? 'T' : 'e');
      environment.spend(1);
      if (turns.isTurnOver()) {
        turns.startNextTurn();
      }
    }
    return choosers.toString();
  }

  @Test
  void eachPairOfTurnsIsTwiceAsLongAsTheOneBefore() {
    assertThat(choosers(SHORT_TURNS, true)).isEqualTo("TTeeTTTTeeee");
  }

  @Test
  void theTheoryKeepsItsTurnIfTheSearchMayNotRestart() {
    assertThat(choosers(SHORT_TURNS, false)).isEqualTo("TTTTTTTTTTTT");
  }

  @Test
  void theTheoryGetsNoTurnIfItsSignsAreSwitchedOff() {
    assertThat(choosers(SHORT_TURNS.with(Dpll.THEORY_SIGNS, false), true))
        .isEqualTo("eeeeeeeeeeee");
  }
}
