package dev.entente.combination.common.probing;

/**
 * Thrown when a {@link Probe} cannot tell whether some literals are consistent, because it has
 * reached a limit or its theory has given up. The check that asked the question then gives up too.
 */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecided() {
    super(null, null, false, false);
  }
}
