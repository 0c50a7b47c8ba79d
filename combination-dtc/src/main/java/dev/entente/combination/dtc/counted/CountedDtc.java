package dev.entente.combination.dtc.counted;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CombinationListener;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.counting.BranchCounter;
import dev.entente.combination.common.counting.InputTracking;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The base class of the two textbook forms of Delayed Theory Combination, {@link BasicDtc} and
 * {@link Strategy1Solver}. It counts their branches as Bruttomesso et al. do, so that they can be
 * compared with Nelson-Oppen. The member theories make their own case splits internally, so the
 * engine splits only on the input's atoms and on the interface equalities that DTC adds. This class
 * tells those two kinds of atom apart.
 *
 * <p>Branches are counted for each truth assignment to the input's atoms, which the paper calls μ.
 * The search under μ begins when every atom of the input has a value, and lasts until a backjump
 * takes a value away. Every conflict in between ends a branch, whether a theory or a false clause
 * causes it. To be told of false clauses, this solver is also the engine's {@link SearchPolicy}.
 */
abstract class CountedDtc extends CombinedSolver implements SearchPolicy {
  final TheoryContext context;
  final BranchCounter branchCounter;

  /** The variables of the interface equalities that are no atoms of the input. */
  final BitSet added = new BitSet();

  private final BitSet registered = new BitSet();
  private final BitSet requested = new BitSet();
  private final IntList inputs = new IntList();
  private final IntList assignment = new IntList();

  private final BitSet decided = new BitSet();
  private final LevelStack levels = new LevelStack();

  /** How many interface variables have their equalities with all the earlier ones. */
  private int paired;

  private int levelSeen;
  private int unassignedHint;

  /** Whether the conflict that the engine is about to analyse came from a theory. */
  private boolean inTheoryConflict;

  CountedDtc(List<Theory> theories, TheoryContext context) {
    super(InputTracking.added(theories), context);
    this.context = context;
    branchCounter = new BranchCounter("dtc", this, context, this::path);
  }

  final boolean isInput(int literal) {
    return !added.get(Literals.variable(literal));
  }

  @Override
  public final void register(Term atom, int literal) {
    super.register(atom, literal);
    registered.set(Literals.variable(literal));
    if (isInput(literal)) {
      inputs.add(literal);
      branchCounter.end();
    }
  }

  /** An atom that a member needs a value for belongs to μ, even if DTC has added it before. */
  @Override
  protected final void splitRequested(int literal) {
    int variable = Literals.variable(literal);
    if (added.get(variable)) {
      added.clear(variable);
      if (registered.get(variable)) {
        inputs.add(Literals.positive(variable));
      }
      branchCounter.end();
    }
    requested.set(variable);
  }

  /** Ends the search under μ with a model, unless a member has a lemma or rejects a value. */
  final Verdict agree() {
    Verdict verdict = confirmAgreement();
    if (verdict == Verdict.CONSISTENT) {
      branchCounter.satisfied();
    }
    return verdict;
  }

  /** The literal of an interface equality, which becomes an atom if it is none yet. */
  final int literalOf(Term equality) {
    int literal = interfaceEquality(equality.argument(0), equality.argument(1));
    if (!registered.get(Literals.variable(literal)) && !requested.get(Literals.variable(literal))) {
      added.set(Literals.variable(literal));
    }
    return literal;
  }

  /**
   * Makes atoms of the interface equalities over new variables, and tells whether there were any.
   */
  final boolean makeAllEqualities() {
    List<Term> variables = interfaceVariables();
    boolean any = false;
    for (; paired < variables.size() && !context.shouldStop(); paired++) {
      for (int other = 0; other < paired; other++) {
        if (variables.get(other).sort().equals(variables.get(paired).sort())) {
          literalOf(Terms.eq(variables.get(other), variables.get(paired)));
          any = true;
        }
      }
    }
    return any || paired < variables.size();
  }

