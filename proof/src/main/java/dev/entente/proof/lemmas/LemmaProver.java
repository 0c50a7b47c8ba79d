package dev.entente.proof.lemmas;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Theory;
import dev.entente.proof.arithmetic.Bounds;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves a valid clause from RESOLUTE's axioms, by refuting the case in which it is false. The
 * clause may be a theory's lemma, one step of rewriting or of a preprocessor, or a definition. Such
 * clauses are small, and are mostly refuted by one application of Farkas' lemma or of congruence
 * closure. So this prover is simple rather than incremental, and shares no code with the solver
 * that it justifies.
 *
 * <p>A {@link Tableau} splits on the Boolean structure. A formula may be huge where the proof needs
 * only its top, so connectives are opened down to a limited depth, which grows when nothing else
 * helps. Each branch that the tableau cannot close is shown to the {@link TheoryCase theories}.
 */
public final class LemmaProver {
  /** The depth that suffices for {@code (= (and p true) p)}. */
  private static final int FIRST_DEPTH = 2;

  /** The most branches that the theories are shown for one clause. */
  private static final int MAX_CASES = 20_000;

  /** The same, for a clause of a theory that has no justifier. */
  private static final int MAX_CASES_WITHOUT_JUSTIFIER = 4;

  /**
   * The same, once the branches have held so many literals together. A long chain of stores has few
   * large branches, and integers have many small ones, but many large ones rarely lead anywhere.
   */
  private static final int MAX_LARGE_CASES = 500;

  private static final long LITERALS_OF_LARGE_CASES = 500_000;

  /** Splits on integers and new axioms may never end, so each gives way after this many cases. */
  private static final int CASES_PER_TURN = 8;

  final Steps steps;
  final Connectives connectives;
  final Bounds bounds;
  final Tableau tableau;

  /** Each justifier, with the name of the first theory that has it. */
  final Map<Justifier, String> justifiers = new LinkedHashMap<>();

  /** The equalities that the axioms for the current clause offer as cases. */
  final List<Term> alternatives = new ArrayList<>();

  /** What has been added to the tableau for the current clause, so that nothing is added twice. */
  private Set<Object> added = new HashSet<>();

  private final HoleOwners holeOwners;
  private int depthLimit;
  private int openedHead;
  private long literalsInCases;

  /** Whether a conflict or a theory has had its turn since the alternatives were last looked at. */
  private boolean mayRefuteAlternatives;

  /** Takes the installed theories, with those that have run first. */
  public LemmaProver(Steps steps, List<Theory> theories) {
    this.steps = steps;
    connectives = new Connectives(steps);
    bounds = new Bounds(steps);
    tableau = new Tableau(steps);
    holeOwners = new HoleOwners(theories);
    for (Theory theory : theories) {
      Justifier justifier = theory.justifier().orElse(null);
      if (justifier != null) {
        justifiers.putIfAbsent(justifier, theory.name());
      }
    }
  }

