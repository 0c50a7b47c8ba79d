package dev.entente.api;

/** Receives literals one by one, so that the sender need not allocate. */
@FunctionalInterface
public interface LiteralSink {
  /** Receives a literal. */
  void add(int literal);
}
