package dev.entente.api.kit;

import dev.entente.api.term.Term;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The base of a preprocessor that solves single formulas for constants, and substitutes the
 * solutions. Substituting can make further formulas solvable, so it works in rounds, for as long as
 * they eliminate enough constants.
 */
public abstract class EliminatingPreprocessor implements Preprocessor {
  private static final int MAX_ROUNDS = 5;

  /** A round costs a pass over the goal, so it must eliminate one constant per so many formulas. */
  private static final int FORMULAS_PER_ELIMINATION = 20;

  /** A preprocessor has no state. */
  protected EliminatingPreprocessor() {}

  /**
   * If a formula of the goal forces a constant to equal a term, adds that to the definitions of
   * this round. Define only the constants that {@link #canDefine} allows.
   */
  protected abstract void solve(Term formula, Goal goal, Map<Term, Term> definitions);

  /** Whether a term is a constant that may be eliminated, and has no definition in this round. */
  protected static boolean canDefine(Term term, Goal goal, Map<Term, Term> definitions) {
    return term.isConstant() && !definitions.containsKey(term) && goal.canEliminate(term);
  }

  @Override
  public final Strength strength() {
    return Strength.ELIMINATION;
  }

  @Override
  public final void run(Goal goal) {
    for (int round = 0; round < MAX_ROUNDS && !goal.shouldStop(); round++) {
      Map<Term, Term> definitions = new LinkedHashMap<>();
      List<Term> formulas = goal.formulas();
      for (Term formula : formulas) {
        Watchdog.poll();
        solve(formula, goal, definitions);
      }
      boolean pays = definitions.size() > formulas.size() / FORMULAS_PER_ELIMINATION;
      if ((round > 0 && !pays) || goal.eliminate(definitions) == 0) {
        return;
      }
    }
  }
}
