package dev.entente.checker;

import dev.entente.api.contract.ContractClause;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.checker.referee.Formulas;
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
  private final DelegationDetector delegation;
  private final Violations violations;

  ModelChecks(
      Theory theory, SolverInput input, DelegationDetector delegation, Violations violations) {
    this.theory = theory;
    this.input = input;
    this.delegation = delegation;
    this.violations = violations;
  }

  /** Checks the solver's model, and returns it if it is complete without other theories. */
  Optional<TheoryValuation> checkModel(TheorySolver solver) {
    if (anySeen(this::isCountedElsewhere)) {
      return Optional.empty();
    }
    List<Term> literals = input.assumed();
    if (delegation.hasOccurred()) {
      checkPartialModel(solver, literals);
      return Optional.empty();
    }
    TheoryValuation model;
    try {
      model = new TheoryValuation(theory, solver, literals);
    } catch (IllegalStateException failure) {
      if (anySeen(
          term ->
              term.symbol().isValue()
                  && !term.sort().isBool()
                  && !interprets(term.sort().signature()))) {
        return Optional.empty(); // To this theory, 1 and 2 are variables that may be equal.
      }
      throw violations.of(
          ContractClause.COMPLETENESS,
          "its model cannot be built (" + failure.getMessage() + ")",
          literals);
    }
    requireTrue(literals, model);
    return Optional.of(model);
  }

  /** Checks that a partition of the shared terms is the one by their values in the model. */
  void checkPartition(TheorySolver solver, int[] classes) {
    TheoryValuation model = checkModel(solver).orElse(null);
    List<Term> shared = input.shared();
    Map<Term, Integer> firstWithValue = new HashMap<>();
    for (int i = 0; model != null && i < shared.size(); i++) {
      int term = i;
      int first = firstWithValue.computeIfAbsent(model.valueOf(shared.get(i)), value -> term);
      if (classes[i] != first) {
        throw violations.of(
            ContractClause.CANDIDATE_MODELS,
            "the partition puts %s in class %d and the model in class %d, under"
                .formatted(shared.get(i), classes[i], first),
            input.assumed());
      }
    }
  }

  /**
   * The value of any of the theory's own symbols may depend on numbers that are missing here. What
   * is left to check are the equalities between constants of a declared sort.
   */
  private void checkPartialModel(TheorySolver solver, List<Term> literals) {
    TheoryValuation model;
    try {
      model = new TheoryValuation(theory, solver, literals);
    } catch (RuntimeException lacksValues) {
      return;
    }
    requireTrue(literals.stream().filter(ModelChecks::equatesDeclaredConstants).toList(), model);
  }

  private static boolean equatesDeclaredConstants(Term literal) {
    Term atom = Formulas.atomOf(literal);
    return atom.is(Core.EQ)
        && atom.argument(0).sort().signature().equals(Signatures.UNINTERPRETED)
        && atom.arguments().stream().allMatch(Term::isConstant);
  }

  private void requireTrue(List<Term> literals, TheoryValuation model) {
    Optional<Term> falsified = model.firstFalse(literals);
    if (falsified.isPresent()) {
      boolean ofInterface = input.isInterfaceEquality(Formulas.atomOf(falsified.get()));
      throw violations.of(
          ofInterface ? ContractClause.EQUALITY : ContractClause.COMPLETENESS,
          "a full check is consistent, but its model falsifies " + falsified.get() + ", of",
          input.assumed());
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