  public Connectives connectives() {
    return connectives;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Proves that a formula holds. */
  public Step prove(Term formula) {
    return prove(new int[] {steps.literal(formula)}, List.of());
  }

  /**
   * Proves a clause, or a part of it, from some steps that have at most one literal each. If that
   * fails, the step from those premises to the clause is an oracle.
   */
  public Step prove(int[] clause, List<Step> premises) {
    IntList whole = new IntList();
    for (int literal : clause) {
      whole.add(literal);
    }
    for (Step premise : premises) {
      if (premise.clause().length == 0) {
        return premise;
      }
      whole.add(Literals.negate(premise.clause()[0]));
    }
    List<Term> atoms = new ArrayList<>();
    for (int i = 0; i < whole.size(); i++) {
      atoms.add(steps.atom(whole.get(i)));
    }
    Step proof = search(clause, premises, atoms);
    if (proof != null) {
      return proof;
    }
    String unjustified = holeOwners.withoutJustifier(atoms);
    Step oracle =
        steps.oracle(unjustified != null ? unjustified : holeOwners.of(atoms), whole.toArray());
    return steps.withUnits(oracle, premises.toArray(new Step[0]));
  }

  private @Nullable Step search(int[] clause, List<Step> premises, List<Term> atoms) {
    tableau.clear();
    added = added.isEmpty() ? added : new HashSet<>();
    alternatives.clear();
    depthLimit = FIRST_DEPTH;
    openedHead = 0;
    literalsInCases = 0;
    for (int literal : clause) {
      if (tableau.isTrue(literal)) {
        return excludedMiddle(steps.atom(literal));
      } else if (!tableau.isAssigned(literal)) {
        tableau.assume(Literals.negate(literal));
      }
    }
    for (Step premise : premises) {
      tableau.add(premise);
    }
    for (int cases = 0;
        cases < (literalsInCases < LITERALS_OF_LARGE_CASES ? MAX_CASES : MAX_LARGE_CASES); ) {
      if (cases == MAX_CASES_WITHOUT_JUSTIFIER && holeOwners.withoutJustifier(atoms) != null) {
        break;
      }
      Step conflict = tableau.propagate();
      if (conflict != null) {
        Step proof = tableau.resolveConflict(conflict);
        if (proof != null) {
          return proof;
        }
        openedHead = 0;
        mayRefuteAlternatives = true;
      } else if (!openConnectives()
          && !refutesAlternatives()
          && !tableau.split()
          && !consultTheories(++cases)) {
        break;
      }
      Watchdog.poll();
    }
    return null;
  }

  private Step excludedMiddle(Term atom) {
    return steps.withUnits(
        connectives.equivalence(Terms.eq(atom, atom), true, 1), steps.reflexivity(atom));
  }

  /** Whether something is new for the current clause. */
  boolean isNew(Object key) {
    return added.add(key);
  }

  /** Adds the consequences of the true literals that lie above the depth limit. */
  private boolean openConnectives() {
    boolean opened = false;
    for (; openedHead < tableau.trail.size(); openedHead++) {
      int literal = tableau.trail.get(openedHead);
      Term atom = steps.atom(literal);
      int depth = tableau.depthOf(literal);
      if (Connectives.isConnective(atom)
          && (depth < depthLimit || atom.arity() == 0)
          && isNew(literal)) {
        for (Step consequence : connectives.consequences(literal)) {
          tableau.add(consequence, literal, depth + 1);
        }
        opened = true;
      }
    }
    return opened;
  }

  private boolean refutesAlternatives() {
    boolean isDue = mayRefuteAlternatives && !alternatives.isEmpty();
    mayRefuteAlternatives = false;
    return isDue && new TheoryCase(this).refutesAlternatives();
  }

  private boolean deepen() {
    for (int i = 0; i < tableau.trail.size(); i++) {
      int literal = tableau.trail.get(i);
      if (Connectives.isConnective(steps.atom(literal)) && !added.contains(literal)) {
        depthLimit = Math.max(depthLimit + 1, tableau.depthOf(literal) + 1);
        openedHead = 0;
        return true;
      }
    }
    return false;
  }

  /**
   * Tries the means to close a branch, the cheapest first. Returns false if none has anything new.
   */
  private boolean consultTheories(int cases) {
    literalsInCases += tableau.trail.size();
    TheoryCase open = new TheoryCase(this);
    mayRefuteAlternatives = true;
    if (open.findsConflict() || open.reconcilesTheories()) {
      return true;
    }
    boolean progress = cases % CASES_PER_TURN != 0 && open.splitsIntegers(cases);
    progress = progress || open.addsAxioms();
    if (!progress || cases % (2 * CASES_PER_TURN) == 0) {
      progress |= deepen();
    }
    return progress
        || open.splitsIntegers(cases)
        || open.splitsFormulaArgument()
        || open.splitsStructuredArguments();
  }
}
