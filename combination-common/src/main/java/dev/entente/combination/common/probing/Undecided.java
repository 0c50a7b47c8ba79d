package dev.entente.combination.common.probing;

/**
 * Thrown when a probe reaches a limit or gives up. The check that asked the probe then gives up
 * too.
 */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecided() {
    super(null, null, false, false);
  }
}
