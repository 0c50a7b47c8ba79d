package dev.entente.combination.common;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.probing.ProbedTheory;
import java.util.ArrayList;
import java.util.List;

/**
 * The base of a combination that searches over the interface equalities by itself, as Nelson-Oppen
 * does. The engine never sees those equalities: to it, this is one theory over the input's atoms.
 *
 * <p>A <em>case</em> is one try in that search, such as "suppose {@code x = y}". Cases nest, and
 * are undone like decision levels. A partial check tries no case, and asks each member alone. A
 * full check runs {@link #searchCases}, which {@link #suppose supposes} values for {@link
 * #interfaceEquality interface equalities}, {@link #checkCase checks} the members, and {@link
 * #closeCasesTo backs up} to try other values. A consistent case stays open until the engine says
 * anything new, so that the model can be built from it.
 *
 * <p>This solver numbers its literals differently from the engine. A subclass must use only the
 * literals that this object gives it.
 */
public abstract class CaseSplittingSolver extends CombinedSolver {
  private final CaseContext cases;

  /** The number of the engine's levels. Those of the cases lie above them. */
  private int engineLevel;

  private int engineAtoms;

  /** How many interface variables the running search knows. If more turn up, it starts again. */
  private int variablesAtStart;

  /** Starts a solver of each theory, made {@link Decorators#selfContained self-contained}. */
  protected CaseSplittingSolver(List<Theory> theories, TheoryContext context) {
    this(selfContained(theories), new CaseContext(context));
  }

  private CaseSplittingSolver(List<Theory> theories, CaseContext cases) {
    super(theories, cases);
    this.cases = cases;
  }

  private static List<Theory> selfContained(List<Theory> theories) {
    List<Theory> decorated = new ArrayList<>();
    for (Theory theory : theories) {
      boolean isAlready = theory.traits().contains(Trait.SELF_CONTAINED);
      decorated.add(isAlready ? theory : ProbedTheory.of(theory).among(theories));
    }
    return decorated;
  }

  /**
   * Searches for a case in which all members are consistent and agree on the interface variables.
   * It starts with nothing supposed, and may end with any cases open.
   *
   * @param refutation if there is no such case: receives assumed literals that are inconsistent
   *     together. None of them may be a supposed one.
   * @return {@link Verdict#CONSISTENT} with that case open, or {@link Verdict#CONFLICT}, or any
   *     other verdict that {@link #checkCase} gave
   */
  protected abstract Verdict searchCases(LiteralSink refutation);

  /**
   * Is told that a member alone has refuted an assignment of all the atoms, so that {@link
   * #searchCases} is not run for it.
   */
  protected void refutedWithoutCases(Member member) {}

  /** How many cases are open. */
  protected final int caseDepth() {
    return cases.level() - engineLevel - 1;
  }

  /** Opens a case. Nothing may have been supposed since the last consistent {@link #checkCase}. */
  protected final void openCase() {
    cases.pushLevel();
    super.pushLevel();
  }

  /** Closes cases until so many are open, and takes back what was supposed in them. */
  protected final void closeCasesTo(int depth) {
    if (depth < caseDepth()) {
      undoTo(engineLevel + 1 + depth);
      for (Member member : members()) {
        member.check(Effort.PARTIAL);
      }
    }
  }

  /** Whether a literal or its negation is assumed by the engine, or supposed. */
  protected final boolean isAssigned(int literal) {
    return cases.isAssigned(literal);
  }

  /**
   * Assumes an {@link #interfaceEquality interface equality} or its negation, until the current
   * case is closed. It must not have a value yet.
   */
  protected final void suppose(int literal) {
    registerNewAtoms();
    if (cases.isAssigned(literal)) {
      throw new IllegalArgumentException(formula(literal) + " has a value already");
    }
    cases.suppose(literal);
    super.assume(literal);
  }

