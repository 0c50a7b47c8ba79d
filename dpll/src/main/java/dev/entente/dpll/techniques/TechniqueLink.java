package dev.entente.dpll.techniques;

import dev.entente.api.Literals;
import dev.entente.api.engine.Pruning;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.Techniques;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.theory.LinkContext;
import dev.entente.dpll.theory.Outcome;
import dev.entente.dpll.theory.TheoryLink;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of the plain {@link TheoryLink}, which makes the search's calls to the theory
 * solver, when the options of {@link Techniques} ask for other behaviour. It varies when partial
 * assignments are checked (early pruning) and when the theory may propagate. It also runs whichever
 * of {@link VerdictCache}, {@link StaticLearning}, {@link PureAtoms} and {@link UnsatisfiedClauses}
 * are switched on; the field of a technique that is off is null.
 */
public final class TechniqueLink extends TheoryLink {
  private final TechniqueContext context;
  private final Trail trail;
  private final Conflict conflict;
  private final boolean combinesTheories;
  private final boolean prunesEarly;
  private final boolean prunesEagerly;
  private final Techniques.Propagation propagation;
  private final @Nullable VerdictCache cache;
  private final @Nullable StaticLearning staticLearning;
  private final @Nullable PureAtoms pureAtoms;
  private final @Nullable UnsatisfiedClauses unsatisfiedClauses;

  /** Makes a solver of the theory, and links the search to it. */
  public static TheoryLink of(
      Theory theory, LinkContext plain, Trail trail, Variables variables, Conflict conflict) {
    Options options = plain.options();
    boolean isBasicSchema =
        !prunesEarly(theory, options)
            && !options.get(Techniques.THEORY_BACKJUMPING)
            && !options.get(Techniques.THEORY_LEARNING);
    PureAtoms pureAtoms =
        options.get(Techniques.DROP_PURE_ATOMS) ? new PureAtoms(trail, plain) : null;
    TechniqueContext context =
        new TechniqueContext(
            plain, pureAtoms, isBasicSchema ? new UnsatisfiedClauses(trail) : null);
    TheorySolver solver = theory.newSolver(context);
    return new TechniqueLink(
        theory,
        pureAtoms == null ? solver : pureAtoms.filter(solver),
        plain,
        context,
        trail,
        variables,
        conflict);
  }

  private TechniqueLink(
      Theory theory,
      TheorySolver solver,
      LinkContext plain,
      TechniqueContext context,
      Trail trail,
      Variables variables,
      Conflict conflict) {
    super(solver, plain, conflict);
    this.context = context;
    this.trail = trail;
    this.conflict = conflict;
    Options options = plain.options();
    combinesTheories = theory.signatures().size() > 1;
    prunesEarly = prunesEarly(theory, options);
    propagation =
        prunesEarly ? options.get(Techniques.THEORY_PROPAGATION) : Techniques.Propagation.OFF;
    prunesEagerly =
        options.get(Techniques.EARLY_PRUNING) == Pruning.EAGER
            || propagation == Techniques.Propagation.EAGER;
    cache = options.get(Techniques.MEMOIZING) ? new VerdictCache(trail, variables, plain) : null;
    staticLearning =
        options.get(Techniques.STATIC_LEARNING) ? new StaticLearning(theory, plain) : null;
    pureAtoms = context.pureAtoms;
    unsatisfiedClauses = context.unsatisfiedClauses;
  }

  private static boolean prunesEarly(Theory theory, Options options) {
    return options.get(Techniques.EARLY_PRUNING) != Pruning.OFF
        || theory.traits().contains(Trait.PRUNES_EARLY);
  }

  @Override
  public int literalsBetweenChecks() {
    return prunesEagerly ? 1 : super.literalsBetweenChecks();
  }

  @Override
  public boolean needsCheck(int end) {
    return prunesEarly && super.needsCheck(end);
  }

  @Override
  public Outcome check(Effort effort, int end) {
    if (cache != null && cache.findsConflict(conflict)) {
      return Outcome.CONFLICT;
    }
    if (cache != null && effort == Effort.PARTIAL && cache.knowsConsistent(end)) {
      return Outcome.FIXED_POINT;
    }
    Outcome outcome = super.check(effort, end);
    return outcome == Outcome.FIXED_POINT && lacksWithheldLiterals() ? Outcome.PROGRESS : outcome;
  }

  @Override
  public Verdict assumeAndCheck(Effort effort, int end) {
    // A solver that was refused a propagation and then asked for another check may be unable to go
    // on without it, so that check may propagate.
    context.allowsPropagation =
        effort == Effort.FULL
            || propagation == Techniques.Propagation.EAGER
            || (propagation == Techniques.Propagation.LAZY && end == trail.size())
            || context.refusedPropagation;
    context.refusedPropagation = false;
    Verdict verdict = super.assumeAndCheck(effort, end);
    context.refusedPropagation &= verdict == Verdict.LEMMAS && !isKnownConsistent();
    if (cache != null && verdict == Verdict.CONFLICT) {
      cache.noteConflict(conflict.clause());
    } else if (cache != null && verdict == Verdict.CONSISTENT) {
      cache.noteConsistent(end);
    }
    return verdict;
  }

  @Override
  public int suggestion() {
    int literal = super.suggestion();
    return literal == Literals.NONE && unsatisfiedClauses != null
        ? unsatisfiedClauses.nextDecision()
        : literal;
  }

  @Override
  public void addAtom(Term atom, int literal, boolean isSplit) {
    super.addAtom(atom, literal, isSplit);
    if (pureAtoms != null && combinesTheories && atom.is(Core.EQ)) {
      // Any equality may turn out to be an interface equality, which both theories must honour.
      pureAtoms.noteOccurrences(literal, Literals.negate(literal));
    }
    if (staticLearning != null && !isSplit) {
      staticLearning.add(atom, literal);
    }
  }

  @Override
  public void noteInputClause(int[] clause) {
    if (pureAtoms != null) {
      pureAtoms.noteOccurrences(clause);
    }
    if (unsatisfiedClauses != null) {
      unsatisfiedClauses.add(clause);
    }
  }

  @Override
  public void noteLemmaLiteral(int literal) {
    context.requireValue(literal);
  }

  @Override
  public void beforeSearch(int[] assumptions) {
    if (pureAtoms != null) {
      pureAtoms.noteOccurrences(assumptions);
    }
    if (staticLearning != null) {
      staticLearning.run();
    }
  }

  @Override
  public void beforeBacktrack(int level) {
    if (cache != null) {
      cache.beforeBacktrack(trail.endOf(level));
    }
    if (unsatisfiedClauses != null) {
      unsatisfiedClauses.backtrackTo(level);
    }
  }

  @Override
  public boolean lacksWithheldLiterals() {
    return pureAtoms != null && pureAtoms.hasDroppedImpureLiteral();
  }

  @Override
  public void assumeWithheldLiterals() {
    super.assumeWithheldLiterals();
    Objects.requireNonNull(pureAtoms).assumeImpureLiterals(solver());
  }
}
