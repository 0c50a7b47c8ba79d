package dev.entente.api.term;

import java.util.List;

/** The symbols of SMT-LIB's theory ArraysEx. */
public enum ArrayAccess implements Symbol {
  /** {@code (select array index)} reads an element. */
  SELECT("select"),
  /** {@code (store array index element)} is the array with one element replaced. */
  STORE("store");

  /** A read looks through at most this many stores, so that rewriting stays linear. */
  private static final int MAX_SKIPPED = 64;

  /** The same at a value that is no numeral, where the theory of arrays has no tables to help. */
  private static final int MAX_SKIPPED_AT_VALUE = 2048;

  private final String spelling;

  ArrayAccess(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Signature signature() {
    return Signatures.ARRAYS;
  }

  @Override
  public Rank rank(List<Sort> given) {
    if (given.isEmpty() || !given.get(0).isArray()) {
      throw new SortException("argument 1 of " + spelling + " must be an array");
    }
    Sort array = given.get(0);
    Sort index = array.parameters().get(0);
    Sort element = array.parameters().get(1);
    return this == SELECT
        ? new Rank(List.of(array, index), element)
        : new Rank(List.of(array, index, element), array);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    Term array = values.get(0);
    if (this == STORE) {
      return ArrayValue.read(array).with(values.get(1), values.get(2), model.domains()).toTerm();
    }
    while (array.is(STORE) && !array.argument(1).equals(values.get(1))) {
      array = array.argument(0);
    }
    return array.argument(array.is(STORE) ? 2 : 0);
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    if (!rewriter.simplifies()) {
      return application;
    }
    return this == SELECT ? rewriteRead(application, rewriter) : rewriteWrite(application);
  }

  private static Term rewriteRead(Term read, Rewriter rewriter) {
    Term array = read.argument(0);
    Term index = read.argument(1);
    int most = index.symbol().isValue() && !index.isNumeral() ? MAX_SKIPPED_AT_VALUE : MAX_SKIPPED;
    for (int i = 0;
        i < most && array.is(STORE) && differ(array.argument(1), index, rewriter);
        i++) {
      array = array.argument(0);
    }
    if (array.is(STORE) && array.argument(1).equals(index)) {
      return array.argument(2);
    }
    return array.symbol() instanceof ConstantArray ? array.argument(0) : Terms.select(array, index);
  }

  private static Term rewriteWrite(Term write) {
    Term array = write.argument(0);
    Term index = write.argument(1);
    Term element = write.argument(2);
    if (array.is(STORE) && array.argument(1).equals(index)) {
      array = array.argument(0);
    }
    boolean writesBack =
        element.is(SELECT)
            && element.argument(0).equals(array)
            && element.argument(1).equals(index);
    return writesBack ? array : Terms.store(array, index, element);
  }

  /** Whether two indices differ in every model, as {@code i} and {@code i + 1} do. */
  private static boolean differ(Term one, Term other, Rewriter rewriter) {
    if (one.sort().isNumeric()) {
      return !one.equals(other)
          && Terms.FALSE.equals(ArithmeticRewriting.decideEquality(one, other));
    }
    if (one.symbol().isValue() && other.symbol().isValue()) {
      return !one.equals(other);
    }
    Signature owner = one.sort().signature();
    return !owner.equals(Signatures.UNINTERPRETED)
        && (one.belongsTo(owner) || other.belongsTo(owner))
        && rewriter.apply(Core.EQ, one, other).isFalse();
  }
}
