package dev.entente.solver.cubes;

import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.solver.clausifying.PublicFormulas;
import java.util.Arrays;

/**
 * Chooses the atom on which the {@link Splitter} splits a problem in two: the atom that is most
 * active in conflicts. It receives the engine's learned clauses to find that out. As in Chaff
 * (Moskewicz et al.), a literal's activity is the number of learned clauses that hold it, and older
 * clauses count for less. As in look-ahead solvers, an atom's rank is the product of its two
 * literals' activities: an atom that matters with either sign makes both halves of a problem
 * easier.
 */
final class AtomActivity {
  private static final double DECAY = 0.7;

  /** Keeps an atom that occurs with one sign only from ranking with those that never occur. */
  private static final double BASE_ACTIVITY = 0.01;

  private final PublicFormulas formulas;

  /** By literal. */
  private double[] activities = {};

  private long clauses;

  AtomActivity(PublicFormulas formulas) {
    this.formulas = formulas;
  }

  /** Counts a learned clause. */
  void note(IntList clause) {
    clauses++;
    for (int i = 0; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (literal >= activities.length) {
        activities = Arrays.copyOf(activities, 2 * literal + 2);
      }
      activities[literal]++;
    }
  }

  /** How many clauses have been learned. */
  long clauses() {
    return clauses;
  }

  /** Makes the clauses so far count for less than later ones. */
  void decay() {
    for (int literal = 0; literal < activities.length; literal++) {
      activities[literal] *= DECAY;
    }
  }

  /**
   * The positive literal of the most active public atom that is not in a cube, or {@link
   * Literals#NONE} if no such atom has been in a conflict. A Boolean constant counts as an atom.
   */
  int mostActive(IntList cube) {
    int best = Literals.NONE;
    double bestRank = BASE_ACTIVITY * BASE_ACTIVITY;
    for (int variable = 0; 2 * variable < activities.length; variable++) {
      int positive = Literals.positive(variable);
      int negative = Literals.negate(positive);
      double rank = (activities[positive] + BASE_ACTIVITY) * (activities[negative] + BASE_ACTIVITY);
      if (rank > bestRank
          && !cube.contains(positive)
          && !cube.contains(negative)
          && isPublicAtom(positive)) {
        best = positive;
        bestRank = rank;
      }
    }
    return best;
  }

  private boolean isPublicAtom(int positive) {
    Term formula = formulas.formula(positive);
    return formula != null && !Atoms.isConnective(formula);
  }
}
