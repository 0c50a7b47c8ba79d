package dev.entente.combination.common.probing;

import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Sort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.DeductionPower;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A theory wrapped by any of the {@link dev.entente.combination.common.Decorators decorators},
 * which add abilities such as deducing interface equalities. It records which abilities were asked
 * for. Decorating it again only changes that record, so a single {@link ProbedSolver} does the work
 * of all the decorators, and their extra solvers are not nested.
 */
public final class ProbedTheory extends ForwardingTheory {
  final boolean minimal;
  final DeductionPower power;

  /** The theories that this one is combined with, as far as they are known. */
  private final List<Theory> neighbours;

  private ProbedTheory(
      Theory base, boolean minimal, DeductionPower power, List<Theory> neighbours) {
    super(base);
    this.minimal = minimal;
    this.power = power;
    this.neighbours = neighbours;
  }

  /** The theory, self-contained. */
  public static ProbedTheory of(Theory theory) {
    return theory instanceof ProbedTheory probed
        ? probed
        : new ProbedTheory(theory, false, DeductionPower.NONE, List.of());
  }

  /** The members of a combination, decorated as its options say. */
  public static List<Theory> all(List<Theory> members, Options options) {
    List<Theory> decorated = new ArrayList<>();
    for (Theory member : members) {
      ProbedTheory probed =
          of(member).among(members).withDeduction(CombinationOptions.deductionOf(member, options));
      decorated.add(
          options.get(CombinationOptions.MINIMAL_CONFLICTS)
              ? probed.withMinimalConflicts()
              : probed);
    }
    return decorated;
  }

  /** This theory as one of the given members of a combination. */
  public ProbedTheory among(List<Theory> members) {
    return new ProbedTheory(base(), minimal, power, members);
  }

  /** Whether some other theory counts the values of a sort, and so must see all its terms. */
  boolean isBoundedElsewhere(Sort sort) {
    if (sort.isBool() || bounds(sort)) {
      return false;
    }
    for (Theory neighbour : neighbours) {
      if (neighbour.bounds(sort)) {
        return true;
      }
    }
    return Domains.UNBOUNDED.size(sort) != Domains.INFINITE;
  }

  /** This theory with ¬e_ij-minimal conflict sets. */
  public ProbedTheory withMinimalConflicts() {
    return new ProbedTheory(base(), true, power, neighbours);
  }

  /** This theory with the given power of deduction. */
  public ProbedTheory withDeduction(DeductionPower newPower) {
    return new ProbedTheory(base(), minimal, newPower, neighbours);
  }

  @Override
  public Set<Trait> traits() {
    Set<Trait> traits = EnumSet.of(Trait.CONVEX, Trait.PRUNES_EARLY);
    traits.retainAll(base().traits());
    traits.add(Trait.SELF_CONTAINED);
    if (minimal) {
      traits.add(Trait.MINIMAL_CONFLICTS);
    }
    if (power == DeductionPower.COMPLETE) {
      traits.add(Trait.DEDUCTION_COMPLETE);
    }
    return traits;
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new ProbedSolver(this, context);
  }
}
