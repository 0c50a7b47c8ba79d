package dev.entente.api;

/**
 * The input is well-formed, but no installed theory supports it. An example is a product of
 * variables.
 */
public final class UnsupportedFeatureException extends EntenteException {
  private static final long serialVersionUID = 1;

  /** The message names the feature. */
  public UnsupportedFeatureException(String message) {
    super(message);
  }
}
