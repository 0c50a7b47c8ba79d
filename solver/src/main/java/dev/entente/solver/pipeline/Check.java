package dev.entente.solver.pipeline;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.engine.Engine;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.api.theory.Theory;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.Refutation;
import dev.entente.solver.clausifying.PublicFormulas;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Runs the engine for one {@code check-sat}, once the {@link Pipeline} has given it the clauses,
 * and reads off the result: a model, or an unsatisfiable core.
 *
 * <p>The engine may be run more than once. {@link #solve} is the main search. {@link #probe} is a
 * short search under some more literals, with which a problem is split into cases (cubes). After
 * unsat, the core can be shrunk, by searching again without each of its members in turn. Every
 * search assumes the {@link Guards guards} of the open scopes.
 *
 * <p>Threads that share learned clauses also {@link #connect} to the engine through this class.
 */
public final class Check {
  private final Pipeline pipeline;
  private final List<Term> assumptions;
  private final int[] assumptionLiterals;
  private final Map<Integer, String> tracked;

  /** After unsat: the guards and assumption literals that the engine has blamed. */
  private Set<Integer> core = Set.of();

  Check(Pipeline pipeline, List<Term> assumptions, int[] assumptionLiterals) {
    this.pipeline = pipeline;
    this.assumptions = assumptions;
    this.assumptionLiterals = assumptionLiterals;
    this.tracked = pipeline.guards.trackedNames();
  }

  /** Searches until there is an answer or a limit is reached. */
  public Answer solve() {
    return solveUnder(trackedAndAssumed(), Engine.UNLIMITED);
  }

  /** Searches within a budget of work. */
  public Answer solve(long budget) {
    return solveUnder(trackedAndAssumed(), budget);
  }

  /** After sat: has a theory minimise the step's {@link SearchStep#objective}, if a theory can. */
  public Optional<Infimum> minimise() {
    Optional<ObjectiveMinimisation> theory =
        pipeline.engine().capability(ObjectiveMinimisation.class);
    return theory.isEmpty() ? Optional.empty() : theory.get().minimise(pipeline.objective());
  }

  /** Directly after unsat: {@link DisjointCores} among so many of the last assumptions. */
  public List<List<Term>> disjointCores(int softCount, Environment environment) {
    List<Term> soft = assumptions.subList(assumptions.size() - softCount, assumptions.size());
    return new DisjointCores(pipeline.engine(), withScopeGuard(trackedAndAssumed()), soft)
        .find(environment);
  }

  /** Searches for a model in which some more literals are true, within a budget of work. */
  public Answer probe(IntList cube, long budget) {
    List<Integer> literals = trackedAndAssumed();
    for (int literal : cube.toArray()) {
      literals.add(literal);
    }
    return solveUnder(literals, budget);
  }

  /** Has the engine exchange its learned clauses, until another exchange is connected. */
  public void connect(ClauseExchange exchange) {
    pipeline.engine().setClauseExchange(exchange);
  }

  /** The meanings of the engine's literals. */
  public PublicFormulas publicFormulas() {
    return pipeline.publicFormulas();
  }

  /** Whether a preprocessor has excluded models, so that a learned clause may be false in some. */
  public boolean excludesModels() {
    return pipeline.excludesModels();
  }

  private List<Integer> trackedAndAssumed() {
    List<Integer> literals = new ArrayList<>(tracked.keySet());
    for (int literal : assumptionLiterals) {
      literals.add(literal);
    }
    return literals;
  }

  private int[] withScopeGuard(Collection<Integer> literals) {
    IntList assumed = new IntList();
    if (pipeline.guards.innermostLiteral() != Literals.NONE) {
      assumed.add(pipeline.guards.innermostLiteral());
    }
    for (int literal : literals) {
      assumed.add(literal);
    }
    return assumed.toArray();
  }

  private Answer solveUnder(Collection<Integer> literals, long budget) {
    Answer answer = pipeline.engine().solve(withScopeGuard(literals), budget);
    if (answer == Answer.UNSAT) {
      Set<Integer> failed = new HashSet<>();
      for (int literal : pipeline.engine().failedAssumptions()) {
        failed.add(literal);
      }
      core = new LinkedHashSet<>(literals);
      core.retainAll(failed);
    }
    return answer;
  }

  /**
   * Tries the core without each member in turn; each refutation may shrink it by more than one.
   *
   * @return whether every trial had an answer; nothing if a lemma needs other theories
   */
  Optional<Boolean> minimiseCoreUnlessOutgrown() {
    boolean finished = true;
    try {
      for (Integer member : List.copyOf(core)) {
        List<Integer> others = new ArrayList<>(core);
        if (finished && others.remove(member)) {
          finished = solveUnder(others, Engine.UNLIMITED) != Answer.UNKNOWN;
        }
      }
    } catch (RuntimeException failure) {
      if (candidatesAfterLemma().isEmpty()) {
        throw failure;
      }
    }
    return candidatesAfterLemma().isEmpty() ? Optional.of(finished) : Optional.empty();
  }

  Optional<TheoryCandidates> candidatesAfterLemma() {
    return pipeline.candidatesAfterLemma();
  }

  /** The names of the tracked assertions in the core. */
  public List<String> coreNames() {
    List<String> names = new ArrayList<>();
    for (Map.Entry<Integer, String> assertion : tracked.entrySet()) {
      if (core.contains(assertion.getKey())) {
        names.add(assertion.getValue());
      }
    }
    return List.copyOf(names);
  }

  /** The assumptions in the core. */
  public List<Term> coreAssumptions() {
    Set<Integer> unnamed = new HashSet<>(core);
    List<Term> failed = new ArrayList<>();
    for (int i = 0; i < assumptionLiterals.length; i++) {
      if (unnamed.remove(assumptionLiterals[i])) {
        failed.add(assumptions.get(i));
      }
    }
    return List.copyOf(failed);
  }

  /** After unsat: the trimmed resolution proof, if the search was logged. */
  Refutation refutation() {
    return pipeline.refutation(assumptionLiterals, core);
  }

  /** If the search was logged: how the assertions were rewritten. */
  Derivation.Equivalence rewriting() {
    return pipeline.rewriting();
  }

  /** The theories that have searched, or whose symbols the assertions have held. */
  List<Theory> involvedTheories() {
    return pipeline.involvedTheories();
  }

  /** The assumptions, as they were given. */
  public List<Term> assumptions() {
    return assumptions;
  }

  /** After sat: the model, which lists the symbols of a vocabulary. */
  Model model(Vocabulary vocabulary) {
    return pipeline.model(vocabulary);
  }
}
