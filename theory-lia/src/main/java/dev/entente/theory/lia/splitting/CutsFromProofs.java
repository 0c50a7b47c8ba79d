package dev.entente.theory.lia.splitting;

import dev.entente.api.Counter;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.lia.equations.Lattice;
import dev.entente.theory.lia.equations.SparseVector;
import dev.entente.theory.lia.relaxation.Relaxation;
import dev.entente.theory.lia.relaxation.WorkBudget;
import dev.entente.theory.lra.simplex.Bound;
import dev.entente.theory.lra.simplex.Inequalities;
import dev.entente.theory.lra.simplex.Variable;
import dev.entente.theory.lra.simplex.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits on a sum of unknowns, where branching splits on a single unknown (Dillig, Dillig and
 * Aiken, "Cuts from Proofs").
 *
 * <p>Take {@code 3x - 3y >= z} with {@code z >= 1}, and a solution in which both are
 * <em>tight</em>: they hold as equations. All such points have {@code x - y = 1/3}, so none is
 * integral, but branching on x or y would move from one to the next for ever. The split into {@code
 * x - y <= 0} and {@code x - y >= 1} removes them all at once. The sum to split on is one that the
 * tight constraints force to a fractional value; their {@link Lattice} finds it. It is the "proof"
 * of the paper's title: a proof that those equations have no integer solution. Usually the
 * constraints exclude one side of the split, as they do here, and then the other side is a cut.
 *
 * <p>Each cut adds a row to the tableau, and long cuts slow every pivot. So a cut of any length is
 * accepted only in a <em>cutting round</em>, which is at most every eighth round. A round is one
 * pass of the integer solver through its techniques. Other rounds accept only a short cut whose
 * coefficients are smaller than those of the constraints that it comes from.
 */
public final class CutsFromProofs {
  /** At most one round in this many is a cutting round. */
  private static final int PERIOD = 8;

  /** The most unknowns in a cut outside a cutting round. */
  private static final int MAX_SHORT_CUT = 4;

  private static final int PERCENT_OF_WORK = 20;
  private static final int PERCENT_FOR_SHORT_CUTS = 5;

  private final TheoryContext context;
  private final Relaxation relaxation;
  private final WorkBudget anyCutBudget;
  private final WorkBudget shortCutBudget;
  private final Counter cuts;
  private final Set<LinearForm> earlierCuts = new HashSet<>();
  private long roundsSinceCutting;
  private int measuredVariables;
  private Rational largestInputCoefficient = Rational.ONE;

  /** Works on the given relaxation. */
  public CutsFromProofs(TheoryContext context, Relaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.anyCutBudget = new WorkBudget(context, PERCENT_OF_WORK);
    this.shortCutBudget = new WorkBudget(context, PERCENT_FOR_SHORT_CUTS);
    this.cuts = context.counter("lia.cuts");
  }

  /** Counts a round of the search, and tells whether it is a cutting round. */
  public boolean startRound() {
    boolean cuttingRound = ++roundsSinceCutting >= PERIOD && anyCutBudget.tryStart();
    roundsSinceCutting = cuttingRound ? 0 : roundsSinceCutting;
    return cuttingRound;
  }

  /** Splits if a proof is found that this round accepts, and tells whether it did. */
  public boolean split(boolean cuttingRound) {
    WorkBudget budget = cuttingRound ? anyCutBudget : shortCutBudget;
    if (!budget.tryStart()) {
      return false;
    }
    boolean found = findProof(cuttingRound, budget);
    budget.finish(found && !cuttingRound);
    return found;
  }

