package dev.entente.proof.interpolation;

import dev.entente.api.term.Term;
import dev.entente.api.theory.PartitionedConflict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A conflict as a theory's interpolator sees it: each literal projected onto the parts. */
final class ProjectedConflict implements PartitionedConflict {
  private final Vocabularies vocabularies;
  private final Map<Integer, List<Term>> literals = new HashMap<>();

  ProjectedConflict(List<PlacedLiteral> conflict, Vocabularies vocabularies) {
    this.vocabularies = vocabularies;
    for (PlacedLiteral literal : conflict) {
      literal.atom().project(literal.holds(), this);
    }
  }

  void add(int part, Term literal) {
    literals.computeIfAbsent(part, unused -> new ArrayList<>()).add(literal);
  }

  @Override
  public int partCount() {
    return vocabularies.tree.size();
  }

  @Override
  public int parent(int part) {
    return vocabularies.tree.parent(part);
  }

  @Override
  public List<Term> literals(int part) {
    return Collections.unmodifiableList(literals.getOrDefault(part, List.of()));
  }

  @Override
  public boolean mayMention(int part, Term term) {
    return vocabularies.mayMention(part, term);
  }
}
