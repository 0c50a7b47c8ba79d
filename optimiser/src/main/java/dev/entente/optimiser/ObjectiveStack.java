package dev.entente.optimiser;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.optimiser.Objective.SoftConstraint;
import dev.entente.solver.series.SeriesHost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The objectives and soft constraints of the open scopes of a solver or a script. */
final class ObjectiveStack {
  /** Each objective takes searches of its own and may keep a model. A group counts as one. */
  private static final int MAX_OBJECTIVES = 1_000;

  private final SeriesHost host;
  private final List<Objective> objectives = new ArrayList<>();
  private final Map<String, Objective> groups = new HashMap<>();
  private long revision;

  ObjectiveStack(SeriesHost host) {
    this.host = host;
  }

  /** Adds the objective of a term. If it is refused, nothing has changed. */
  Objective addTerm(Term term, boolean maximised, String label) {
    Objective objective = new Objective(term, maximised, label);
    host.requireDecidable(
        Cost.of(objective).atMost(maximised ? Rational.MINUS_ONE : Rational.ZERO));
    add(objective);
    noteAddition(objective);
    return objective;
  }

  /** Adds a soft constraint to a group, which may be new. If it is refused, nothing has changed. */
  Objective addSoft(Term formula, Rational weight, String name) {
    host.requireDecidable(formula);
    Objective group = groups.get(name);
    if (group == null) {
      group = new Objective(null, false, name);
      add(group);
      groups.put(name, group);
    }
    group.softConstraints.add(new SoftConstraint(formula, weight));
    noteAddition(group);
    return group;
  }

  private void add(Objective objective) {
    if (objectives.size() == MAX_OBJECTIVES) {
      throw new UnsupportedFeatureException(
          "there may be at most " + MAX_OBJECTIVES + " objectives at a time");
    }
    objectives.add(objective);
  }

  private void noteAddition(Objective objective) {
    revision++;
    host.onPop(new Removal(objective));
  }

  /** A number that grows whenever an objective or a soft constraint comes or goes. */
  long revision() {
    return revision;
  }

  List<Objective> toList() {
    return List.copyOf(objectives);
  }

  /**
   * Takes back the latest addition: a term, or a soft constraint, and its group if that is empty.
   */
  private final class Removal implements Runnable {
    private final Objective objective;

    Removal(Objective objective) {
      this.objective = objective;
    }

    @Override
    public void run() {
      revision++;
      List<SoftConstraint> members = objective.softConstraints;
      if (objective.isGroup()) {
        members.remove(members.size() - 1);
      }
      if (members.isEmpty()) {
        objectives.remove(objectives.size() - 1);
        groups.remove(objective.label, objective);
      }
    }
  }
}
