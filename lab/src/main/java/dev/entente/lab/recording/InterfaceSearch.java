package dev.entente.lab.recording;

import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener.Inference;
import dev.entente.api.theory.CombinationListener.Step;
import java.util.List;
import java.util.Optional;

/**
 * The record of one search over interface equalities, which are the equalities between terms that
 * theories share. A search starts from an assignment μ of truth values to the input's atoms.
 *
 * @param assignment the literals of μ
 * @param interfaceVariables the terms that several theories see
 * @param events the deductions and the ends of branches, in order
 */
public record InterfaceSearch(
    List<Term> assignment, List<Term> interfaceVariables, List<Event> events) {
  /** What can happen on a branch. */
  public enum Kind {
    /** A theory deduces an interface equality, or a disjunction of them. */
    DEDUCED,
    /** The branch ends in a theory's conflict. */
    REFUTED,
    /** The branch ends in a false clause. */
    REFUTED_BY_CLAUSE,
    /** The branch ends with the theories agreeing on every interface equality. */
    SATISFIED
  }

  /**
   * One thing that happened.
   *
   * @param kind what it was
   * @param path the literals that had been added to μ
   * @param inference the deduction or conflict, if a theory had a part in it
   */
  public record Event(Kind kind, List<Step> path, Optional<Inference> inference) {}

  /** The disjuncts of each deduction, in order. */
  public List<List<Term>> deductions() {
    return events.stream()
        .filter(event -> event.kind() == Kind.DEDUCED)
        .map(event -> event.inference().orElseThrow().disjuncts())
        .toList();
  }
}
