package dev.entente.theory.bv.terms;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.theory.bv.rewriting.Rewriting;
import java.util.List;
import java.util.Optional;

/** The symbols of bit-vectors that have no indices. {@link Semantics} says what they mean. */
public enum Operator implements Symbol {
  CONCAT("concat"),
  NOT("bvnot"),
  AND("bvand"),
  OR("bvor"),
  XOR("bvxor"),
  NAND("bvnand"),
  NOR("bvnor"),
  XNOR("bvxnor"),
  COMP("bvcomp"),
  NEG("bvneg"),
  ADD("bvadd"),
  SUB("bvsub"),
  MUL("bvmul"),
  UDIV("bvudiv"),
  UREM("bvurem"),
  SDIV("bvsdiv"),
  SREM("bvsrem"),
  SMOD("bvsmod"),
  SHL("bvshl"),
  LSHR("bvlshr"),
  ASHR("bvashr"),
  ULT("bvult"),
  ULE("bvule"),
  UGT("bvugt"),
  UGE("bvuge"),
  SLT("bvslt"),
  SLE("bvsle"),
  SGT("bvsgt"),
  SGE("bvsge"),
  NEGO("bvnego"),
  UADDO("bvuaddo"),
  SADDO("bvsaddo"),
  USUBO("bvusubo"),
  SSUBO("bvssubo"),
  UMULO("bvumulo"),
  SMULO("bvsmulo"),
  SDIVO("bvsdivo"),
  UBV_TO_INT("ubv_to_int"),
  SBV_TO_INT("sbv_to_int"),
  /** An older name of {@link #UBV_TO_INT}. */
  BV2NAT("bv2nat"),
  /** Z3's name for {@link #UBV_TO_INT}. */
  BV2INT("bv2int"),
  /**
   * What rewriting makes of an {@code ite} between words. Core's {@code ite} would be a variable
   * that two equalities define, while this symbol costs one gate for each bit.
   */
  CHOICE("ite"),
  /**
   * An equality between words as the condition of a {@link #CHOICE}, where it need not be an atom.
   */
  EQUAL("=");

  private final String spelling;

  Operator(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Signature signature() {
    return BitVectorSignature.INSTANCE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return Ranks.of(this, given);
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Semantics.evaluate(this, values);
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    return rewriter.simplifies() ? Rewriting.simplify(application, rewriter) : application;
  }

  @Override
  public boolean isDefined() {
    return this == UBV_TO_INT || this == SBV_TO_INT || this == BV2NAT || this == BV2INT;
  }

  @Override
  public Optional<Term> definition(Term application) {
    return isDefined()
        ? Optional.of(
            Conversions.numberOf(application.argument(0), this == SBV_TO_INT, application))
        : Optional.empty();
  }
}
