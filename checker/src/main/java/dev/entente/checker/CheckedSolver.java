package dev.entente.checker;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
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
import dev.entente.checker.referee.Formulas;
import dev.entente.checker.referee.Referee;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a theory's solver, to catch it breaking the contract of {@link TheorySolver} while it runs.
 * It sees the calls in both directions. It records what the solver is told, and has each result,
 * such as a conflict set, a lemma or a model, checked before passing it on.
 */
final class CheckedSolver implements TheorySolver {
  private final SolverInput input = new SolverInput();
  private final TheoryContext outer;
  private final Violations violations;
  private final DelegationDetector delegation;
  private final InferenceChecks inferences;
  private final TraitChecks traits;
  private final ModelChecks models;
  private final ObjectionChecks objections;
  private final IntList conflictSet = new IntList();

  /** For each propagated literal, how many literals were assumed at the time. */
  private final Map<Integer, Integer> propagatedAfter = new HashMap<>();

  /** The literals that the current check has propagated. */
  private final IntList propagated = new IntList();

  /** The literals of the atoms that the solver has asked for, which are to be assumed. */
  private final Set<Integer> requestedAtoms = new HashSet<>();

  /** The literals of the other formulas that it has asked for, which need only get values. */
  private final Set<Integer> requestedFormulas = new HashSet<>();

  private final TheorySolver solver;
  private boolean checking;

  /** Whether the solver has given the search something to do since its last full check. */
  private boolean progressed;

  /** The exception by which the context last ended a call, as it does to bring in a theory. */
  private @Nullable RuntimeException thrownByContext;

  CheckedSolver(Theory theory, Referee referee, TheoryContext outer) {
    this.outer = outer;
    violations = new Violations(theory);
    delegation = new DelegationDetector(theory);
    inferences = new InferenceChecks(theory, input, referee, violations);
    traits = new TraitChecks(theory, input, referee, violations);
    models = new ModelChecks(theory, input, delegation, violations);
    objections = new ObjectionChecks(input, referee, violations);
    solver = theory.newSolver(new Context());
    traits.checkCapabilities(solver);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The very exception that the context threw must pass.
  public void register(Term atom, int literal) {
    input.define(literal, atom);
    delegation.noteRegistered(atom);
    try {
      solver.register(atom, literal);
    } catch (RuntimeException failure) {
      if (!atom.is(Core.EQ) || failure instanceof ContractException || failure == thrownByContext) {
        throw failure;
      }
      ContractException refusal =
          violations.of(
              ContractClause.EQUALITY, "registering an equality throws " + failure, List.of(atom));
      refusal.initCause(failure);
      throw refusal;
    }
  }

  @Override
  public void share(Term term) {
    input.shared().add(term);
    delegation.noteShared(term);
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
    inferences.checkWitnessLemmasTogether();
    // An engine asks for few explanations, so every propagation is explained here at once.
    for (int literal : propagated.toArray()) {
      explain(literal, reason -> {});
    }
    if (verdict == Verdict.CONFLICT) {
      traits.checkConflict(inferences.checkConflict(conflictSet.toArray()));
    } else if (effort == Effort.FULL) {
      checkFullVerdict(verdict);
    }
    return verdict;
  }

  private void checkFullVerdict(Verdict verdict) {
    if (verdict == Verdict.CONSISTENT && splitsAreDecided()) {
      models.checkModel(solver);
    } else if (verdict == Verdict.LEMMAS) {
      if (!progressed && splitsAreDecided()) {
        throw violations.of(
            ContractClause.LEMMAS,
            "a full check answers LEMMAS with no lemma, new atom or propagation, under",
            input.assumed());
      }
      traits.checkSplit();
    }
    progressed = false;
  }

  private boolean splitsAreDecided() {
    return requestedFormulas.stream().allMatch(outer::isAssigned)
        && requestedAtoms.stream()
            .allMatch(atom -> input.isAssumed(atom) || input.isAssumed(Literals.negate(atom)));
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    IntList given = new IntList();
    solver.explain(literal, given);
    int assumedThen = propagatedAfter.getOrDefault(literal, input.assumedCount());
    inferences.checkExplanation(literal, given.toArray(), assumedThen);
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
    return solver.capability(type).map(ability -> type.cast(checked(type, ability)));
  }

  private Object checked(Class<?> type, Object ability) {
    if (type == CandidateModel.class) {
      return new CheckedCandidateModel((CandidateModel) ability);
    }
    if (type == EqualityDeduction.class) {
      return new CheckedDeduction((EqualityDeduction) ability);
    }
    return ability;
  }

  private final class CheckedCandidateModel implements CandidateModel {
    private final CandidateModel base;

    CheckedCandidateModel(CandidateModel base) {
      this.base = base;
    }

    @Override
    public void partition(int[] classes) {
      base.partition(classes);
      if (!splitsAreDecided()) {
        return;
      }
      models.checkPartition(solver, classes);
      // A solver may count on other theories never to propose what its lemmas forbid them.
      if (!delegation.hasOccurred()) {
        objections.checkRandomProposals(base, classes);
      }
    }

    @Override
    public void objections(int[] own, int[] proposed, PairSink pairs) {
      if (splitsAreDecided() && !delegation.hasOccurred()) {
        objections.check(base, own, proposed, pairs);
      } else {
        base.objections(own, proposed, pairs);
      }
    }
  }

  private final class CheckedDeduction implements EqualityDeduction {
    private final EqualityDeduction base;

    CheckedDeduction(EqualityDeduction base) {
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
        inferences.checkDeduction(equalities);
        traits.noteDeduction(equalities);
      } else if (effort == Effort.FULL && splitsAreDecided() && !outer.shouldStop()) {
        traits.checkNothingIsLeftToDeduce();
      }
      return found;
    }
  }

  /** The context that the checked solver sees. */
  private final class Context extends ForwardingContext {
    private final Abbreviations abbreviations = new Abbreviations();
    private int variableCount;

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
        throw violations.of(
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
    public int literal(Term formula) {
      int literal;
      try {
        literal = outer.literal(formula);
      } catch (RuntimeException failure) {
        thrownByContext = failure;
        throw failure;
      }
      if (!input.knows(literal)) {
        input.define(literal, formula);
      }
      Term atom = Formulas.atomOf(formula);
      if (abbreviations.isPlainAtom(atom)) {
        delegation.noteAtom(atom);
        progressed |= requestedAtoms.add(literal);
      } else {
        delegation.noteFormula(formula);
        progressed |= requestedFormulas.add(literal);
      }
      return literal;
    }

    /** To the checks, the variable is a witness of sort Bool. */
    @Override
    public int newVariable() {
      int literal = outer.newVariable();
      String name = "variable-" + variableCount++;
      input.define(literal, Terms.apply(FunctionSymbol.internal(name, List.of(), Sort.BOOL)));
      return literal;
    }

    @Override
    public void lemma(Term formula) {
      inferences.checkLemma(Atoms.requireFormula(formula));
      delegation.noteFormula(formula);
      progressed = true;
      try {
        outer.lemma(formula);
      } catch (RuntimeException failure) {
        thrownByContext = failure;
        throw failure;
      }
    }

    @Override
    public void lemma(int... literals) {
      inferences.checkLemma(literals);
      progressed = true;
      outer.lemma(literals);
    }

    @Override
    public void hint(int... literals) {
      inferences.checkLemma(literals);
      outer.hint(literals);
    }

    @Override
    public Optional<Term> proposedValue(Term sharedTerm) {
      delegation.noteRequestForValue();
      return outer.proposedValue(sharedTerm);
    }
  }
}
