package dev.entente.api.theory;

import dev.entente.api.term.Term;
import java.util.List;
import java.util.Map;

/**
 * Observes how a combination searches over interface equalities, for example to draw the search
 * tree or count its branches. There is one such search for each truth assignment to the input's
 * atoms, which is called μ. Attach the listener to a solver as a {@link
 * dev.entente.api.Environment#hook hook}.
 *
 * <p>A literal is an atom or its {@code not}. Each event comes with its <em>path</em>: the literals
 * of interface equalities that the search has added to μ, oldest first. The paths make the search
 * tree.
 */
public interface CombinationListener {
  /**
   * One literal of a path.
   *
   * @param literal an interface equality or its negation
   * @param chosen whether the search chose it, as a decision or a case, rather than was forced to
   *     it
   */
  record Step(Term literal, boolean chosen) {}

  /**
   * In one theory, the premises entail the disjunction. Without disjuncts, they are a conflict set.
   *
   * @param theory the theory's name
   * @param premises literals of μ and of the path
   * @param disjuncts interface equalities
   */
  record Inference(String theory, List<Term> premises, List<Term> disjuncts) {
    /** Copies the lists. */
    public Inference {
      premises = List.copyOf(premises);
      disjuncts = List.copyOf(disjuncts);
    }
  }

  /** The search under an assignment begins. */
  default void assignmentStarted(List<Term> assignment, List<Term> interfaceVariables) {}

  /** A theory has deduced an interface equality, or a disjunction of them. */
  default void deduced(List<Step> path, Inference deduction) {}

  /** A branch ends in a theory's conflict. */
  default void refuted(List<Step> path, Inference conflict) {}

  /** A branch ends because a clause that was learned earlier is false. */
  default void refutedByClause(List<Step> path) {}

  /** A branch ends with all theories consistent and agreed. */
  default void satisfied(List<Step> path) {}

  /**
   * The search under the assignment is over.
   *
   * @param counts its share of the combination's statistics, under the same names
   */
  default void assignmentFinished(Map<String, Long> counts) {}
}
