package dev.entente.combination.chain;

import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.internal.ScratchEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.checker.referee.Valuation;
import java.util.List;

/**
 * One partial check of a fresh solver, whose consequences and lemmas go nowhere. It finds the
 * conflicts that a link can be expected to find before a guess.
 */
final class Rehearsal extends ScratchEnvironment implements TheoryContext {
  private final TermIndex atoms = new TermIndex();
  private final IntList assumed = new IntList();

  private Rehearsal(Environment outer) {
    super(outer);
  }

  /** Whether the check finds the atoms and negated atoms to be inconsistent. */
  static boolean refutes(Theory theory, List<Term> constraints, Environment environment) {
    Rehearsal rehearsal = new Rehearsal(environment);
    for (Term constraint : constraints) {
      int positive = rehearsal.literal(Valuation.atomOf(constraint));
      rehearsal.assumed.add(Literals.negateUnless(!constraint.is(Core.NOT), positive));
    }
    TheorySolver solver = theory.newSolver(rehearsal);
    for (int variable = 0; variable < rehearsal.atoms.size(); variable++) {
      solver.register(rehearsal.atoms.term(variable), Literals.positive(variable));
    }
    for (int literal : rehearsal.assumed.toArray()) {
      solver.assume(literal);
    }
    return solver.check(Effort.PARTIAL) == Verdict.CONFLICT;
  }

  @Override
  public int literal(Term atom) {
    return Literals.positive(atoms.add(atom));
  }

  @Override
  public boolean isTrue(int literal) {
    return assumed.contains(literal);
  }

  @Override
  public LiteralSink conflict() {
    return new IntList();
  }

  @Override
  public boolean propagate(int literal) {
    return false;
  }

  @Override
  public void lemma(int... literals) {}

  @Override
  public void onBacktrack(Runnable action) {}
}
