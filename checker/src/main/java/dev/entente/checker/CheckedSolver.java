package dev.entente.checker;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.checker.referee.Referee;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stands between a solver and its context, and has whatever passes between them judged. */
final class CheckedSolver implements TheorySolver {
  private final SolverInput input = new SolverInput();
  private final TheoryContext outer;
  private final InferenceChecks inferences;
  private final TraitChecks traits;
  private final ModelChecks models;
  private final IntList conflictSet = new IntList();

  /** For each propagated literal, how many literals were assumed at the time. */
  private final Map<Integer, Integer> propagatedAfter = new HashMap<>();

  /** The literals that the current check has propagated. */
  private final IntList propagated = new IntList();

  /** The literals that the solver has asked for, which the search is to assign. */
  private final Set<Integer> requested = new HashSet<>();

  private final TheorySolver solver;
  private boolean checking;

  /** Whether the solver has given the search something to do since its last full check. */
  private boolean progressed;

  CheckedSolver(Theory theory, EngineFactory engine, TheoryContext outer) {
    this.outer = outer;
    Referee referee = new Referee(theory, engine, outer);
    inferences = new InferenceChecks(theory, input, referee);
    traits = new TraitChecks(theory, input, referee, inferences);
    models = new ModelChecks(theory, input, inferences);
    solver = theory.newSolver(new Context());
    traits.created(solver);
  }

  @Override
  public void register(Term atom, int literal) {
    input.name(literal, atom);
    try {
      solver.register(atom, literal);
    } catch (RuntimeException failure) {
      if (!atom.is(Core.EQ) || failure instanceof ContractException) {
        throw failure;
      }
      ContractException refusal =
          inferences.broken(
              ContractClause.EQUALITY, "registering an equality throws " + failure, List.of(atom));
      refusal.initCause(failure);
      throw refusal;
    }
  }

  @Override
  public void share(Term term) {
    input.shared().add(term);
    solver.share(term);
  }

  @Override
  public void assume(int literal) {
    input.assume(literal);
    solver.assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    conflictSet.clear();
    propagated.clear();
    checking = true;
    Verdict verdict = solver.check(effort);
    checking = false;
    // An engine never asks why a fact holds, so every propagation is explained at once.
    for (int literal : propagated.toArray()) {
      explain(literal, reason -> {});
    }
    if (verdict == Verdict.CONFLICT) {
      traits.conflict(inferences.conflict(conflictSet.toArray()));
    } else if (effort == Effort.FULL) {
      judgeFullCheck(verdict);
    }
    return verdict;
  }

  private void judgeFullCheck(Verdict verdict) {
    if (verdict == Verdict.CONSISTENT && splitsAreDecided()) {
      models.model(solver);
    } else if (verdict == Verdict.LEMMAS) {
      if (!progressed && splitsAreDecided()) {
        throw inferences.broken(
            ContractClause.LEMMAS,
            "a full check answers LEMMAS with no lemma, new atom or propagation, under",
            input.assumed());
      }
      traits.split();
    }
    progressed = false;
  }

  private boolean splitsAreDecided() {
    return requested.stream()
        .allMatch(split -> input.isAssumed(split) || input.isAssumed(Literals.negate(split)));
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    IntList given = new IntList();
    solver.explain(literal, given);
    int assumedThen = propagatedAfter.getOrDefault(literal, input.assumedCount());
    inferences.explanation(literal, given.toArray(), assumedThen);
    Arrays.stream(given.toArray()).forEach(reasons::add);
  }

  @Override
  public void pushLevel() {
    input.undo().pushLevel();
    solver.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    input.undo().backtrackTo(level);
    solver.backtrackTo(level);
  }

  @Override
  public int preferredSign(int literal) {
    return solver.preferredSign(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    solver.buildModel(model);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return solver.capability(type).map(ability -> type.cast(watched(type, ability)));
  }

  private Object watched(Class<?> type, Object ability) {
    if (type == CandidateModel.class) {
      return new Candidate((CandidateModel) ability);
    }
    return type == EqualityDeduction.class ? new Deduction((EqualityDeduction) ability) : ability;
  }

  private final class Candidate implements CandidateModel {
    private final CandidateModel base;

    Candidate(CandidateModel base) {
      this.base = base;
    }

    @Override
    public void partition(int[] classes) {
      base.partition(classes);
      if (splitsAreDecided()) {
        models.partition(solver, classes);
      }
    }

    @Override
    public void objections(int[] own, int[] proposed, PairSink pairs) {
      base.objections(own, proposed, pairs);
    }
  }

  private final class Deduction implements EqualityDeduction {
    private final EqualityDeduction base;

    Deduction(EqualityDeduction base) {
      this.base = base;
    }

    @Override
    public boolean deduce(Effort effort, PairSink disjuncts) {
      List<Term> equalities = new ArrayList<>();
      boolean found =
          base.deduce(
              effort,
              (one, other) -> {
                equalities.add(Terms.eq(input.shared().get(one), input.shared().get(other)));
                disjuncts.add(one, other);
              });
      if (found) {
        inferences.deduction(equalities);
        traits.deduced(equalities);
      } else if (effort == Effort.FULL && splitsAreDecided() && !outer.shouldStop()) {
        traits.deducedAll();
      }
      return found;
    }
  }

  /** The context that the watched solver sees. */
  private final class Context extends ForwardingContext {
    Context() {
      super(outer);
    }

    @Override
    public LiteralSink conflict() {
      LiteralSink sink = outer.conflict();
      conflictSet.clear();
      return literal -> {
        conflictSet.add(literal);
        sink.add(literal);
      };
    }

    @Override
    public boolean propagate(int literal) {
      Term formula = inferences.formula(literal, ContractClause.EXPLANATIONS, "a propagation");
      if (!checking) {
        throw inferences.broken(
            ContractClause.EXPLANATIONS, "it propagates outside a check", List.of(formula));
      }
      progressed = true;
      boolean assigned = outer.propagate(literal);
      if (assigned) {
        propagatedAfter.put(literal, input.assumedCount());
        propagated.add(literal);
      }
      return assigned;
    }

    @Override
    public int literal(Term atom) {
      int literal = outer.literal(atom);
      if (!input.knows(literal)) {
        input.name(literal, atom);
      }
      progressed |= requested.add(literal);
      return literal;
    }

    @Override
    public void lemma(int... literals) {
      inferences.lemma(literals);
      progressed = true;
      outer.lemma(literals);
    }

    @Override
    public void hint(int... literals) {
      inferences.lemma(literals);
      outer.hint(literals);
    }
  }
}
