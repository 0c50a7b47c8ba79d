package dev.entente.lab.trace;

/** Takes the steps of a run, in order. */
public interface StepSink {
  /** Takes a step, with what its numbers mean at that point. */
  void accept(Step step, Legend legend);
}