  /**
   * Checks every member in full, under what is supposed. After a conflict, read the {@link
   * #conflictSet}. Any other verdict but {@link Verdict#CONSISTENT} must end the search: a member
   * has a lemma for the engine, or the time is up.
   */
  protected final Verdict checkCase() {
    while (true) {
      registerNewAtoms();
      dispatch();
      Verdict verdict = checkEach(Effort.FULL);
      if (verdict == Verdict.CONFLICT) {
        return verdict;
      } else if (cases.shouldStop()) {
        return Verdict.GAVE_UP;
      } else if (cases.needsEngine || interfaceVariables().size() > variablesAtStart) {
        return Verdict.LEMMAS;
      } else if (verdict != Verdict.LEMMAS) {
        return verdict;
      }
    }
  }

  @Override
  protected final Verdict search(Effort effort) {
    Verdict verdict = checkEachAlone(effort == Effort.FULL || assumed().size() == engineAtoms);
    if (verdict != Verdict.CONSISTENT || effort != Effort.FULL) {
      return verdict == Verdict.CONFLICT ? cases.reportConflict(conflictSet()) : verdict;
    }
    cases.inCase = true;
    variablesAtStart = interfaceVariables().size();
    openCase();
    IntList refutation = new IntList();
    verdict = searchCases(refutation);
    if (verdict == Verdict.CONSISTENT && confirmAgreement() == Verdict.CONSISTENT) {
      return verdict;
    }
    closeAllCases();
    if (verdict == Verdict.CONFLICT) {
      return cases.reportConflict(refutation);
    }
    return verdict == Verdict.GAVE_UP ? verdict : Verdict.LEMMAS;
  }

  private Verdict checkEachAlone(boolean assignmentIsTotal) {
    for (Member member : members()) {
      Verdict verdict = member.check(Effort.PARTIAL);
      if (verdict == Verdict.CONFLICT && assignmentIsTotal) {
        refutedWithoutCases(member);
      }
      if (verdict != Verdict.CONSISTENT || hasNews()) {
        return verdict == Verdict.CONSISTENT ? Verdict.LEMMAS : verdict;
      }
    }
    return Verdict.CONSISTENT;
  }

  @Override
  final int equalityLiteral(Term equality) {
    return cases.privateLiteral(equality);
  }

  private void registerNewAtoms() {
    for (int next = cases.nextUnregistered();
        next != Literals.NONE;
        next = cases.nextUnregistered()) {
      super.register(cases.atom(next), next);
    }
  }

  private void undoTo(int level) {
    cases.backtrackTo(level);
    super.backtrackTo(level);
  }

  private void closeAllCases() {
    if (cases.level() > engineLevel) {
      undoTo(engineLevel);
    }
    cases.inCase = false;
  }

  @Override
  public final void register(Term atom, int literal) {
    closeAllCases();
    engineAtoms++;
    cases.adopt(atom, literal);
    registerNewAtoms();
  }

  @Override
  public final void share(Term term) {
    closeAllCases();
    super.share(term);
  }

  @Override
  public final void assume(int literal) {
    closeAllCases();
    super.assume(cases.inward(literal));
  }

  @Override
  public final Verdict check(Effort effort) {
    closeAllCases();
    cases.needsEngine = false;
    return super.check(effort);
  }

  @Override
  public final void explain(int literal, LiteralSink reasons) {
    super.explain(cases.inward(literal), cases.outward(reasons));
  }

  /**
   * Closes any open cases, and then checks the members again: a member may open a level only after
   * a consistent check.
   */
  @Override
  public final void pushLevel() {
    if (cases.level() > engineLevel) {
      undoTo(engineLevel);
      dispatch();
      checkEachAlone(false);
    }
    cases.inCase = false;
    engineLevel++;
    openCase();
  }

  @Override
  public final void backtrackTo(int level) {
    engineLevel = level;
    closeAllCases();
  }

  @Override
  public final int preferredSign(int literal) {
    int inner = cases.inward(literal);
    return Literals.negateUnless(super.preferredSign(inner) == inner, literal);
  }
}
