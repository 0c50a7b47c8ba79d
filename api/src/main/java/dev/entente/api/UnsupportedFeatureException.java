package dev.entente.api;

/**
 * The input is meaningful, but lies outside the installed theories: a product of variables, say.
 */
public final class UnsupportedFeatureException extends EntenteException {
  private static final long serialVersionUID = 1;

  /** The message names the feature. */
  public UnsupportedFeatureException(String message) {
    super(message);
  }
}
