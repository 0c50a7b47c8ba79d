package dev.entente.solver.pipeline;

import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.kit.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The literals that switch assertions on and off. An engine never takes a clause back, so each
 * clause of an assertion also holds the negation of a <em>guard</em>. A check assumes the guards
 * that are in force, and a pop makes its guards false for good. The guards that an unsatisfiable
 * check blames are its core.
 *
 * <p>An assertion is <em>tracked</em> if it has a name and cores are asked for. Each tracked
 * assertion has its own guard, and the other assertions of a scope share one. The guard of a scope
 * implies that of the scope around it. So a check assumes only the innermost, and the theories get
 * the assertions of all scopes at once.
 */
final class Guards {
  /** The guard of one group of assertions. */
  static final class Guard {
    final int scope;

    /** The place of this guard among those of scopes, or among the tracked. */
    final int index;

    /** The name of the tracked assertion; null for the untracked assertions of the scope. */
    final @Nullable String name;

    /** {@link Literals#NONE} until the group has a clause, and always if it is permanent. */
    int literal = Literals.NONE;

    /** How many terms the group has brought into the pipeline. */
    long terms;

    Guard(int scope, int index, @Nullable String name) {
      this.scope = scope;
      this.index = index;
      this.name = name;
    }

    /** Whether the assertions can be neither popped nor left out of a core. */
    boolean isPermanent() {
      return scope == 0 && name == null;
    }
  }

  /** The guards of the scopes that have assertions, the outermost first. */
  private final List<Guard> ofScopes = new ArrayList<>();

  private final List<Guard> tracked = new ArrayList<>();
  private final IntList popped = new IntList();

  /** The guard of the untracked assertions of the innermost scope. */
  Guard ofScope(int scope) {
    if (ofScopes.isEmpty() || ofScopes.get(ofScopes.size() - 1).scope < scope) {
      ofScopes.add(new Guard(scope, ofScopes.size(), null));
    }
    return ofScopes.get(ofScopes.size() - 1);
  }

  /** A new guard for a tracked assertion of the innermost scope. */
  Guard newTracked(int scope, String name) {
    Guard guard = new Guard(scope, tracked.size(), name);
    tracked.add(guard);
    return guard;
  }

  int count() {
    return ofScopes.size() + tracked.size();
  }

  /** Drops the guards of the scopes above the given one, and tells how many terms they had. */
  long popTo(int scope) {
    long terms = 0;
    while (innermost(ofScopes) > scope) {
      List<Guard> from = innermost(tracked) == innermost(ofScopes) ? tracked : ofScopes;
      Guard guard = from.remove(from.size() - 1);
      terms += guard.terms;
      if (guard.literal != Literals.NONE) {
        popped.add(guard.literal);
      }
    }
    return terms;
  }

  private static int innermost(List<Guard> guards) {
    return guards.isEmpty() ? -1 : guards.get(guards.size() - 1).scope;
  }

  /** Makes the guards false that have been popped since the last call. */
  void falsifyPopped(Engine engine) {
    while (!popped.isEmpty()) {
      engine.addClause(Literals.negate(popped.pop()));
    }
  }

  /** Gives a guard its literal. The guards of scopes must get theirs from the outside in. */
  void giveLiteral(Guard guard, Engine engine) {
    guard.literal = engine.newVariable();
    int outer = guard.name == null ? lastLiteralBefore(guard.index) : Literals.NONE;
    if (outer != Literals.NONE) {
      engine.addClause(Literals.negate(guard.literal), outer);
    }
  }

  /** The literal that switches on all open scopes; {@link Literals#NONE} if none needs one. */
  int innermostLiteral() {
    return lastLiteralBefore(ofScopes.size());
  }

  private int lastLiteralBefore(int index) {
    int literal = Literals.NONE;
    for (int i = index - 1; i >= 0 && literal == Literals.NONE; i--) {
      literal = ofScopes.get(i).literal;
    }
    return literal;
  }

  /** The literals of the guards that have not been popped. */
  IntList openLiterals() {
    IntList literals = new IntList();
    for (List<Guard> guards : List.of(ofScopes, tracked)) {
      for (Guard guard : guards) {
        if (guard.literal != Literals.NONE) {
          literals.add(guard.literal);
        }
      }
    }
    return literals;
  }

  /** The names of the tracked assertions, by their literals, in the order of assertion. */
  Map<Integer, String> trackedNames() {
    Map<Integer, String> names = new LinkedHashMap<>();
    for (Guard guard : tracked) {
      if (guard.name != null && guard.literal != Literals.NONE) {
        names.put(guard.literal, guard.name);
      }
    }
    return names;
  }
}
