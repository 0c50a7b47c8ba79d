package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.checker.referee.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Evaluates the assumed literals in the model of a solver that has just called them consistent. */
final class ModelChecks {
  private final Theory theory;
  private final SolverInput input;
  private final InferenceChecks inferences;

  ModelChecks(Theory theory, SolverInput input, InferenceChecks inferences) {
    this.theory = theory;
    this.input = input;
    this.inferences = inferences;
  }

  /** The solver's model, found to hold; nothing if it cannot be judged without other theories. */
  Optional<Valuation> model(TheorySolver solver) {
    List<Term> literals = input.assumed();
    if (anySeen(this::isCountedElsewhere)) {
      return Optional.empty();
    }
    Valuation model;
    try {
      model = Valuation.described(theory, literals, solver::buildModel);
    } catch (IllegalStateException failure) {
      if (anySeen(term -> term.isNumeral() && !interprets(Signatures.ARITHMETIC))) {
        return Optional.empty(); // To this theory, 1 and 2 are variables that may be equal.
      }
      throw inferences.broken(
          ContractClause.COMPLETENESS,
          "its model cannot be built (" + failure.getMessage() + ")",
          literals);
    }
    Optional<Term> falsified = model.falsified(literals);
    if (falsified.isPresent()) {
      boolean ofInterface = input.isInterfaceEquality(Valuation.atomOf(falsified.get()));
      throw inferences.broken(
          ofInterface ? ContractClause.EQUALITY : ContractClause.COMPLETENESS,
          "a full check is consistent, but its model falsifies " + falsified.get() + ", of",
          literals);
    }
    return Optional.of(model);
  }

  void partition(TheorySolver solver, int[] classes) {
    Valuation model = model(solver).orElse(null);
    List<Term> shared = input.shared();
    Map<Term, Integer> firsts = new HashMap<>();
    for (int i = 0; model != null && i < shared.size(); i++) {
      firsts.putIfAbsent(model.valueOf(shared.get(i)), i);
      int first = firsts.getOrDefault(model.valueOf(shared.get(i)), i);
      if (classes[i] != first) {
        throw inferences.broken(
            ContractClause.CANDIDATE_MODELS,
            "the partition puts "
                + shared.get(i)
                + " in class "
                + classes[i]
                + " and the model in class "
                + first
                + ", under",
            input.assumed());
      }
    }
  }

  /** Whether only another theory knows that the term's sort may run out of values. */
  private boolean isCountedElsewhere(Term term) {
    Sort sort = term.sort();
    return !sort.isBool()
        && !interprets(sort.signature())
        && Domains.UNBOUNDED.size(sort) != Domains.INFINITE;
  }

  private boolean interprets(Signature signature) {
    return theory.signatures().contains(signature);
  }

  private boolean anySeen(Predicate<Term> test) {
    return Stream.concat(input.assumed().stream(), input.shared().stream())
        .anyMatch(root -> root.subterms().stream().anyMatch(test));
  }
}
