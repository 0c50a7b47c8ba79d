package dev.entente.solver.pipeline;

import dev.entente.api.Environment;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Simplifies assertions before the search, by running {@link SolvedEqualities} and then the
 * preprocessors of the enabled theories that the input mentions. The {@link Preprocessor.Strength}
 * of each says on which assertions it may run.
 *
 * <p>It works on one batch at a time, such as the new assertions of one scope. This class is also
 * the {@link Goal} through which a preprocessor reads and changes the batch. It splits
 * conjunctions, drops duplicates, and records eliminated constants in the {@link Substitution}.
 */
final class Preprocessing extends ForwardingEnvironment implements Goal {
  private static final Logger LOG = LoggerFactory.getLogger(Solver.class);

  private final Assembly assembly;
  private final Rewriter rewriter;
  private final Admission admission;
  private final TheorySelection selection;
  private final Substitution substitution;
  private final @Nullable Derivations derivations;
  private List<Term> formulas = new ArrayList<>();
  private TermIndex present = new TermIndex();
  private boolean mayEliminate;
  private boolean hasRun;

  Preprocessing(
      Assembly assembly,
      Environment environment,
      Rewriter rewriter,
      Admission admission,
      TheorySelection selection,
      Substitution substitution,
      @Nullable Derivations derivations) {
    super(environment);
    this.assembly = assembly;
    this.rewriter = rewriter;
    this.admission = admission;
    this.selection = selection;
    this.substitution = substitution;
    this.derivations = derivations;
  }

  /** Starts a new goal. */
  void load(List<Term> rewritten) {
    formulas = new ArrayList<>();
    present = new TermIndex();
    for (Term formula : rewritten) {
      addSubstituted(formula);
    }
  }

  private void addSubstituted(Term formula) {
    if (derivations != null) {
      derivations.noteSubstituted(formula);
    }
    addConjuncts(substitution.apply(formula));
  }

  /**
   * Runs the preprocessors that keep every model; with elimination, only if the goal is permanent.
   */
  void simplify(boolean permanent) {
    mayEliminate = permanent;
    for (Preprocessor preprocessor : preprocessors()) {
      Preprocessor.Strength strength = preprocessor.strength();
      if (strength == Preprocessor.Strength.EQUIVALENCE
          || (permanent && strength == Preprocessor.Strength.ELIMINATION)) {
        run(preprocessor);
      }
    }
    mayEliminate = false;
  }

  /** Runs the preprocessors that may exclude models, and tells whether they changed anything. */
  boolean excludeModels() {
    List<Term> before = formulas();
    for (Preprocessor preprocessor : preprocessors()) {
      if (preprocessor.strength() == Preprocessor.Strength.SATISFIABILITY) {
        run(preprocessor);
      }
    }
    return !formulas.equals(before);
  }

  private void run(Preprocessor preprocessor) {
    if (!formulas.isEmpty() && !present.contains(Terms.FALSE) && !shouldStop()) {
      hasRun = true;
      preprocessor.run(this);
      LOG.trace("after {}: {} formulas", preprocessor.name(), formulas.size());
    }
  }

  /** Whether any preprocessor has been run. */
  boolean hasRun() {
    return hasRun;
  }

  /** The enabled theories whose first signature the input mentions. */
  List<Theory> mentionedTheories() {
    List<Theory> theories = new ArrayList<>();
    for (Theory theory : assembly.enabled()) {
      if (mentions(theory.signatures().get(0))) {
        theories.add(theory);
      }
    }
    return theories;
  }

  /** The preprocessors of those theories. Several theories may offer the same preprocessor. */
  private Collection<Preprocessor> preprocessors() {
    Map<String, Preprocessor> byName = new LinkedHashMap<>();
    if (options().get(SolverOptions.PREPROCESS)) {
      Preprocessor first = new SolvedEqualities();
      byName.put(first.name(), first);
      for (Theory theory : mentionedTheories()) {
        for (Preprocessor preprocessor : theory.preprocessors()) {
          if (derivations == null || preprocessor.justifies()) {
            byName.putIfAbsent(preprocessor.name(), preprocessor);
          }
        }
      }
    }
    return byName.values();
  }

  private void addConjuncts(Term formula) {
    Deque<Term> waiting = new ArrayDeque<>(1);
    for (Term next = formula; next != null; next = waiting.poll()) {
      if (next.isTrue() || !present.addIfNew(next)) {
        continue;
      }
      boolean negatedDisjunction = next.is(Core.NOT) && next.argument(0).is(Core.OR);
      if (next.is(Core.AND) || negatedDisjunction) {
        Term junction = negatedDisjunction ? next.argument(0) : next;
        for (int i = junction.arity() - 1; i >= 0; i--) {
          waiting.push(
              negatedDisjunction ? rewriter.not(junction.argument(i)) : junction.argument(i));
          if (derivations != null) {
            derivations.noteConjunct(next, waiting.element());
          }
        }
      } else {
        formulas.add(next);
      }
    }
  }

  @Override
  public List<Term> formulas() {
    return List.copyOf(formulas);
  }

  @Override
  public boolean mentions(Signature signature) {
    return admission.hasMentioned(signature);
  }

  @Override
  public void add(Term formula) {
    if (derivations != null) {
      derivations.noteRewritten(formula);
    }
    addSubstituted(rewriter.rewrite(formula));
  }

  @Override
  public void justify(Term formula, List<Term> premises) {
    if (derivations != null) {
      derivations.noteConcluded(formula, premises);
    }
  }

  @Override
  public void replace(List<Term> replacements) {
    TermIndex old = present;
    load(List.of());
    for (Term formula : replacements) {
      if (old.contains(formula)) {
        addConjuncts(formula);
      } else {
        add(formula);
      }
    }
  }

  @Override
  public boolean canEliminate(Term constant) {
    return mayEliminate && constant.isConstant() && !selection.hasVisited(constant);
  }

  @Override
  public int eliminate(Map<Term, Term> definitions) {
    for (Map.Entry<Term, Term> definition : definitions.entrySet()) {
      if (!canEliminate(definition.getKey())
          || !definition.getKey().sort().equals(definition.getValue().sort())) {
        throw new IllegalArgumentException(
            "cannot replace " + definition.getKey() + " by " + definition.getValue());
      }
    }
    int eliminated = substitution.extend(definitions);
    if (eliminated > 0) {
      counter("solver.eliminated").add(eliminated);
      if (derivations != null) {
        derivations.noteEliminated(definitions);
      }
      load(formulas);
    }
    return eliminated;
  }

  @Override
  public Rewriter rewriter() {
    return rewriter;
  }
}
