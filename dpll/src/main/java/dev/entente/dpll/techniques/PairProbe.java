package dev.entente.dpll.techniques;

import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.internal.ScratchEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseQueue;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.clauses.EliminatedVariables;
import dev.entente.dpll.theory.LinkContext;
import dev.entente.dpll.theory.TheoryLink;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks a theory whether two literals can hold together, so that {@link StaticLearning} can add a
 * clause against each pair that cannot, before the search. It runs a theory solver of its own, with
 * its own trail and variables, and makes partial checks only. The solver may state lemmas and ask
 * for new literals as anywhere else, but the probe assigns nothing except the pair under test.
 */
final class PairProbe extends ScratchEnvironment implements EngineContext {
  /** A solver that is still making lemmas after this many checks counts as finding no conflict. */
  private static final int MAX_CHECKS = 4;

  private final Trail trail = new Trail();
  private final VariableOrder order = new VariableOrder(trail, 0);
  private final Variables variables = new Variables(trail, order);
  private final Conflict conflict = new Conflict();
  private final LemmaClausifier clausifier;
  private final TheoryLink link;

  /** The probe's positive literals for the atoms to be paired, in the order of {@link #addAtom}. */
  private final IntList atoms = new IntList();

  /** By the probe's variable, the positive literal that its atom has in the real search. */
  private final IntList searchLiterals = new IntList();

  private boolean isAddingInput;

  PairProbe(Theory theory, Environment outer) {
    super(outer);
    clausifier = new ProbeClausifier(theory);
    ClauseQueue queue = new ClauseQueue();
    EliminatedVariables none = new EliminatedVariables(trail, order, queue, this);
    LinkContext context = new LinkContext(this, trail, variables, queue, none);
    TheorySolver solver = theory.newSolver(new TechniqueContext(context, null, null));
    link = new TheoryLink(solver, context, conflict);
  }

  /** Adds an atom to be paired, with its positive literal in the real search. */
  void addAtom(Term atom, int searchLiteral) {
    isAddingInput = true;
    int literal = clausifier.atom(atom);
    isAddingInput = false;
    atoms.add(literal);
    searchLiterals.growTo(trail.variableCount(), Literals.NONE);
    searchLiterals.set(Literals.variable(literal), searchLiteral);
  }

  /**
   * Pairs the atom at an index with the earlier atoms from {@code firstPartner} on, with all signs.
   *
   * @return the clauses that negate the inconsistent pairs, in the literals of the real search
   */
  List<int[]> clausesOf(int index, int firstPartner) {
    List<int[]> clauses = new ArrayList<>();
    for (int literal : new int[] {atoms.get(index), Literals.negate(atoms.get(index))}) {
      boolean consistent = assume(literal, clauses) == Verdict.CONSISTENT;
      for (int i = 2 * firstPartner; consistent && i < 2 * index; i++) {
        int partner = Literals.negateUnless(i % 2 == 0, atoms.get(i / 2));
        if (!trail.isAssigned(partner)) {
          // A conflict below the current level refutes the first literal by itself.
          consistent = assume(partner, clauses) != Verdict.CONFLICT || link.isAtCurrentLevel();
          backtrackTo(1);
        }
      }
      backtrackTo(0);
    }
    return clauses;
  }

  /** Decides a literal and checks the theory. A conflict is added to the clauses. */
  private Verdict assume(int literal, List<int[]> clauses) {
    trail.openLevel();
    trail.assign(literal, Trail.DECISION);
    Verdict verdict = Verdict.LEMMAS;
    for (int i = 0; i < MAX_CHECKS && verdict == Verdict.LEMMAS; i++) {
      verdict = link.assumeAndCheck(Effort.PARTIAL, trail.size());
    }
    if (verdict == Verdict.CONFLICT) {
      int[] clause = conflict.clause().toArray();
      for (int i = 0; i < clause.length; i++) {
        int positive = searchLiterals.get(Literals.variable(clause[i]));
        clause[i] = Literals.negateUnless(Literals.isPositive(clause[i]), positive);
      }
      clauses.add(clause);
    }
    spend(1);
    return verdict;
  }

  private void backtrackTo(int level) {
    trail.backtrackTo(level);
    link.backtrack();
  }

  @Override
  public int literal(Term formula) {
    return clausifier.literal(formula);
  }

  @Override
  public List<int[]> clausify(Term lemma) {
    return clausifier.clausify(lemma);
  }

  private final class ProbeClausifier extends LemmaClausifier {
    ProbeClausifier(Theory theory) {
      super(theory, options());
    }

    @Override
    protected int newAtom(Term atom) {
      if (!isAddingInput) {
        // The theory's own atoms never get a value here, and may need a theory that is not running.
        return newVariable(atom);
      }
      int literal = variables.add(atom, false);
      link.addAtom(atom, literal, false);
      return literal;
    }

    @Override
    protected int newVariable(Term formula) {
      return variables.addAuxiliary();
    }

    /** The probe propagates no clauses, so it needs no definitions. */
    @Override
    protected void addClause(int... literals) {}
  }
}
