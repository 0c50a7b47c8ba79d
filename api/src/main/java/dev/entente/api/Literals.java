package dev.entente.api;

/**
 * Literals are ints: variable {@code v}, counted from 0, has the positive literal {@code 2v} and
 * the negative literal {@code 2v + 1}. Both are small enough to index arrays.
 */
public final class Literals {
  /** The value that means "no literal". */
  public static final int NONE = -1;

  private Literals() {}

  /** The positive literal of a variable. */
  public static int positive(int variable) {
    return variable << 1;
  }

  /** The literal of the opposite sign. */
  public static int negate(int literal) {
    return literal ^ 1;
  }

  /** The literal itself if the condition holds, and otherwise its negation. */
  public static int negateUnless(boolean condition, int literal) {
    return condition ? literal : negate(literal);
  }

  /** The variable of a literal. */
  public static int variable(int literal) {
    return literal >> 1;
  }

  /** Whether the literal says that its variable is true. */
  public static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }
}
