package dev.entente.smtlib.writing;

import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Divisible;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites what Entente reads, but Z3 or cvc5 does not, into equivalents that all three read. It
 * also knows the names which those two keep for their own theories in the logic {@code ALL}.
 */
final class PortableTerms extends TermTransformation {
  /** The operators that cvc5 does not apply to a single argument, which they leave unchanged. */
  private static final Set<String> ASSOCIATIVE = Set.of("xor", "+", "*", "concat");

  /** The names from before SMT-LIB 2.7. */
  private static final Map<String, String> OLDER_SPELLINGS =
      Map.of("ubv_to_int", "bv2nat", "int_to_bv", "int2bv");

  private static final Set<String> FUNCTIONS =
      words(
          "_ as par const ^ exp sqrt sin cos tan csc sec cot arcsin arccos arctan arccsc arcsec arccot"
              + " real.pi int.pow2 bag tuple eqrange sep pto wand bvredor bvredand fp RNE RNA RTP RTN"
              + " RTZ roundNearestTiesToEven roundNearestTiesToAway roundTowardPositive"
              + " roundTowardNegative roundTowardZero");

  /** What the names of whole families of functions have before their first dot. */
  private static final Set<String> FAMILIES = words("str re seq set bag rel table tuple sep fp ff");

  private static final Set<String> SORTS =
      words(
          "_ as par BitVec bv String StringSequence Unicode RegLan RegEx Seq Set Bag Tuple Relation Table"
              + " FloatingPoint RoundingMode Float16 Float32 Float64 Float128");

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  /** Whether another solver refuses to declare a function of this name. */
  static boolean isReservedFunction(String name) {
    int dot = name.indexOf('.');
    return FUNCTIONS.contains(name)
        || startsBadly(name)
        || (dot > 0 && FAMILIES.contains(name.substring(0, dot)) && !name.contains("!"));
  }

  /** Whether another solver refuses to declare a sort of this name. */
  static boolean isReservedSort(String name) {
    return SORTS.contains(name) || startsBadly(name);
  }

  /**
   * Whether no suffix can mend a name: the standard keeps it for a solver's own use, or Z3 reads
   * its start as a negative number.
   */
  static boolean startsBadly(String name) {
    return name.startsWith("@")
        || name.startsWith(".")
        || (name.length() > 1 && name.charAt(0) == '-' && Character.isDigit(name.charAt(1)));
  }

  @Override
  protected Term leave(Term original) {
    Term term = super.leave(original);
    Symbol symbol = term.symbol();
    if (term.arity() != 1 || symbol instanceof FunctionSymbol || symbol.declaration().isPresent()) {
      return term;
    }
    Term argument = term.argument(0);
    if (symbol instanceof Divisible divisible) {
      return Terms.eq(Terms.mod(argument, Terms.integer(divisible.divisor())), Terms.integer(0));
    }
    String older = OLDER_SPELLINGS.get(symbol.spelling());
    if (older != null) {
      return Terms.apply(
          new RenamedSymbol(symbol, older, symbol.indices(), false, term.sort()), argument);
    }
    return ASSOCIATIVE.contains(symbol.spelling()) && argument.sort().equals(term.sort())
        ? argument
        : term;
  }
}
