package dev.entente.proof.justifying;

import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Term;
import dev.entente.proof.lemmas.Connectives;
import dev.entente.proof.lemmas.LemmaProver;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Proves the formulas that the solver has derived from the assertions, by following their {@link
 * Derivation derivations} back. Each is proved once, and without recursion.
 */
final class DerivationProofs {
  private final Steps steps;
  private final LemmaProver prover;
  private final Connectives connectives;
  private final List<Term> written;
  private final Derivation.Equivalence rewriting;
  private final ImageProofs rewritingProofs;
  private final IdentityHashMap<Derivation, Step> proved = new IdentityHashMap<>();
  private final IdentityHashMap<Derivation.Equivalence, ImageProofs> images =
      new IdentityHashMap<>();
  private final Map<Integer, WrittenAssertion> assertions = new HashMap<>();
  private final ClauseProofs conjuncts;

  DerivationProofs(
      Steps steps, LemmaProver prover, List<Term> written, Derivation.Equivalence rewriting) {
    this.steps = steps;
    this.prover = prover;
    this.written = written;
    this.rewriting = new Unfolding(rewriting);
    connectives = prover.connectives();
    conjuncts = new ClauseProofs(steps, prover, 0);
    rewritingProofs = new ImageProofs(steps, prover, this.rewriting, proved);
    images.put(rewriting, rewritingProofs);
  }

  /** Proves the unit clause of a derivation's formula, or the empty clause. */
  Step prove(Derivation root) {
    Deque<Derivation> waiting = new ArrayDeque<>();
    waiting.push(root);
    while (!waiting.isEmpty()) {
      Derivation derivation = waiting.element();
      int before = waiting.size();
      if (!proved.containsKey(derivation) && !provesAsConjunct(derivation)) {
        for (Derivation premise : needs(derivation)) {
          if (!proved.containsKey(premise)) {
            waiting.push(premise);
          }
        }
        if (waiting.size() == before) {
          proved.put(derivation, proveFromPremises(derivation));
        }
      }
      if (waiting.size() == before) {
        waiting.pop();
      }
    }
    return proofOf(root);
  }

  private Step proofOf(Derivation derivation) {
    return Objects.requireNonNull(proved.get(derivation));
  }

  /**
   * Proves a formula that is a rewritten conjunct of its assertion, without rewriting the others.
   * Returns false if it is no such conjunct.
   */
  private boolean provesAsConjunct(Derivation derivation) {
    Step step =
        derivation.assertion() < 0 ? null : assertionOf(derivation).prove(derivation.formula());
    if (step != null) {
      proved.put(derivation, step);
    }
    return step != null;
  }

  private WrittenAssertion assertionOf(Derivation derivation) {
    int index = derivation.assertion();
    WrittenAssertion assertion = assertions.get(index);
    if (assertion == null) {
      assertion =
          new WrittenAssertion(steps, connectives, written.get(index), rewriting, rewritingProofs);
      assertions.put(index, assertion);
    }
    return assertion;
  }

  /** The premises, and the definitions of the eliminated constants that the last step replaces. */
  private List<Derivation> needs(Derivation derivation) {
    List<Derivation> needed = new ArrayList<>(derivation.premises());
    if (derivation.kind() == Derivation.Kind.TRANSFORMED
        || derivation.kind() == Derivation.Kind.IMAGE) {
      imagesOf(derivation).addDefinitionsIn(originalOf(derivation), needed);
    }
    return needed;
  }

  private static Term originalOf(Derivation derivation) {
    return derivation.premises().isEmpty()
        ? derivation.source()
        : derivation.premises().get(0).formula();
  }

  private ImageProofs imagesOf(Derivation derivation) {
    ImageProofs proofs = images.get(derivation.equivalence());
    if (proofs == null) {
      proofs = new ImageProofs(steps, prover, derivation.equivalence(), proved);
      images.put(derivation.equivalence(), proofs);
    }
    return proofs;
  }

  private Step proveFromPremises(Derivation derivation) {
    List<Step> premises = new ArrayList<>();
    for (Derivation premise : derivation.premises()) {
      premises.add(proofOf(premise));
    }
    int[] clause = {steps.literal(derivation.formula())};
    return switch (derivation.kind()) {
      case ASSERTED -> prover.prove(clause, List.of(assertionOf(derivation).proveRewritten()));
      case DEFINITION, CONCLUDED -> prover.prove(clause, premises);
      case CONJUNCT -> conjuncts.fromFormula(premises.get(0), clause);
      case IMAGE -> imagesOf(derivation).equality(derivation.source());
      case TRANSFORMED -> {
        Step image = imagesOf(derivation).carry(originalOf(derivation), true, premises.get(0));
        yield image.contains(clause[0]) ? image : prover.prove(clause, List.of(image));
      }
    };
  }

  /** Removes notation, and then rewrites. */
  private static final class Unfolding extends TermTransformation
      implements Derivation.Equivalence {
    private final Derivation.Equivalence rewriting;
    private final TermMap<Term> unfolded = new TermMap<>();

    Unfolding(Derivation.Equivalence rewriting) {
      this.rewriting = rewriting;
    }

    @Override
    protected int childCount(Term term) {
      return term.symbol() instanceof WrittenSymbol ? 1 : term.arity();
    }

    @Override
    protected Term child(Term term, int index) {
      if (!(term.symbol() instanceof WrittenSymbol notation)) {
        return term.argument(index);
      }
      Term meaning = unfolded.get(term);
      if (meaning == null) {
        meaning = notation.unfold(term);
        unfolded.put(term, meaning);
      }
      return meaning;
    }

    @Override
    protected Term leave(Term term) {
      return term.symbol() instanceof WrittenSymbol ? known(child(term, 0)) : super.leave(term);
    }

    @Override
    public Term image(Term term) {
      return rewriting.image(valueOf(term));
    }
  }
}
