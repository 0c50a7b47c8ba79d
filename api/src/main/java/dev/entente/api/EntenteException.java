package dev.entente.api;

/** A request that Entente refuses. The message names the cause in a plain sentence. */
public class EntenteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Refuses a request, for the reason that the message gives. */
  public EntenteException(String message) {
    super(message);
  }

  /** Refuses a request because of another failure. */
  public EntenteException(String message, Throwable cause) {
    super(message, cause);
  }
}
