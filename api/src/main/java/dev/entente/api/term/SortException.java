package dev.entente.api.term;

import dev.entente.api.EntenteException;

/** A symbol was applied to arguments of the wrong number or sort. */
public final class SortException extends EntenteException {
  private static final long serialVersionUID = 1;

  /** The message names the symbol, what it wants and what it got. */
  public SortException(String message) {
    super(message);
  }
}
