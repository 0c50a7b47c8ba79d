package dev.entente.combination.common;

import dev.entente.api.term.Term;
import dev.entente.api.theory.Infimum;
import dev.entente.api.theory.ObjectiveMinimisation;
import java.util.List;
import java.util.Optional;

/**
 * Lets a combination minimise an objective, by the member whose objective it is. The members agree
 * only on which shared terms are equal, and minimising keeps that. The exception is a member that
 * has read the others' values: those values may not change, so nothing is minimised.
 */
final class MemberMinimisation implements ObjectiveMinimisation {
  private final List<Member> members;

  MemberMinimisation(List<Member> members) {
    this.members = members;
  }

  @Override
  public Optional<Infimum> minimise(Term objective) {
    for (Member member : members) {
      if (member.readsValues()) {
        return Optional.empty();
      }
    }
    for (Member member : members) {
      Optional<ObjectiveMinimisation> ability = member.capability(ObjectiveMinimisation.class);
      Optional<Infimum> infimum =
          ability.isPresent() ? ability.get().minimise(objective) : Optional.empty();
      if (infimum.isPresent()) {
        return infimum;
      }
    }
    return Optional.empty();
  }
}
