package dev.entente.api.option;

import dev.entente.api.EntenteException;

/** An option is unknown, or cannot have the given value. */
public final class OptionException extends EntenteException {
  private static final long serialVersionUID = 1;

  /** The message names the option and what it accepts. */
  public OptionException(String message) {
    super(message);
  }
}
