package dev.entente.lab.trace;

/** Receives the steps of a trace, in order. */
public interface StepSink {
  /** Receives a step, with the legend that explains its numbers. */
  void accept(Step step, Legend legend);
}