  /** Checks each member: in full if asked and μ is total, and otherwise cheaply. */
  final Verdict checkMembers(Effort effort, boolean inFull) {
    followAssignment(effort == Effort.FULL);
    Verdict verdict = checkEach(branchCounter.isOpen() && inFull ? Effort.FULL : Effort.PARTIAL);
    inTheoryConflict |= verdict == Verdict.CONFLICT;
    return verdict;
  }

  /**
   * Checks a member. A full check counts as a call to the theory. A partial check is counted only
   * if it finds a conflict, which ends a branch.
   */
  @Override
  protected final Verdict checkMember(Member member, Effort effort) {
    if (effort == Effort.FULL) {
      return branchCounter.check(member);
    }
    Verdict verdict = member.check(effort);
    if (verdict == Verdict.CONFLICT && branchCounter.isOpen()) {
      branchCounter.refuted(member);
    }
    return verdict;
  }

  private void followAssignment(boolean complete) {
    endIfUndone();
    if (!branchCounter.isOpen() && (complete || allInputsAssigned())) {
      assignment.clear();
      for (int i = 0; i < assumed().size(); i++) {
        if (isInput(assumed().get(i))) {
          assignment.add(assumed().get(i));
        }
      }
      branchCounter.begin(assignment);
    }
  }

  private void endIfUndone() {
    for (int i = assignment.size() - 1; i >= 0 && branchCounter.isOpen(); i--) {
      if (!context.isTrue(assignment.get(i))) {
        branchCounter.end();
      }
    }
  }

  /** Starts at the atom that was unassigned last time, which it usually still is. */
  private boolean allInputsAssigned() {
    for (int i = 0; i < inputs.size(); i++) {
      if (!context.isAssigned(inputs.get(unassignedHint))) {
        return false;
      }
      unassignedHint = (unassignedHint + 1) % inputs.size();
    }
    return true;
  }

  @Override
  public void pushLevel() {
    super.pushLevel();
    levels.push(assumed().size());
    levelSeen = assumed().size();
    decided.set(levelSeen);
  }

  @Override
  public void backtrackTo(int level) {
    super.backtrackTo(level);
    levels.popTo(level);
    decided.clear(assumed().size(), Math.max(assumed().size(), levelSeen + 1));
    endIfUndone();
  }

  /** Whether some assumed literals are all of level 0, while part of μ is not. */
  final boolean holdBeforeAssignment(IntList literals) {
    boolean anyInput = false;
    int facts = levels.level() == 0 ? assumed().size() : levels.markAt(0);
    for (int i = facts; i < assumed().size(); i++) {
      if (literals.contains(assumed().get(i))) {
        return false;
      }
      anyInput |= isInput(assumed().get(i));
    }
    return anyInput;
  }

  /** The added equalities that have values. One that opens a level was decided. */
  private List<CombinationListener.Step> path() {
    List<CombinationListener.Step> path = new ArrayList<>();
    for (int i = 0; i < assumed().size(); i++) {
      if (!isInput(assumed().get(i))) {
        path.add(new CombinationListener.Step(formula(assumed().get(i)), decided.get(i)));
      }
    }
    return List.copyOf(path);
  }

  @Override
  public final Learning learning(SearchState state) {
    boolean ofTheory = inTheoryConflict;
    inTheoryConflict = false;
    endIfUndone();
    boolean underAssignment = branchCounter.isOpen();
    if (underAssignment && !ofTheory) {
      branchCounter.refutedByClause();
    }
    if (underAssignment && state.level() > 0) {
      branchCounter.learned();
    }
    return learningFrom(ofTheory || underAssignment);
  }

  /** What to learn from a conflict, given whether it is a theory's or arose under a total μ. */
  Learning learningFrom(boolean combinationConflict) {
    return Learning.FIRST_UIP;
  }

  @Override
  public final void afterSearch(Answer answer) {
    branchCounter.end();
  }
}
