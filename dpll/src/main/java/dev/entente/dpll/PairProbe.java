package dev.entente.dpll;

import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.internal.ScratchEnvironment;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A scratch solver for {@link StaticLearning}, with a trail of its own, that is told one or two
 * literals at a time. It makes partial checks only, and ignores lemmas and splits.
 */
final class PairProbe extends ScratchEnvironment implements EngineContext {
  /** A solver that is still making lemmas after so many checks has found no conflict. */
  private static final int PATIENCE = 4;

  private final Trail trail = new Trail();
  private final VariableOrder order = new VariableOrder(0);
  private final Map<Term, Integer> literals = new HashMap<>();
  private final IntList clause = new IntList();
  private final TheoryLink link;

  PairProbe(Theory theory, Environment outer) {
    super(outer);
    link =
        new TheoryLink(
            theory, this, this::addVariable, trail, new ClauseQueue(), new Occurrences(null, null));
  }

  /** Gives an atom the next variable, counted from 0. */
  int addAtom(Term atom) {
    int variable = trail.addVariable();
    order.addVariable(variable, true);
    link.addVariable(atom);
    literals.put(Atoms.oriented(atom), Literals.positive(variable));
    return Literals.positive(variable);
  }

  private int addVariable() {
    int variable = trail.addVariable();
    order.addVariable(variable, false);
    link.addVariable(null);
    return Literals.positive(variable);
  }

  /** The valid clauses of a variable with each of the earlier ones, from the given one on. */
  List<int[]> clausesOf(int variable, int firstPartner) {
    List<int[]> clauses = new ArrayList<>();
    int positive = Literals.positive(variable);
    for (int literal : new int[] {positive, Literals.negate(positive)}) {
      boolean open = assume(literal, clauses) == Verdict.CONSISTENT;
      for (int partner = Literals.positive(firstPartner); open && partner < positive; partner++) {
        open = assume(partner, clauses) != Verdict.CONFLICT || link.isAtCurrentLevel();
        backtrackTo(1);
      }
      backtrackTo(0);
    }
    return clauses;
  }

  private Verdict assume(int literal, List<int[]> clauses) {
    trail.openLevel();
    trail.assign(literal, Trail.DECISION);
    Verdict verdict = Verdict.LEMMAS;
    for (int i = 0; i < PATIENCE && verdict == Verdict.LEMMAS; i++) {
      verdict = link.check(Effort.PARTIAL, trail.size(), TheoryLink.Deductions.NEVER);
    }
    if (verdict == Verdict.CONFLICT) {
      link.conflictClause(clause);
      clauses.add(clause.toArray());
    }
    spend(1);
    return verdict;
  }

  private void backtrackTo(int level) {
    trail.backtrackTo(level, order);
    link.backtrack();
  }

  @Override
  public int literal(Term atom) {
    Integer known = literals.get(Atoms.oriented(atom));
    return known != null ? known : addAtom(Atoms.oriented(atom));
  }
}
