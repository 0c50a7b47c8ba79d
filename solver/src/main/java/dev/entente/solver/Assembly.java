package dev.entente.solver;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.contract.Contracts;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one solver is made of.
 *
 * @param options its settings, already checked
 * @param installed every theory, to name one that a problem would need
 * @param enabled the theories that it may use, the cheapest first
 * @param chain the one of them that is a chain, and is preferred to all others, if any is
 * @param chains how it makes chains, if any way is installed
 * @param combination how it combines them, if any way is installed
 * @param engine what it searches with
 * @param referee the engine that second-guesses theories, if their contracts are checked
 */
record Assembly(
    Options options,
    List<Theory> installed,
    List<Theory> enabled,
    @Nullable Theory chain,
    @Nullable ChainFactory chains,
    @Nullable Combination combination,
    EngineFactory engine,
    EngineFactory referee) {
  /** The chain of the links. If contracts are checked, it watches them itself. */
  static Theory chainOf(
      List<Theory> links, ChainFactory chains, Options options, EngineFactory referee) {
    return options.get(SolverOptions.CHECK_CONTRACTS)
        ? chains.checkedChain(links, referee)
        : chains.chain(links);
  }

  /**
   * What to run for a problem of arithmetic alone: its theory, or a chain that ends in it. A chain
   * would prune early, so none is made for a user who has turned that off.
   */
  Theory forArithmetic(List<Term> atoms, Theory theory) {
    if (chain != null
        || chains == null
        || !options.get(SolverOptions.AUTO_CHAIN)
        || !engine.prunesEarly(options)) {
      return theory;
    }
    Theory first = DifferenceShare.firstLink(atoms, theory, enabled);
    return first == null ? theory : chainOf(List.of(first, theory), chains, options, referee);
  }

  /** The one theory that the engine sees. */
  Theory theoryOf(List<Theory> chosen) {
    List<Theory> members = new ArrayList<>(chosen);
    if (options.get(SolverOptions.CHECK_CONTRACTS)) {
      members.replaceAll(
          theory -> installed.contains(theory) ? Contracts.checked(theory, referee) : theory);
    }
    if (members.size() <= 1) {
      return members.isEmpty() ? new NoTheory() : members.get(0);
    }
    if (combination == null) {
      throw new UnsupportedFeatureException(
          "the problem needs several theories, but no combination is installed");
    }
    return combination.combine(members, options);
  }

  /** The refusal of a term that no enabled theory covers. */
  UnsupportedFeatureException uncovered(Signature signature, Term term, boolean mustCover) {
    for (Theory theory : installed) {
      if (!enabled.contains(theory)
          && theory.signatures().contains(signature)
          && (!mustCover || theory.covers(term))) {
        return new UnsupportedFeatureException(
            term + " needs the theory " + theory.name() + ", which is not enabled");
      }
    }
    return new UnsupportedFeatureException(
        term + " needs a theory of " + signature.name() + " that covers it, and none is installed");
  }
}
