package dev.entente.solver.pipeline;

import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The assertions and the open scopes. This is the only record of them: a {@link Pipeline}, which
 * turns assertions into clauses, reads on from where it stopped, and a new pipeline, thread or set
 * of options starts again from the bottom.
 */
public final class AssertionStack {
  private final List<Assertion> assertions = new ArrayList<>();
  private final List<Undo> undos = new ArrayList<>();
  private int scopes;
  private long revision;
  private boolean tracksNames = true;

  /** What an extension has asked to undo when a scope's assertions are dropped. */
  private record Undo(int scope, Runnable action) {}

  /** Starts empty, with no scope open. */
  public AssertionStack() {}

  /** The assertions in order, as a view. */
  public List<Assertion> assertions() {
    return Collections.unmodifiableList(assertions);
  }

  int size() {
    return assertions.size();
  }

  Assertion get(int index) {
    return assertions.get(index);
  }

  /** The asserted formulas in order, in a new list. */
  public List<Term> formulas() {
    List<Term> formulas = new ArrayList<>(assertions.size());
    for (Assertion assertion : assertions) {
      formulas.add(assertion.formula());
    }
    return formulas;
  }

  /** Adds an assertion of the innermost scope. */
  public void add(Assertion assertion) {
    assertions.add(assertion);
    revision++;
  }

  /** The number of open scopes. */
  public int scopes() {
    return scopes;
  }

  /** Opens scopes. */
  public void push(int count) {
    scopes += count;
  }

  /** Closes scopes, and drops their assertions. */
  public void pop(int count) {
    scopes -= count;
    dropAbove(scopes);
  }

  /** Drops the assertions of the scopes above the given one, but leaves those scopes open. */
  public void dropAbove(int scope) {
    while (!assertions.isEmpty() && assertions.get(assertions.size() - 1).scope() > scope) {
      assertions.remove(assertions.size() - 1);
      revision++;
    }
    while (!undos.isEmpty() && undos.get(undos.size() - 1).scope > scope) {
      undos.remove(undos.size() - 1).action.run();
    }
  }

  /** Has an action run when the innermost scope's assertions are dropped; the latest runs first. */
  public void onPop(Runnable action) {
    undos.add(new Undo(scopes, action));
  }

  /** A number that grows whenever the assertions change. */
  public long revision() {
    return revision;
  }

  /** Whether named assertions are tracked for unsatisfiable cores; at first they are. */
  public boolean tracksNames() {
    return tracksNames;
  }

  /** Turns tracking on or off, for pipelines that are made from now on. */
  public void setTracksNames(boolean tracksNames) {
    this.tracksNames = tracksNames;
  }
}
