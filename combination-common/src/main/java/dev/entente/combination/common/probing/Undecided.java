package dev.entente.combination.common.probing;

/** A scratch solver had to stop, or gave up. Whoever put the question gives up in turn. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecided() {
    super(null, null, false, false);
  }
}
