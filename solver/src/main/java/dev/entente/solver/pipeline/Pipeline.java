package dev.entente.solver.pipeline;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.InputListener;
import dev.entente.api.internal.ModelAccess;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.Refutation;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.clausifying.Clausifier.GuardedFormula;
import dev.entente.solver.clausifying.PublicFormulas;
import dev.entente.solver.limits.StopPoller;
import dev.entente.solver.pipeline.Guards.Guard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns assertions into the clauses of one engine, and that engine's assignment back into a model.
 * {@link Admission} rewrites each assertion as it arrives. At the next check, {@link #prepare} runs
 * the {@link Preprocessing preprocessors} over the new assertions, {@link TheorySelection selects}
 * the theories, has the formulas clausified, and returns a {@link Check}, which runs the search.
 *
 * <p>Nothing here is ever taken back: a pop only makes {@link Guards guards} false. When the {@link
 * RebuildRule} says so, or other theories are needed, the {@link Worker} drops the whole pipeline
 * and fills a new one.
 */
final class Pipeline {
  private static final Logger LOG = LoggerFactory.getLogger(Solver.class);

  private final Assembly assembly;
  private final Environment environment;
  private final boolean preprocesses;
  private final Counter rewrittenAtoms;
  private final @Nullable InputListener listener;
  private final StopPoller poller;
  private final Rewriter rewriter;
  private final LargeDistincts distincts;
  private final Admission admission;
  private final Substitution substitution;
  private final TheorySelection selection;
  private final Preprocessing preprocessing;
  private final PreprocessingAllowance allowance;
  private final RebuildRule rebuildRule;
  final Guards guards = new Guards();

  /** Null unless the search is logged. */
  private final @Nullable Derivations derivations;

  /** If the search is logged: where the assumptions of the last check come from. */
  private final List<Derivation> assumedDerivations = new ArrayList<>(0);

  /** The rewritten formulas that the engine has not had yet, in batches that share a guard. */
  private final List<Batch> batches = new ArrayList<>();

  /** The last of those that holds the untracked assertions of a scope. */
  private @Nullable Batch untracked;

  /** What preprocessing has made of the large assumptions. */
  private final TermMap<Term> preprocessedAssumptions = new TermMap<>();

  /** Null until the first check. */
  private @Nullable EngineSetup setup;

  /** The fewest scopes that have been open since the engine was last brought up to date. */
  private int lowestScope;

  /** Whether a preprocessor has excluded models, so that the pipeline serves one check only. */
  private boolean excludesModels;

  private boolean preprocessingIsSuspect;

  /** The number that the theories may be asked to minimise, as they see it once prepared. */
  private @Nullable Term objective;

  private static final class Batch {
    final Guard guard;
    List<Term> formulas = new ArrayList<>();

    /** If the search is logged: where each of the formulas comes from. */
    List<Derivation> derivations = new ArrayList<>(0);

    Batch(Guard guard) {
      this.guard = guard;
    }
  }

  /**
   * Starts with no assertion.
   *
   * @param candidates the theories that are still in the running, if a lemma has ruled some out
   * @param preprocesses whether preprocessors may run, if the options allow it
   */
  Pipeline(
      Assembly assembly,
      Environment environment,
      TheoryCandidates candidates,
      boolean preprocesses) {
    this.assembly = assembly;
    boolean logs = assembly.logsRefutation();
    this.preprocesses = preprocesses && (!logs || assembly.preprocessesWhileLogging());
    this.environment = environment;
    listener = environment.hook(InputListener.class).orElse(null);
    distincts = new LargeDistincts(assembly, listener != null || logs);
    boolean simplifies = assembly.options().get(SolverOptions.SIMPLIFY);
    rewriter =
        (simplifies ? Rewriter.simplifying() : Rewriter.minimal()).keepingDistinct(distincts);
    rebuildRule = new RebuildRule(environment);
    rewrittenAtoms = environment.counter("solver.rewritten_atoms");
    poller = new StopPoller(environment);
    admission = new Admission(assembly, rewriter, poller);
    allowance = new PreprocessingAllowance(admission);
    substitution = new Substitution(rewriter, poller);
    derivations =
        logs
            ? new Derivations(
                assembly.options().get(SolverOptions.PROOF_LIMIT), rewriter, substitution)
            : null;
    selection =
        new TheorySelection(
            assembly, candidates, rewriter, substitution, distincts, poller, listener, derivations);
    preprocessing =
        new Preprocessing(
            assembly, environment, rewriter, admission, selection, substitution, derivations);
  }

  /**
   * Takes an assertion of the innermost scope, with its index on the stack. If that is refused,
   * nothing has changed.
   */
  void add(Assertion assertion, int index, boolean tracksNames) {
    int knownTerms = admission.visitedCount();
    Term rewritten = admit(assertion.formula());
    Guard ofScope = guards.ofScope(assertion.scope());
    if (untracked == null || !untracked.guard.equals(ofScope)) {
      untracked = new Batch(ofScope);
      batches.add(untracked);
    }
    Batch batch = untracked;
    String name = assertion.name();
    if (name != null && tracksNames) {
      batch = new Batch(guards.newTracked(assertion.scope(), name));
      batches.add(batch);
    }
    batch.formulas.add(rewritten);
    if (derivations != null) {
      batch.derivations.add(derivations.admitted(assertion.formula(), index));
    }
    long terms = admission.visitedCount() - knownTerms + 1L;
    batch.guard.terms += terms;
    rebuildRule.addLive(terms);
  }

  /** The rewritten formula; throws if no theory could decide it. */
  Term admit(Term formula) {
    int knownTerms = admission.visitedCount();
    long knownAtoms = rewriter.rewrittenAtomCount();
    try {
      Term admitted = admission.admit(formula);
      if (listener != null) {
        listener.rewritten(formula, admitted);
      }
      return admitted;
    } catch (RuntimeException refusal) {
      rebuildRule.addDead(admission.visitedCount() - knownTerms);
      throw refusal;
    } finally {
      rewrittenAtoms.add(rewriter.rewrittenAtomCount() - knownAtoms);
    }
  }

  /** Drops the assertions of the scopes above the given one. */
  void popTo(int scope) {
    lowestScope = Math.min(lowestScope, scope);
    rebuildRule.markPopped(guards.popTo(scope));
    while (!batches.isEmpty() && batches.get(batches.size() - 1).guard.scope > scope) {
      batches.remove(batches.size() - 1);
    }
    if (untracked != null && untracked.guard.scope > scope) {
      untracked = null;
      for (int i = batches.size() - 1; untracked == null && i >= 0; i--) {
        untracked = batches.get(i).guard.name == null ? batches.get(i) : null;
      }
    }
  }

  /** Says which number, if any, the theories are to know of in the next check. */
  void setObjective(@Nullable Term term) {
    objective = term == null ? null : rewriter.rewrite(term);
  }

  Term objective() {
    return Objects.requireNonNull(objective);
  }

  /** Whether a new pipeline would do better, or must be used. */
  boolean needsRebuild() {
    return excludesModels || rebuildRule.isDue();
  }

  /**
   * Brings the engine up to date with the assertions.
   *
   * @param assertionCount how many assertions are on the stack
   * @param mayExcludeModels whether preprocessors may exclude models, if the permanent assertions
   *     are the whole problem
   * @return the check, or nothing if the new formulas need other theories than the engine has
   */
  Optional<Check> prepare(int assertionCount, List<Term> assumptions, boolean mayExcludeModels) {
    poller.restart();
    rebuildRule.beginCheck();
    List<Term> assumed = new ArrayList<>();
    assumedDerivations.clear();
    for (Term assumption : assumptions) {
      int knownTerms = admission.visitedCount();
      assumed.add(admit(assumption));
      if (derivations != null) {
        int index = assertionCount + assumedDerivations.size();
        assumedDerivations.add(derivations.admitted(assumption, index));
      }
      rebuildRule.addDead(admission.visitedCount() - knownTerms);
    }
    try {
      return prepareAdmitted(assumptions, assumed, mayExcludeModels);
    } catch (UnsupportedFeatureException refusal) {
      preprocessingIsSuspect = preprocessing.hasRun();
      throw refusal;
    }
  }

  /**
   * Whether formulas were refused after admission, perhaps for what a preprocessor made of them.
   */
  boolean isPreprocessingSuspect() {
    return preprocessingIsSuspect;
  }

  private Optional<Check> prepareAdmitted(
      List<Term> assumptions, List<Term> assumed, boolean mayExcludeModels) {
    List<Term> definitions = new ArrayList<>();
    for (Batch batch : batches) {
      if (!batch.formulas.isEmpty()) {
        preprocess(batch, mayExcludeModels && assumed.isEmpty() && guards.count() == 1);
        for (Term formula : batch.formulas) {
          selection.include(formula, definitions);
        }
      }
    }
    for (int i = 0; i < assumed.size(); i++) {
      assumed.set(i, preprocessAssumption(substitution.apply(assumed.get(i))));
      selection.include(assumed.get(i), definitions);
    }
    if (objective != null) {
      // This atom is neither simplified nor assumed. It only shows the theories the objective.
      objective = substitution.apply(objective);
      assumed.add(Terms.le(objective, Terms.numeral(Rational.ZERO, objective.sort())));
      selection.include(assumed.get(assumptions.size()), definitions);
    }
    List<Theory> theories = selection.theories();
    if (setup == null) {
      logChoice(theories);
      setup =
          new EngineSetup(
              assembly, environment, theories, rewriter, selection, poller, derivations);
    } else if (!setup.theories.equals(theories)) {
      return Optional.empty();
    }
    int[] literals = Arrays.copyOf(clausify(setup, definitions, assumed), assumptions.size());
    poller.pause();
    return Optional.of(new Check(this, assumptions, literals));
  }

  private void preprocess(Batch batch, boolean mayExcludeModels) {
    if (derivations != null) {
      derivations.beginBatch(batch.derivations);
    }
    preprocessing.load(batch.formulas);
    List<Term> given = listener == null ? List.of() : preprocessing.formulas();
    // Eliminating a constant can hide a symmetry, or reveal one, so both sides of it are tried.
    boolean mayExclude = preprocesses && mayExcludeModels && batch.guard.isPermanent();
    if (mayExclude) {
      excludesModels = preprocessing.excludeModels();
    }
    if (preprocesses && (batch.guard.name == null || allowance.covers(batch.formulas.get(0)))) {
      preprocessing.simplify(batch.guard.isPermanent());
    }
    if (mayExclude && !excludesModels) {
      excludesModels = preprocessing.excludeModels();
    }
    batch.formulas = distincts.asserted(preprocessing.formulas());
    if (derivations != null) {
      batch.derivations = derivations.endBatch(batch.formulas);
    }
    if (listener != null) {
      Set<Term> unchanged = new HashSet<>(given);
      batch.formulas.stream()
          .filter(formula -> !unchanged.contains(formula))
          .forEach(listener::preprocessed);
    }
  }

  private Term preprocessAssumption(Term assumption) {
    Term result = preprocessedAssumptions.get(assumption);
    if (result == null && preprocesses && derivations == null && allowance.covers(assumption)) {
      preprocessing.load(List.of(assumption));
      List<Term> given = preprocessing.formulas();
      preprocessing.simplify(false);
      List<Term> formulas = preprocessing.formulas();
      result = formulas.equals(given) ? assumption : rewriter.apply(Core.AND, formulas);
      preprocessedAssumptions.put(assumption, result);
      if (listener != null && !result.equals(assumption)) {
        listener.preprocessed(result);
      }
    }
    return result == null ? assumption : result;
  }

  private void logChoice(List<Theory> theories) {
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "preprocessed to {} terms; engine {}, theories {}",
          selection.visitedCount(),
          assembly.engine().name(),
          theories.stream().map(Theory::name).toList());
    }
  }

  private int[] clausify(EngineSetup target, List<Term> definitions, List<Term> assumed) {
    guards.falsifyPopped(target.engine);
    target.clausifier().popTo(lowestScope);
    lowestScope = Integer.MAX_VALUE;
    List<GuardedFormula> formulas = new ArrayList<>();
    for (Batch batch : batches) {
      Guard guard = batch.guard;
      if (guard.literal == Literals.NONE && !guard.isPermanent() && !batch.formulas.isEmpty()) {
        guards.giveLiteral(guard, target.engine);
      }
      for (int i = 0; i < batch.formulas.size(); i++) {
        Derivation derivation = derivations == null ? null : batch.derivations.get(i);
        formulas.add(target.guarded(batch.formulas.get(i), derivation, guard.scope, guard.literal));
      }
    }
    batches.clear();
    untracked = null;
    for (Term definition : definitions) {
      formulas.add(target.definition(definition));
    }
    for (int i = 0; derivations != null && i < assumedDerivations.size(); i++) {
      assumedDerivations.set(
          i, derivations.encoded(derivations.substituted(assumedDerivations.get(i))));
      assumed.set(i, assumedDerivations.get(i).formula());
    }
    int[] literals = target.clausifier().add(formulas, assumed);
    LOG.debug(
        "clausified {} formulas; the skeleton has {} nodes",
        formulas.size(),
        target.clausifier().nodeCount());
    return literals;
  }

  /** After unsat: the refutation of the assertions and of some of the last check's assumptions. */
  Refutation refutation(int[] assumptionLiterals, Set<Integer> blamed) {
    if (derivations == null) {
      throw new IllegalStateException("there is a proof only with the option produce-proofs");
    }
    IntList literals = new IntList();
    List<Derivation> assumed = new ArrayList<>();
    for (int i = 0; i < assumptionLiterals.length; i++) {
      if (blamed.contains(assumptionLiterals[i])) {
        literals.add(assumptionLiterals[i]);
        assumed.add(assumedDerivations.get(i));
      }
    }
    return derivations.log.refutation(guards.openLiterals(), literals, assumed);
  }

  /** The theories to start again with, if a lemma has needed one that is not running. */
  Optional<TheoryCandidates> candidatesAfterLemma() {
    return selection.candidatesAfterLemma();
  }

  /** The theories under the engine; none until {@link #prepare prepared}. */
  List<Theory> theories() {
    return setup == null ? List.of() : List.copyOf(setup.theories);
  }

  /** Whether this pipeline's models are to be checked against the assertions. */
  boolean checksModels() {
    return assembly.checksModels(involvedTheories(), theories().size() > 1);
  }

  /** The theories under the engine, and then those whose signatures the input has mentioned. */
  List<Theory> involvedTheories() {
    List<Theory> involved = new ArrayList<>(theories());
    involved.addAll(preprocessing.mentionedTheories());
    return involved;
  }

  /** If the search is logged: how the assertions are rewritten. */
  Derivation.Equivalence rewriting() {
    return Objects.requireNonNull(derivations).rewriting;
  }

  /** Whether a preprocessor has excluded models. */
  boolean excludesModels() {
    return excludesModels;
  }

  /** The meanings of the engine's literals, once {@link #prepare prepared}. */
  PublicFormulas publicFormulas() {
    return Objects.requireNonNull(setup).clausifier().publicFormulas();
  }

  /** The engine, once {@link #prepare prepared}. */
  Engine engine() {
    return Objects.requireNonNull(setup).engine;
  }

  /** The model that the engine has just found, with values for the eliminated constants too. */
  Model model(Vocabulary vocabulary) {
    return ModelAccess.complete(
        Objects.requireNonNull(setup).model(), substitution.completion(vocabulary));
  }
}
