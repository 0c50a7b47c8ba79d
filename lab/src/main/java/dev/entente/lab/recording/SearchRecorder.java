package dev.entente.lab.recording;

import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import dev.entente.lab.trace.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Listens to a theory combination, and records each of its searches over interface equalities.
 * Recording can be limited to the first branches.
 */
public final class SearchRecorder implements CombinationListener {
  private final List<InterfaceSearch> searches = new ArrayList<>();
  private long room;
  private boolean cutShort;

  /** A recorder that keeps everything. */
  public SearchRecorder() {
    this(Long.MAX_VALUE);
  }

  /** A recorder that keeps only the first branches. */
  public SearchRecorder(long branches) {
    room = branches;
  }

  /** The searches, one for each assignment. */
  public List<InterfaceSearch> searches() {
    return Collections.unmodifiableList(searches);
  }

  /** Whether some branches were left out because of the limit. */
  public boolean isCutShort() {
    return cutShort;
  }

  @Override
  public void assignmentStarted(List<Term> assignment, List<Term> interfaceVariables) {
    if (room > 0) {
      searches.add(new InterfaceSearch(assignment, interfaceVariables, new ArrayList<>()));
    }
  }

  @Override
  public void deduced(List<Step> path, Inference deduction) {
    add(InterfaceSearch.Kind.DEDUCED, path, Optional.of(deduction));
  }

  @Override
  public void refuted(List<Step> path, Inference conflict) {
    add(InterfaceSearch.Kind.REFUTED, path, Optional.of(conflict));
  }

  @Override
  public void refutedByClause(List<Step> path) {
    add(InterfaceSearch.Kind.REFUTED_BY_CLAUSE, path, Optional.empty());
  }

  @Override
  public void satisfied(List<Step> path) {
    add(InterfaceSearch.Kind.SATISFIED, path, Optional.empty());
  }

  private void add(InterfaceSearch.Kind kind, List<Step> path, Optional<Inference> inference) {
    if (room <= 0) {
      cutShort = true;
      return;
    }
    searches
        .get(searches.size() - 1)
        .events()
        .add(new InterfaceSearch.Event(kind, path, inference));
    room -= kind == InterfaceSearch.Kind.DEDUCED ? 0 : 1;
  }
}