  private boolean findProof(boolean cuttingRound, WorkBudget budget) {
    List<Bound> tight = tightBounds(cuttingRound ? Integer.MAX_VALUE : 2 * MAX_SHORT_CUT);
    Lattice lattice = new Lattice(relaxation, budget);
    for (Bound bound : tight) {
      lattice.track(bound.variable());
    }
    for (int i = 0; i < tight.size() && !budget.isExhausted(); i++) {
      int parameter = lattice.addEquation(tight.get(i).variable(), !tight.get(i).isUpper());
      if (lattice.isFractional(parameter)) {
        LinearForm sum = lattice.asSum(parameter);
        Map<Variable, Rational> proof = lattice.inTermsOfEquations(SparseVector.unit(parameter));
        boolean accepted =
            cuttingRound || (sum.size() <= MAX_SHORT_CUT && isSimpler(sum, proof.keySet()));
        if (accepted) {
          split(sum, lattice.valueOf(parameter).ceiling(), proof);
        }
        return accepted;
      }
    }
    return false;
  }

  /** The tight bounds: equations first, then the simplest. A proof uses those that come early. */
  private List<Bound> tightBounds(int maxLength) {
    Rational limit = coefficientLimit();
    List<Bound> equations = new ArrayList<>();
    List<Bound> onUnknowns = new ArrayList<>();
    List<Bound> sums = new ArrayList<>();
    List<Bound> fromCuts = new ArrayList<>();
    for (Variable variable : relaxation.bounded()) {
      LinearForm form = variable.form();
      Bound bound = form.size() <= maxLength ? relaxation.tightBound(variable) : null;
      if (bound == null) {
        continue;
      }
      if (variable.isFixed() || variable.isUnknown()) {
        (variable.isFixed() ? equations : onUnknowns).add(bound);
      } else if (!earlierCuts.contains(form)) {
        sums.add(bound);
      } else if (largestCoefficient(form).compareTo(limit) <= 0) {
        fromCuts.add(bound);
      }
    }
    equations.addAll(onUnknowns);
    equations.addAll(sums);
    equations.addAll(fromCuts);
    return equations;
  }

  /**
   * A cut with a larger coefficient than this is not used in proofs, or coefficients would explode.
   */
  private Rational coefficientLimit() {
    Variables variables = relaxation.simplex().variables();
    for (; measuredVariables < variables.size(); measuredVariables++) {
      LinearForm form = variables.get(measuredVariables).form();
      Rational size = earlierCuts.contains(form) ? Rational.ZERO : largestCoefficient(form);
      largestInputCoefficient =
          size.compareTo(largestInputCoefficient) > 0 ? size : largestInputCoefficient;
    }
    return largestInputCoefficient.multiply(Rational.of(variables.unknowns().size()));
  }

  private static Rational largestCoefficient(LinearForm form) {
    Rational largest = Rational.ZERO;
    for (int i = 0; i < form.size(); i++) {
      Rational size = form.coefficient(i).abs();
      largest = size.compareTo(largest) > 0 ? size : largest;
    }
    return largest;
  }

  private static boolean isSimpler(LinearForm sum, Set<Variable> premises) {
    Rational size = largestCoefficient(sum);
    for (Variable premise : premises) {
      if (size.compareTo(largestCoefficient(premise.form())) < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Splits on {@code sum >= ceiling}. The sum is a combination of tight variables. If their bounds
   * keep it from decreasing, they imply the inequality, which is then a cut, and is given as a
   * lemma.
   */
  private void split(LinearForm sum, Rational ceiling, Map<Variable, Rational> multiples) {
    earlierCuts.add(sum.times(sum.content().inverse()));
    cuts.increment();
    int above = Inequalities.atLeast(context, sum, ceiling);
    IntList reasons = new IntList();
    for (Map.Entry<Variable, Rational> multiple : multiples.entrySet()) {
      Variable variable = multiple.getKey();
      Bound bound = variable.bound(multiple.getValue().signum() < 0);
      if (bound == null || bound.value().compareTo(relaxation.valueOf(variable)) != 0) {
        context.suggest(above);
        return;
      }
      reasons.add(bound.literal());
    }
    relaxation.lemma(reasons, above);
  }
}
