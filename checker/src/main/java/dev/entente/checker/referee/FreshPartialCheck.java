package dev.entente.checker.referee;

import dev.entente.api.Environment;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.internal.ScratchEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Asks a new solver of a theory, in one partial check, whether some literals conflict. Its
 * propagations and lemmas are discarded. The {@link Referee} uses this to learn which conflicts the
 * solver under test could be expected to find before a decision.
 */
final class FreshPartialCheck extends ScratchEnvironment implements TheoryContext {
  private final Theory theory;
  private final QuestionClausifier clausifier;

  /** The atoms that the solver is to be told of, by their positive literals. */
  private final Map<Integer, Term> atoms = new LinkedHashMap<>();

  private final Set<Integer> trueLiterals = new LinkedHashSet<>();
  private int variableCount;

  FreshPartialCheck(Theory theory, Environment outer) {
    super(outer);
    this.theory = theory;
    this.clausifier = new Numbering(outer.options());
  }

  boolean refutes(List<Term> literals) {
    literals.forEach(literal -> trueLiterals.add(clausifier.literalOfQuestion(literal)));
    if (trueLiterals.stream().anyMatch(literal -> isTrue(Literals.negate(literal)))) {
      return true;
    }
    Map<Integer, Term> registered = new LinkedHashMap<>(atoms);
    TheorySolver solver = theory.newSolver(this);
    registered.forEach((literal, atom) -> solver.register(atom, literal));
    for (int literal : trueLiterals) {
      if (registered.containsKey(Literals.positive(Literals.variable(literal)))) {
        solver.assume(literal);
      }
    }
    return solver.check(Effort.PARTIAL) == Verdict.CONFLICT;
  }

  @Override
  public int literal(Term formula) {
    return clausifier.literal(formula);
  }

  @Override
  public int newVariable() {
    return Literals.positive(variableCount++);
  }

  @Override
  public boolean isTrue(int literal) {
    return trueLiterals.contains(literal);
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
  public void lemma(Term formula) {}

  @Override
  public void lemma(int... literals) {}

  @Override
  public void onBacktrack(Runnable action) {}

  /** Numbers the variables, and discards the clauses that define them. */
  private final class Numbering extends QuestionClausifier {
    Numbering(Options options) {
      super(theory, options);
    }

    @Override
    protected int newAtom(Term atom) {
      int literal = newVariable(atom);
      atoms.put(literal, atom);
      return literal;
    }

    @Override
    protected int newVariable(Term formula) {
      return FreshPartialCheck.this.newVariable();
    }

    @Override
    protected void addClause(int... literals) {}
  }
}
