package dev.entente.integration.differential;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The random choices of one case. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(int percent) {
    return below(100) < percent;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** A number from the first to the second, both included. */
  int between(int least, int greatest) {
    return least + below(greatest - least + 1);
  }

  <T> T pick(List<T> items) {
    return items.get(below(items.size()));
  }

  String pick(String... items) {
    return pick(List.of(items));
  }

  <T> List<T> several(int least, int greatest, Supplier<T> maker) {
    return Stream.generate(maker).limit(between(least, greatest)).toList();
  }
}
