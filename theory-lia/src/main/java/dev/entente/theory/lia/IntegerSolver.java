package dev.entente.theory.lia;

import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lia.equations.DiophantineEquations;
import dev.entente.theory.lia.equations.GcdTest;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lia.rounding.CubeTest;
import dev.entente.theory.lia.rounding.FaceRounding;
import dev.entente.theory.lia.rounding.Patching;
import dev.entente.theory.lia.search.LatticeSearch;
import dev.entente.theory.lia.splitting.Branching;
import dev.entente.theory.lia.splitting.CutsFromProofs;
import dev.entente.theory.lia.splitting.DigitBounds;
import dev.entente.theory.lra.simplex.LinearSolver;

/**
 * The theory solver for integer and mixed arithmetic. The simplex first solves the {@link
 * Relaxation}, in which integers may take fractional values. If some do, {@link #searchForIntegers}
 * tries a list of techniques, the cheapest first. Some refute the bounds, some find an integer
 * solution nearby, and the last resort is to split the problem on a new atom, by a cut or a branch.
 * One such pass through the list is a <em>round</em>.
 *
 * <p>Each technique is a class of its own, and each expensive technique has a {@link WorkBudget}. A
 * new technique, such as another kind of cut, is one more step in {@link #searchForIntegers}.
 */
final class IntegerSolver extends LinearSolver {
  private final Relaxation relaxation;
  private final DigitBounds digitBounds;
  private final GcdTest gcdTest;
  private final Patching patching;
  private final DiophantineEquations equations;
  private final CubeTest cubeTest;
  private final LatticeSearch latticeSearch;
  private final CutsFromProofs cuts;
  private final FaceRounding faceRounding;
  private final Branching branching;
  private final boolean onlySplits;

  IntegerSolver(TheoryContext context) {
    super(context);
    relaxation = new Relaxation(context, simplex());
    digitBounds = new DigitBounds(context, relaxation);
    gcdTest = new GcdTest(context, relaxation);
    patching = new Patching(context, relaxation);
    equations = new DiophantineEquations(context, relaxation);
    cubeTest = new CubeTest(context, relaxation);
    latticeSearch = new LatticeSearch(context, relaxation);
    cuts = new CutsFromProofs(context, relaxation);
    faceRounding = new FaceRounding(context, relaxation);
    branching = new Branching(context, relaxation);
    onlySplits = context.options().get(LiaTheory.ONLY_SPLITS);
  }

  @Override
  protected Verdict searchForIntegers() {
    if (relaxation.isIntegral()) {
      return Verdict.CONSISTENT;
    }
    if (onlySplits) {
      return cutOrBranch();
    }
    if (digitBounds.boundNewDigits()) {
      return Verdict.LEMMAS;
    }
    // A cutting round moves the solution to a vertex, and skips patching, which would move it away.
    boolean cuttingRound = cuts.startRound();
    Verdict verdict = relaxation.roundNonBasics(cuttingRound);
    if (verdict != Verdict.CONSISTENT || relaxation.isIntegral()) {
      return verdict;
    }
    if (gcdTest.refutesARow()) {
      return Verdict.CONFLICT;
    }
    if (!cuttingRound && patching.roundsTheSolution()) {
      return Verdict.CONSISTENT;
    }
    verdict = equations.refuteOrTighten();
    if (verdict != Verdict.CONSISTENT) {
      return verdict;
    }
    if (cubeTest.findsAPoint()) {
      return Verdict.CONSISTENT;
    }
    verdict = latticeSearch.decide();
    if (verdict != Verdict.GAVE_UP) {
      return verdict;
    }
    if (cuts.split(cuttingRound)) {
      return Verdict.LEMMAS;
    }
    if (cuttingRound && faceRounding.findsAPoint()) {
      return Verdict.CONSISTENT;
    }
    branching.split();
    return Verdict.LEMMAS;
  }

  /** A round whose only lemma, if any, is a sum of inequalities that is rounded once. */
  private Verdict cutOrBranch() {
    Verdict verdict = relaxation.roundNonBasics(true);
    if (verdict != Verdict.CONSISTENT || relaxation.isIntegral()) {
      return verdict;
    }
    if (!cuts.split(true)) {
      branching.split();
    }
    return Verdict.LEMMAS;
  }
}
