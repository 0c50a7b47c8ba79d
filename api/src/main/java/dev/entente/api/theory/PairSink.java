package dev.entente.api.theory;

/** Receives pairs of shared terms of one sort, by their {@link TheorySolver#share numbers}. */
@FunctionalInterface
public interface PairSink {
  /** Receives a pair, in either order. */
  void add(int one, int other);
}
