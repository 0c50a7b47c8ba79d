import static dev.entente.theory.bv.BitVectors.*;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;

/** Does the midpoint of a binary search over ints always lie between its bounds? */
public class BinarySearch {
  static final Term LOW = Terms.constant("low", sort(32));
  static final Term HIGH = Terms.constant("high", sort(32));

  public static void main(String[] arguments) {
    Solver solver = SolverFactory.discover().newSolver();
    solver.add(signedLe(value(0, 32), LOW)).add(signedLe(LOW, HIGH));
    examine(solver, "(low + high) / 2", signedDivide(add(LOW, HIGH), value(2, 32)));
    examine(solver, "(low + high) >>> 1", unsignedShiftRight(add(LOW, HIGH), value(1, 32)));
  }

  static void examine(Solver solver, String code, Term middle) {
    Answer escapes = solver.check(Terms.or(signedLt(middle, LOW), signedLt(HIGH, middle)));
    if (escapes == Answer.SAT) {
      int low = (int) signedLongValue(solver.model().evaluate(LOW));
      int high = (int) signedLongValue(solver.model().evaluate(HIGH));
      long wrong = signedLongValue(solver.model().evaluate(middle));
      System.out.println(code + " is " + wrong + " for low = " + low + ", high = " + high);
    } else {
      System.out.println(
          code + (escapes == Answer.UNSAT ? " is always in range" : " is undecided"));
    }
  }
}
