package dev.entente.solver.pipeline;

import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.engine.InputListener;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Selects the cheapest theories that can decide all the atoms of a problem, by walking every
 * formula that goes to the engine. On the way it collects the formulas that fix the values of
 * defined terms, such as {@code (div x 2)}, which must be asserted too.
 *
 * <p>A theory's lemma comes when the theories are running already. If it needs one more, or a
 * stronger one, the search is ended by an exception, and the {@link Worker} starts again with the
 * {@link #candidatesAfterLemma candidates} that are left. That happens at most once for each
 * installed theory.
 */
final class TheorySelection extends TheoryRequirements {
  /** Ends a search whose theories do not cover a lemma. */
  private static final class OtherTheoriesNeeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    OtherTheoriesNeeded() {
      super("a lemma needs a theory that is not running", null, false, false);
    }
  }

  private final Assembly assembly;
  private final TheoryCandidates candidates;
  private final Rewriter rewriter;
  private final Substitution substitution;
  private final LargeDistincts distincts;
  private final @Nullable InputListener listener;
  private final @Nullable Derivations derivations;

  /** The defined terms and eliminated constants that have been met, but have no definition yet. */
  private final List<Term> undefined = new ArrayList<>();

  /** The atoms of the input, until the theories are first asked for. */
  private @Nullable List<Term> firstAtoms = new ArrayList<>();

  /** If a single theory was chosen then: that theory, and the chain that runs in its place. */
  private Map<Theory, Theory> withFilter = Map.of();

  /** While a lemma is being walked: the running theories, as one. */
  private @Nullable Theory running;

  /** The theories that were running when a lemma first needed another; null if none has. */
  private @Nullable List<Theory> outgrown;

  TheorySelection(
      Assembly assembly,
      TheoryCandidates candidates,
      Rewriter rewriter,
      Substitution substitution,
      LargeDistincts distincts,
      StopPoller poller,
      @Nullable InputListener listener,
      @Nullable Derivations derivations) {
    super(poller);
    this.assembly = assembly;
    this.candidates = candidates;
    this.rewriter = rewriter;
    this.substitution = substitution;
    this.distincts = distincts;
    this.listener = listener;
    this.derivations = derivations;
  }

  /** Takes in a formula of the input, and adds to the list the definitions that it newly needs. */
  void include(Term formula, List<Term> definitions) {
    valueOf(formula);
    collectDefinitions(definitions);
  }

  /**
   * Takes in a formula that a theory has made, and gives the definitions that it newly needs. It
   * does not return if the running theories cannot decide the formula.
   *
   * @param isRequestedAtom whether the theory has asked for this atom. It then decides an equality
   *     itself, whatever the sort, and shares the sides with their owners.
   */
  List<Term> includeLemma(Term formula, boolean isRequestedAtom, Theory runningTheories) {
    List<Term> definitions = new ArrayList<>(0);
    running = runningTheories;
    try {
      if (isRequestedAtom && formula.is(Core.EQ)) {
        valueOf(formula.argument(0));
        valueOf(formula.argument(1));
        requireForEquality(formula, true);
      } else {
        valueOf(formula);
      }
      collectDefinitions(definitions);
    } catch (UnsupportedFeatureException refusal) {
      outgrown = null;
      throw new UnsupportedFeatureException("in a theory's lemma, " + refusal.getMessage());
    } finally {
      running = null;
    }
    if (outgrown == null) {
      return definitions;
    }
    if (outgrown.equals(candidates.cheapest())) {
      outgrown = null;
      throw new UnsupportedFeatureException("no choice of theories covers the lemma " + formula);
    }
    throw new OtherTheoriesNeeded();
  }

  /** The theories to start again with, if a lemma has needed one that is not running. */
  Optional<TheoryCandidates> candidatesAfterLemma() {
    return outgrown == null ? Optional.empty() : Optional.of(candidates);
  }

  private void collectDefinitions(List<Term> definitions) {
    for (int i = 0; i < undefined.size(); i++) {
      Term term = undefined.get(i);
      rewriter.markRewritten(term);
      Term stated = definitionOf(term);
      Term definition = rewriter.rewrite(stated);
      if (listener != null) {
        listener.defined(term, stated);
        listener.rewritten(stated, definition);
      }
      if (derivations != null) {
        derivations.noteDefinition(term, stated);
      }
      definitions.add(valueOf(definition));
    }
    undefined.clear();
  }

  private Term definitionOf(Term term) {
    if (term.isConstant()) {
      return Terms.eq(term, substitution.apply(term));
    }
    return term.is(LargeDistinct.UNEXPANDED)
        ? distincts.definition(term)
        : term.symbol().definition(term).orElseThrow();
  }

  /** Refuses an {@link Theory#encode encoding} with a term that only a lemma may bring in. */
  void requireOnlyKnownTerms(Term encoding) {
    for (Term term : encoding.subterms()) {
      Abbreviations.requireNoneAtTop(term);
      if (needsDefinition(term) && !hasVisited(term)) {
        throw new EntenteException(
            "a theory has made the term " + term + ", which has no definition in the input");
      }
    }
  }

  /** The theories to run, the cheapest first. */
  List<Theory> theories() {
    List<Theory> chosen = candidates.cheapest();
    if (chosen.size() == 1 && candidates.signatureCount() == 1) {
      Theory theory = chosen.get(0);
      if (firstAtoms != null) {
        withFilter = Map.of(theory, assembly.withFilter(theory, firstAtoms));
      }
      chosen.set(0, withFilter.getOrDefault(theory, theory));
    }
    firstAtoms = null;
    return chosen;
  }

  @Override
  void require(Signature signature, Term term, boolean mustCover) {
    if (running != null) {
      boolean covered =
          running.signatures().contains(signature) && (!mustCover || running.covers(term));
      if (covered || canBeVariable(signature, term)) {
        return;
      }
      outgrown = outgrown != null ? outgrown : candidates.cheapest();
    } else if (firstAtoms != null && mustCover && term.sort().isBool()) {
      firstAtoms.add(term);
    }
    candidates.require(signature, term, mustCover);
  }

  /** A theory may use numerals and witnesses in a solver that has no theory for them. */
  private boolean canBeVariable(Signature signature, Term term) {
    boolean isWitness = term.symbol() instanceof FunctionSymbol function && function.isInternal();
    return (isWitness || term.isNumeral()) && candidates.enabledFor(signature).isEmpty();
  }

  /** The input holds no eliminated constant, but a lemma can bring one back. */
  @Override
  void meetVariable(Term variable) {
    if (needsDefinition(variable) || (running != null && substitution.eliminates(variable))) {
      undefined.add(variable);
    }
  }
}
