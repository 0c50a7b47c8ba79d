package dev.entente.api.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OptionsTest {
  private enum Pace {
    SLOW,
    VERY_FAST
  }

  private final Option<Pace> pace = Option.choice("pace", Pace.SLOW, "How fast.");

  @Test
  void anOptionHasItsDefaultUntilItIsSetByValueOrByText() {
    assertThat(Options.DEFAULTS.get(pace)).isEqualTo(Pace.SLOW);
    assertThat(Options.DEFAULTS.with(pace, Pace.VERY_FAST))
        .isEqualTo(Options.DEFAULTS.with("pace", "very-fast"));
  }

  @Test
  void aValueOutOfRangeIsRefusedWithTheRange() {
    assertThatThrownBy(() -> pace.parse("quick"))
        .hasMessage("the option pace must be one of slow, very-fast, not 'quick'");
    assertThatThrownBy(() -> Options.DEFAULTS.with(Options.SEED, -1L))
        .isInstanceOf(OptionException.class);
  }
}
