package dev.entente.solver.assembly;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.contract.Contracts;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ChainFactory;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The engine, theories and combination that one solver is made of, as its options have picked them
 * from those installed.
 *
 * <p>It also builds the single theory that the engine sees, by merging, chaining and combining
 * those that a problem needs. It says whether models are to be checked, and words the error for a
 * term that no enabled theory can decide.
 *
 * @param options its settings, already checked
 * @param installed every theory, to name one that a problem would need
 * @param enabled the theories that it may use, the cheapest first
 * @param chain the one of them that is a chain, and is preferred to all others, if any is
 * @param chains how it makes chains, if any way is installed
 * @param combination how it combines them, if any way is installed
 * @param engine what it searches with
 * @param referee the engine with which the contract checker tests what theories claim
 * @param choosesPlugins whether an engine or a part of a chain is a third party's
 */
public record Assembly(
    Options options,
    List<Theory> installed,
    List<Theory> enabled,
    @Nullable Theory chain,
    @Nullable ChainFactory chains,
    @Nullable Combination combination,
    EngineFactory engine,
    EngineFactory referee,
    boolean choosesPlugins) {

  /** Whether some options have the search logged, so that unsat comes with a refutation. */
  static boolean logsRefutation(Options options) {
    return options.get(SolverOptions.PRODUCE_PROOFS)
        || options.get(SolverOptions.PRODUCE_INTERPOLANTS);
  }

  /** Whether the search is logged, so that unsat comes with a refutation. */
  public boolean logsRefutation() {
    return logsRefutation(options);
  }

  /** Whether the preprocessors that justify their steps may run while the search is logged. */
  public boolean preprocessesWhileLogging() {
    // Interpolation needs each clause to follow from a single assertion.
    return !options.get(SolverOptions.PRODUCE_INTERPOLANTS);
  }

  /** The chain of the links. If contracts are checked, the chain checks those of its links. */
  static Theory chainOf(
      List<Theory> links, ChainFactory chains, Options options, EngineFactory referee) {
    return options.get(SolverOptions.CHECK_CONTRACTS)
        ? chains.checkedChain(links, referee)
        : chains.chain(links);
  }

  /**
   * What to run for a problem of a single theory: the theory, or a chain in which a cheaper one
   * goes before it. A chain prunes early, so none is made for a user who has turned that off.
   */
  public Theory withFilter(Theory theory, List<Term> atoms) {
    if (chain != null
        || chains == null
        || !options.get(SolverOptions.AUTO_CHAIN)
        || !engine.prunesEarly(options)) {
      return theory;
    }
    for (Theory first : enabled) {
      if (first.signatures().equals(theory.signatures())
          && theory.includes(first)
          && first.paysAsFilter(atoms)) {
        return chainOf(List.of(first, theory), chains, options, referee);
      }
    }
    return theory;
  }

  /**
   * Whether models are to be checked: as the user says, and otherwise if a plugin has a part in
   * them.
   *
   * @param theories those that decide the problem, or have preprocessed it
   * @param combines whether more than one theory decides it
   */
  public boolean checksModels(List<Theory> theories, boolean combines) {
    if (options.settings().containsKey(SolverOptions.CHECK_MODEL.key())) {
      return options.get(SolverOptions.CHECK_MODEL);
    }
    return choosesPlugins
        || !Bundle.holdsAll(theories)
        || (combines && combination != null && !Bundle.holds(combination));
  }

  /** The one theory that the engine sees: the chosen ones, merged where they can, and combined. */
  public Theory theoryOf(List<Theory> chosen) {
    List<Theory> members = new ArrayList<>(chosen);
    if (options.get(SolverOptions.MERGE_THEORIES)) {
      merge(members);
    }
    for (int i = 0; options.get(SolverOptions.CHECK_CONTRACTS) && i < members.size(); i++) {
      Theory member = members.get(i);
      boolean isChain = chosen.contains(member) && !installed.contains(member);
      members.set(i, isChain ? member : Contracts.checked(member, referee));
    }
    if (members.size() <= 1) {
      return members.isEmpty() ? new PropositionalTheory() : members.get(0);
    }
    if (combination == null) {
      throw new UnsupportedFeatureException(
          "the problem needs several theories, but no combination is installed");
    }
    return combination.combine(members, options);
  }

  private static void merge(List<Theory> members) {
    for (int kept = 0; kept < members.size(); kept++) {
      for (int next = kept + 1; next < members.size(); ) {
        Optional<Theory> merged = members.get(kept).mergedWith(members.get(next));
        if (merged.isEmpty()) {
          merged = members.get(next).mergedWith(members.get(kept));
        }
        if (merged.isPresent()) {
          members.set(kept, merged.get());
          members.remove(next);
        } else {
          next++;
        }
      }
    }
  }

  /** The refusal of a term that no enabled theory covers. */
  public UnsupportedFeatureException uncovered(Signature signature, Term term, boolean mustCover) {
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
