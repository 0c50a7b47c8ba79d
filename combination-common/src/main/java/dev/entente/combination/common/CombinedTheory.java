package dev.entente.combination.common;

import dev.entente.api.EntenteException;
import dev.entente.api.internal.Ownership;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Trait;
import dev.entente.combination.common.purification.Purification;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Several theories presented to the engine as one. This is the base class of what {@link
 * Combination#combine} returns. A subclass only has to create the solver, which is usually a {@link
 * CombinedSolver} of the {@link #members}.
 */
public abstract class CombinedTheory implements Theory {
  private final String name;
  private final List<Theory> members;
  private final List<Signature> signatures;

  /**
   * The members under the named combination.
   *
   * @throws EntenteException if there are more than 30
   */
  protected CombinedTheory(String combination, List<Theory> members) {
    if (members.size() > Purification.MAX_MEMBERS) {
      throw new EntenteException(
          "at most " + Purification.MAX_MEMBERS + " theories can be combined");
    }
    this.members = List.copyOf(members);
    StringJoiner names = new StringJoiner(", ", combination + "(", ")");
    Set<Signature> all = new LinkedHashSet<>();
    for (Theory member : members) {
      names.add(member.name());
      all.addAll(member.signatures());
    }
    name = names.toString();
    signatures = List.copyOf(all);
  }

  /** The theories that are combined. */
  protected final List<Theory> members() {
    return members;
  }

  /** The member that owns a term: by its top symbol, or for an equality by its sort. */
  protected final Optional<Theory> ownerOf(Term term) {
    int owner = Purification.ownerOf(Ownership.signatureOf(term), members);
    return owner == Purification.NOBODY ? Optional.empty() : Optional.of(members.get(owner));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<Signature> signatures() {
    return signatures;
  }

  /** A combination prunes early if any member does. */
  @Override
  public Set<Trait> traits() {
    for (Theory member : members) {
      if (member.traits().contains(Trait.PRUNES_EARLY)) {
        return Set.of(Trait.PRUNES_EARLY);
      }
    }
    return Set.of();
  }

  @Override
  public final boolean covers(Term term) {
    Optional<Theory> owner = ownerOf(term);
    return owner.isEmpty() || owner.get().covers(term);
  }

  @Override
  public final boolean bounds(Sort sort) {
    for (Theory member : members) {
      if (member.bounds(sort)) {
        return true;
      }
    }
    return false;
  }
}
