package dev.entente.api.term;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * The symbols of SMT-LIB's theory Core.
 *
 * <p>A {@link Rewriter} leaves only {@code true}, {@code false}, {@code not}, {@code and}, {@code
 * or}, {@code ite} and binary {@code =}.
 */
public enum Core implements Symbol {
  /** Truth. */
  TRUE("true"),
  /** Falsehood. */
  FALSE("false"),
  /** Negation. */
  NOT("not"),
  /** Conjunction of any number of formulas. */
  AND("and"),
  /** Disjunction of any number of formulas. */
  OR("or"),
  /** Parity of one or more formulas. */
  XOR("xor"),
  /** Implication, grouped to the right. */
  IMPLIES("=>"),
  /** Equality of two or more terms. */
  EQ("="),
  /** Pairwise difference of two or more terms. */
  DISTINCT("distinct"),
  /** If-then-else. To a theory, an {@code ite} term is a variable. */
  ITE("ite");

  private final String spelling;

  Core(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public boolean isValue() {
    return this == TRUE || this == FALSE;
  }

  @Override
  public Signature signature() {
    return Signatures.CORE;
  }

  @Override
  public Rank rank(List<Sort> given) {
    return switch (this) {
      case TRUE, FALSE -> Rank.uniform(0, Sort.BOOL, Sort.BOOL);
      case NOT -> Rank.uniform(1, Sort.BOOL, Sort.BOOL);
      case AND, OR -> Rank.uniform(given.size(), Sort.BOOL, Sort.BOOL);
      case XOR -> Rank.variadic(this, 1, given, Sort.BOOL, Sort.BOOL);
      case IMPLIES -> Rank.variadic(this, 2, given, Sort.BOOL, Sort.BOOL);
      case EQ, DISTINCT -> Rank.variadic(this, 2, given, Rank.common(given), Sort.BOOL);
      case ITE -> {
        Sort branch = Rank.common(given.subList(Math.min(1, given.size()), given.size()));
        yield new Rank(List.of(Sort.BOOL, branch, branch), branch);
      }
    };
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    int last = values.size() - 1;
    return switch (this) {
      case TRUE -> Terms.TRUE;
      case FALSE -> Terms.FALSE;
      case NOT -> Terms.bool(values.get(0).isFalse());
      case AND -> Terms.bool(!values.contains(Terms.FALSE));
      case OR -> Terms.bool(values.contains(Terms.TRUE));
      case XOR -> Terms.bool(Collections.frequency(values, Terms.TRUE) % 2 == 1);
      case IMPLIES ->
          Terms.bool(values.subList(0, last).contains(Terms.FALSE) || values.get(last).isTrue());
      case EQ -> Terms.bool(Collections.frequency(values, values.get(0)) == values.size());
      case DISTINCT -> Terms.bool(new HashSet<>(values).size() == values.size());
      case ITE -> values.get(values.get(0).isTrue() ? 1 : 2);
    };
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    return CoreRewriting.rewrite(this, application, rewriter);
  }

  @Override
  public boolean isDefined() {
    return this == ITE;
  }

  @Override
  public Optional<Term> definition(Term application) {
    if (this != ITE) {
      return Optional.empty();
    }
    Term then = Terms.eq(application, application.argument(1));
    Term otherwise = Terms.eq(application, application.argument(2));
    return Optional.of(Terms.ite(application.argument(0), then, otherwise));
  }
}
