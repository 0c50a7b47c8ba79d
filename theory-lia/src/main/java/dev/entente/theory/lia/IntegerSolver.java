package dev.entente.theory.lia;

import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.lra.simplex.LinearSolver;

/**
 * Takes the simplex from a rational solution to an integer one. Bounds on integers are already
 * rounded when their atoms are registered. The techniques here run from cheap to dear: some refute
 * the bounds, some find a solution nearby, and the last two split the problem by a new atom.
 */
final class IntegerSolver extends LinearSolver {
  private final Relaxation relaxation;
  private final GcdTest gcdTest;
  private final Patching patching;
  private final DiophantineEquations equations;
  private final CubeTest cubeTest;
  private final CutsFromProofs cuts;
  private final FaceRounding faceRounding;
  private final Branching branching;

  IntegerSolver(TheoryContext context) {
    super(context);
    relaxation = new Relaxation(context, simplex());
    gcdTest = new GcdTest(context, relaxation);
    patching = new Patching(context, relaxation);
    equations = new DiophantineEquations(context, relaxation);
    cubeTest = new CubeTest(context, relaxation);
    cuts = new CutsFromProofs(context, relaxation);
    faceRounding = new FaceRounding(context, relaxation);
    branching = new Branching(context, relaxation);
  }

  @Override
  protected Verdict searchForIntegers() {
    if (relaxation.isIntegral()) {
      return Verdict.CONSISTENT;
    }
    // A cut needs a vertex, which patching would leave.
    boolean cutting = cuts.takeTurn();
    Verdict verdict = relaxation.settleNonBasics(cutting);
    if (verdict != Verdict.CONSISTENT || relaxation.isIntegral()) {
      return verdict;
    }
    if (gcdTest.refutesARow()) {
      return Verdict.CONFLICT;
    }
    if (!cutting && patching.roundsTheSolution()) {
      return Verdict.CONSISTENT;
    }
    verdict = equations.refuteOrTighten();
    if (verdict != Verdict.CONSISTENT || cubeTest.findsAPoint()) {
      return verdict;
    }
    if (cuts.split(cutting)) {
      return Verdict.LEMMAS;
    }
    if (cutting && faceRounding.findsAPoint()) {
      return Verdict.CONSISTENT;
    }
    branching.split();
    return Verdict.LEMMAS;
  }
}
