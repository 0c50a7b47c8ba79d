package dev.entente.javasmt;

import com.google.common.base.Splitter;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sosy_lab.java_smt.api.FunctionDeclarationKind;

/**
 * What one of JavaSMT's function declarations stands for.
 *
 * @param symbol the symbol to apply
 * @param result the declared sort of an application, which stays Real if the arguments become Int
 */
record Operation(Symbol symbol, Sort result) {
  /** The symbols of bit-vectors are not exported, so all are told by their SMT-LIB spellings. */
  private static final Map<String, FunctionDeclarationKind> KINDS = kinds();

  private static Map<String, FunctionDeclarationKind> kinds() {
    Map<String, FunctionDeclarationKind> kinds = new HashMap<>();
    String table =
        """
        and AND, or OR, not NOT, xor XOR, => IMPLIES, ite ITE, = EQ, distinct DISTINCT,
        select SELECT, store STORE, const CONST,
        + ADD, - SUB, * MUL, / DIV, div DIV, mod MODULO, to_int FLOOR, to_real TO_REAL,
        < LT, <= LTE, > GT, >= GTE,
        extract BV_EXTRACT, concat BV_CONCAT, sign_extend BV_SIGN_EXTENSION, zero_extend BV_ZERO_EXTENSION,
        bvnot BV_NOT, bvand BV_AND, bvor BV_OR, bvxor BV_XOR, bvshl BV_SHL, bvlshr BV_LSHR, bvashr BV_ASHR,
        bvneg BV_NEG, bvadd BV_ADD, bvsub BV_SUB, bvmul BV_MUL,
        bvudiv BV_UDIV, bvurem BV_UREM, bvsdiv BV_SDIV, bvsrem BV_SREM, bvsmod BV_SMOD,
        bvult BV_ULT, bvule BV_ULE, bvugt BV_UGT, bvuge BV_UGE,
        bvslt BV_SLT, bvsle BV_SLE, bvsgt BV_SGT, bvsge BV_SGE\
        """;
    Splitter.on(Pattern.compile(",\\s"))
        .withKeyValueSeparator(' ')
        .split(table)
        .forEach((spelling, kind) -> kinds.put(spelling, FunctionDeclarationKind.valueOf(kind)));
    return kinds;
  }

  /** The operation at the top of a term. */
  static Operation of(Term term) {
    return new Operation(term.symbol(), term.sort());
  }

  /** How JavaSMT's visitors know the operation at the top of an application. */
  static FunctionDeclarationKind kindOf(Term application) {
    if (application.symbol() instanceof FunctionSymbol) {
      return FunctionDeclarationKind.UF;
    }
    if (application.is(Core.EQ) && application.argument(0).sort().isBool()) {
      return FunctionDeclarationKind.IFF;
    }
    if (application.is(Arithmetic.SUBTRACT) && application.arity() == 1) {
      return FunctionDeclarationKind.UMINUS;
    }
    return KINDS.getOrDefault(application.symbol().spelling(), FunctionDeclarationKind.OTHER);
  }

  Term apply(List<Term> arguments) {
    Term term = Refusals.translating(() -> Terms.apply(symbol, arguments));
    return result.isReal() ? Terms.toReal(term) : term;
  }
}
