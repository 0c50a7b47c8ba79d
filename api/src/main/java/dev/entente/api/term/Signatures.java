package dev.entente.api.term;

/**
 * The standard {@link Signature}s: the sorts and symbols of the Boolean core, of arithmetic, of
 * arrays, and those that the user declares.
 */
public final class Signatures {
  /** Bool, the connectives, equality and {@code ite}: the {@link Core} symbols. */
  public static final Signature CORE = new CoreSignature();

  /** Declared sorts and {@link FunctionSymbol declared functions}. */
  public static final Signature UNINTERPRETED = new UninterpretedSignature();

  /** Int, Real, {@link Numeral}s, {@link Divisible} and the {@link Arithmetic} symbols. */
  public static final Signature ARITHMETIC = new ArithmeticSignature();

  /** Array sorts, the {@link ArrayAccess} symbols and {@link ConstantArray}s. */
  public static final Signature ARRAYS = new ArraySignature();

  private Signatures() {}
}
