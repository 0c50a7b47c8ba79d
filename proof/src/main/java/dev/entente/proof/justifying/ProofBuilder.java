package dev.entente.proof.justifying;

import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Theory;
import dev.entente.proof.Proof;
import dev.entente.proof.lemmas.LemmaProver;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.Refutation;
import dev.entente.proof.steps.Chain;
import dev.entente.proof.steps.FinishedProof;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a {@link Refutation} into a {@link Proof}. The chains of resolutions carry over as they
 * are. Each leaf is proved from the axioms: a theory's clause by the {@link LemmaProver}, and a
 * clause of the input from the formula that it was made of, which in turn is proved from the
 * assertions.
 */
public final class ProofBuilder {
  private final Refutation refutation;
  private final List<Theory> theories;
  private final Steps steps;
  private final LemmaProver prover;
  private final ClauseProofs clauses;
  private final DerivationProofs derivations;

  /**
   * Prepares the proof of a refutation.
   *
   * @param written the assertions and then the assumptions, as they were written
   * @param rewriting what the solver has rewritten those with
   * @param theories the theories whose symbols may occur, the cheapest first
   * @param limit the most axioms and resolutions to make
   */
  public ProofBuilder(
      Refutation refutation,
      List<Term> written,
      Derivation.Equivalence rewriting,
      List<Theory> theories,
      long limit) {
    this.refutation = refutation;
    this.theories = theories;
    steps = new Steps(limit);
    // The steps number the formulas as the refutation does, so that literals need no translation.
    for (int variable = 0; variable < refutation.variableCount(); variable++) {
      steps.plus(refutation.formula(variable));
    }
    prover = new LemmaProver(steps, theories);
    clauses = new ClauseProofs(steps, prover, refutation.variableCount());
    derivations = new DerivationProofs(steps, prover, written, rewriting);
  }

  /**
   * The proof.
   *
   * @throws dev.entente.api.EntenteException if it would exceed its limit
   */
  public Proof build() {
    List<Step> proved = new ArrayList<>(refutation.clauses().size());
    for (Refutation.Clause clause : refutation.clauses()) {
      proved.add(
          switch (clause.origin()) {
            case ASSERTED, DEFINITION ->
                clauses.fromFormula(derivations.prove(clause.derivation()), clause.literals());
            case GATE -> clauses.ofGate(clause.literals());
            case THEORY -> prover.prove(clause.literals(), List.of());
            case RESOLVED -> resolve(clause, proved);
          });
      Watchdog.poll();
    }
    List<Justifier> justifiers = new ArrayList<>();
    for (Theory theory : theories) {
      justifiers.add(theory.justifier().orElse(Justifier.WITHOUT_AXIOMS));
    }
    return new FinishedProof(proved.get(proved.size() - 1), justifiers);
  }

  private Step resolve(Refutation.Clause clause, List<Step> proved) {
    int[] antecedents = clause.antecedents();
    Chain chain = new Chain(steps, proved.get(antecedents[0]));
    for (int i = 1; i < antecedents.length; i++) {
      chain.resolve(clause.pivots()[i - 1], proved.get(antecedents[i]));
    }
    return chain.finish();
  }
}
