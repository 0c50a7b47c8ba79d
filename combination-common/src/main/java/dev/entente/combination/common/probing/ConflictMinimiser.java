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
 * Removes needless negated interface equalities, such as {@code x ≠ y}, from a conflict set or from
 * the reasons of a deduction. Each one that stays may cost the search a branch. The method is that
 * of footnote 12 of Bruttomesso et al.: each is left out in turn, and stays out if the remaining
 * literals still give the conflict or the deduction. The paper calls the result
 * <em>¬e_ij-minimal</em>.
 *
 * <p>These trials are small sets of literals that have little in common. They run on a separate
 * {@link Probe}, so that the main probe of the {@link ProbedSolver} keeps its state.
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
