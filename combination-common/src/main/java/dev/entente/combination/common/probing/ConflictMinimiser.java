package dev.entente.combination.common.probing;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes conflict sets and the reasons of deductions ¬e_ij-minimal, by footnote 12 of Bruttomesso et
 * al.: each negated interface equality is left out in turn, and stays out if the rest will do.
 *
 * <p>Its questions are small and unrelated. So it has a {@link Probe} of its own, and the one that
 * follows the assumed literals keeps its state.
 */
final class ConflictMinimiser {
  private final Theory theory;
  private final Environment environment;
  private final PrivateAtomContext local;
  private final AssumedLiterals assumptions;
  private final Counter dropped;
  private @Nullable Probe probe;

  ConflictMinimiser(
      Theory theory,
      Environment environment,
      PrivateAtomContext local,
      AssumedLiterals assumptions,
      Counter dropped) {
    this.theory = theory;
    this.environment = environment;
    this.local = local;
    this.assumptions = assumptions;
    this.dropped = dropped;
  }

  /**
   * The literals without those ¬e_ij that the entailment does not need.
   *
   * @param literals in the local numbering
   * @param disjuncts what they entail; none for a conflict set
   */
  IntList minimise(IntList literals, List<Term> disjuncts) {
    Set<Integer> kept = new LinkedHashSet<>();
    for (int i = 0; i < literals.size(); i++) {
      kept.add(literals.get(i));
    }
    for (int literal : List.copyOf(kept)) {
      if (!Literals.isPositive(literal) && assumptions.isInterfaceEquality(literal)) {
        kept.remove(literal);
        if (entail(kept, disjuncts)) {
          dropped.increment();
        } else {
          kept.add(literal);
        }
      }
    }
    IntList result = new IntList();
    kept.forEach(result::add);
    return result;
  }

  private boolean entail(Set<Integer> literals, List<Term> disjuncts) {
    List<Term> denial = new ArrayList<>();
    for (int literal : literals) {
      Term atom = local.atom(literal);
      denial.add(Literals.isPositive(literal) ? atom : Terms.not(atom));
    }
    disjuncts.forEach(disjunct -> denial.add(Terms.not(disjunct)));
    return !isConsistent(denial);
  }

  /** Whether some literals, given as formulas, are consistent by themselves. */
  boolean isConsistent(List<Term> literals) {
    if (probe == null) {
      probe = new Probe(theory, environment, null);
    }
    IntList translated = new IntList();
    for (Term literal : literals) {
      translated.add(probe.literalOf(literal));
    }
    return probe.isConsistent(translated, new IntList());
  }
}
