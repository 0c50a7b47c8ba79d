package dev.entente.lab;

import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Listens to a combination, and keeps its searches up to a number of branches. */
public final class Recorder implements CombinationListener {
  private final List<Search> searches = new ArrayList<>();
  private long room;
  private boolean cutShort;

  /** A recorder that keeps everything. */
  public Recorder() {
    this(Long.MAX_VALUE);
  }

  /** A recorder that keeps only the first branches. */
  public Recorder(long branches) {
    room = branches;
  }

  /** The searches, one for each assignment. */
  public List<Search> searches() {
    return Collections.unmodifiableList(searches);
  }

  /** Whether there was more than it kept. */
  public boolean isCutShort() {
    return cutShort;
  }

  @Override
  public void assignmentStarted(List<Term> assignment, List<Term> interfaceVariables) {
    if (room > 0) {
      searches.add(new Search(assignment, interfaceVariables, new ArrayList<>()));
    }
  }

  @Override
  public void deduced(List<Step> path, Inference deduction) {
    add(Search.Kind.DEDUCED, path, Optional.of(deduction));
  }

  @Override
  public void refuted(List<Step> path, Inference conflict) {
    add(Search.Kind.REFUTED, path, Optional.of(conflict));
  }

  @Override
  public void refutedByClause(List<Step> path) {
    add(Search.Kind.REFUTED_BY_CLAUSE, path, Optional.empty());
  }

  @Override
  public void satisfied(List<Step> path) {
    add(Search.Kind.SATISFIED, path, Optional.empty());
  }

  private void add(Search.Kind kind, List<Step> path, Optional<Inference> inference) {
    if (room <= 0) {
      cutShort = true;
      return;
    }
    searches.get(searches.size() - 1).events().add(new Search.Event(kind, path, inference));
    room -= kind == Search.Kind.DEDUCED ? 0 : 1;
  }
}
