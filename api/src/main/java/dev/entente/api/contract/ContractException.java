package dev.entente.api.contract;

import dev.entente.api.EntenteException;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * A theory has broken its contract. The message names the theory, the rule that it broke and the
 * literals involved.
 */
public final class ContractException extends EntenteException {
  private static final long serialVersionUID = 1;

  private final String theory;
  private final ContractClause clause;
  private final transient List<Term> literals;

  /**
   * For code that checks a theory, as a {@link dev.entente.api.theory.ChainFactory#checkedChain
   * checked chain} does.
   *
   * @param fault what went wrong, in words that the literals can follow
   */
  public ContractException(
      String theory, ContractClause clause, String fault, List<Term> literals) {
    super(
        "the theory "
            + theory
            + " breaks the contract on "
            + clause
            + ": "
            + fault
            + (literals.isEmpty() ? "" : ": " + literals));
    this.theory = theory;
    this.clause = clause;
    this.literals = List.copyOf(literals);
  }

  /** The name of the theory. */
  public String theory() {
    return theory;
  }

  /** The clause that it broke. */
  public ContractClause clause() {
    return clause;
  }

  /** The literals that show it, as atoms and negated atoms. */
  public List<Term> literals() {
    return literals;
  }
}
