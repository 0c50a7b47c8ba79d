package dev.entente.dpll.techniques;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.theory.TheorySolver;
import dev.entente.dpll.assignment.Trail;
import java.util.BitSet;

/**
 * Dropping pure atoms: withholds from the theory solver each literal that occurs in no clause. If
 * an atom occurs only positively, making it true falsifies no clause. So when the search makes the
 * atom false, the theory is free to disagree, and need not be told.
 *
 * <p>An atom can stop being pure, when a later clause, assumption or lemma uses its other sign. The
 * search then goes back to level 0, and the solver is given the dropped literals that now occur.
 */
final class PureAtoms {
  private final Trail trail;
  private final Counter count;
  private final BitSet occurring = new BitSet();

  /** The literals that were dropped at the solver's open levels, in order. */
  private final IntList droppedLiterals = new IntList();

  private final LevelStack levels = new LevelStack();

  /** Those of them that the solver has not been given since. */
  private final BitSet withheld = new BitSet();

  private boolean droppedImpureLiteral;

  PureAtoms(Trail trail, Environment environment) {
    this.trail = trail;
    count = environment.counter("dpll.dropped_literals");
  }

  /** Says that the solver must be given these literals whenever they are true. */
  void noteOccurrences(int... literals) {
    for (int literal : literals) {
      occurring.set(literal);
      droppedImpureLiteral |= withheld.get(literal);
    }
  }

  /** The solver behind a filter that drops pure literals, except those that it has propagated. */
  TheorySolver filter(TheorySolver solver) {
    return new ForwardingSolver() {
      @Override
      protected TheorySolver delegate() {
        return solver;
      }

      @Override
      public void assume(int literal) {
        if (occurring.get(literal) || trail.reasonOf(literal) == Trail.THEORY) {
          solver.assume(literal);
        } else {
          count.increment();
          droppedLiterals.add(literal);
          withheld.set(literal);
        }
      }

      @Override
      public void pushLevel() {
        levels.push(droppedLiterals.size());
        solver.pushLevel();
      }

      @Override
      public void backtrackTo(int level) {
        solver.backtrackTo(level);
        for (int kept = levels.popTo(level); droppedLiterals.size() > kept; ) {
          withheld.clear(droppedLiterals.pop());
        }
      }
    };
  }

  /** Whether a literal has come to occur while it was withheld. */
  boolean hasDroppedImpureLiteral() {
    return droppedImpureLiteral;
  }

  /** At level 0, where they will not be undone: has the solver assume such literals. */
  void assumeImpureLiterals(TheorySolver solver) {
    droppedImpureLiteral = false;
    for (int i = 0; i < droppedLiterals.size(); i++) {
      int literal = droppedLiterals.get(i);
      if (occurring.get(literal) && withheld.get(literal)) {
        withheld.clear(literal);
        solver.assume(literal);
      }
    }
  }
}
