package dev.entente.smtlib.reading;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sorts and symbols that the standard and the common solvers have, but Entente lacks. Knowing
 * them lets an error name the feature, and distinguishes an unsupported assertion from a typing
 * mistake.
 */
final class MissingFeatures {
  static final String BIT_VECTORS = "bit-vectors are not supported";
  static final String STRINGS = "strings and regular expressions are not supported";
  static final String DATATYPES = "datatypes are not supported";
  static final String QUANTIFIERS = "quantifiers are not supported";
  static final String LAMBDAS = "higher-order functions are not supported";
  static final String POLYMORPHIC_TERMS =
      "a sort parameter is supported only in the rank of a declared or defined function";
  private static final String IN_Z3_DIALECT = "is not SMT-LIB 2: it needs --dialect z3";
  static final String SEVERAL_INDICES = "an array with several indices " + IN_Z3_DIALECT;
  static final String RECURSION = "recursive definitions are not supported";

  /** Each reason, then its names. A name that ends in a dot stands for all that start with it. */
  private static final String[][] FEATURES = {
    {
      BIT_VECTORS,
      "BitVec concat extract repeat zero_extend sign_extend rotate_left rotate_right bvnot bvand"
          + " bvor bvnand bvnor bvxor bvxnor bvcomp bvneg bvadd bvsub bvmul bvudiv bvurem bvsdiv"
          + " bvsrem bvsmod bvshl bvlshr bvashr bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge"
          + " bvnego bvuaddo bvsaddo bvumulo bvsmulo bvusubo bvssubo bvsdivo bv2nat nat2bv bv2int"
          + " int2bv ubv_to_int sbv_to_int int_to_bv"
    },
    {
      "floating-point numbers are not supported",
      "FloatingPoint Float16 Float32 Float64 Float128 RoundingMode fp fp. to_fp to_fp_unsigned"
          + " +oo -oo +zero -zero NaN RNE RNA RTP RTN RTZ roundNearestTiesToEven"
          + " roundNearestTiesToAway roundTowardPositive roundTowardNegative roundTowardZero"
    },
    {STRINGS, "String RegLan RegEx char str. re. int.to.str"},
    {"sequences are not supported", "Seq seq."},
    {"sets and bags are not supported", "Set Bag set. bag. rel."},
    {DATATYPES, "is"},
    {"tuples are not supported: declare a datatype", "Tuple tuple tuple."},
    {"finite fields are not supported", "FiniteField ff."},
    {"separation logic is not supported", "sep pto wand sep."},
    {"a pseudo-Boolean constraint " + IN_Z3_DIALECT, "at-most at-least pble pbge pbeq"},
    {QUANTIFIERS, "witness choice"},
    {LAMBDAS, "-> @ lambda map as-array"},
    {
      "non-linear arithmetic is not supported",
      "exp sqrt sin cos tan arcsin arccos arctan real.pi iand int.pow2"
    },
    {"^ is not SMT-LIB 2: use **, or --dialect z3", "^"},
    {"rem is not SMT-LIB 2: use mod, or --dialect z3", "rem"},
    {"implies is not SMT-LIB 2: use =>, or --dialect z3", "implies"},
    {"iff is not SMT-LIB 2: use =, or --dialect z3", "iff"},
    {"if is not SMT-LIB 2: use ite, or --dialect z3", "if"},
  };

  private MissingFeatures() {}

  /** Why a name that nobody declared cannot be used, or null if it is simply unknown. */
  static @Nullable String reasonFor(String name, TheorySymbols installed) {
    return unlessInstalled(missingFeatureOf(name), name, installed);
  }

  /** The same for a name with indices, where {@code (_ bv5 8)} is a bit-vector. */
  static @Nullable String reasonForIndexed(String name, TheorySymbols installed) {
    return unlessInstalled(
        name.startsWith("bv") ? BIT_VECTORS : missingFeatureOf(name), name, installed);
  }

  /** Where a plugin brings bit-vectors, one of their names that fails has the wrong form. */
  private static @Nullable String unlessInstalled(
      @Nullable String reason, String name, TheorySymbols installed) {
    if (BIT_VECTORS.equals(reason) && installed.knowsBinaryLiterals()) {
      return name
          + " is not known in this form: write a sort as in (_ BitVec 8), and an operator as in ((_ extract 3 0) x) or (bvadd x y)";
    }
    return reason;
  }

  private static @Nullable String missingFeatureOf(String name) {
    String family = name.substring(0, name.indexOf('.') + 1);
    for (String[] feature : FEATURES) {
      List<String> names = Arrays.asList(feature[1].split(" ", -1));
      if (names.contains(name) || names.contains(family)) {
        return feature[0];
      }
    }
    return null;
  }
}
