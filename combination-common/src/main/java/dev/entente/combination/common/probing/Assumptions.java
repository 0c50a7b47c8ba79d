package dev.entente.combination.common.probing;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;

/**
 * The literals that a {@link ProbedSolver} has been told, and the same in the numbering of its
 * probe.
 */
final class Assumptions {
  private final Shield shield;
  private final Probe probe;
  private final TermIndex shared;
  private final IntList literals = new IntList();
  private final IntList translated = new IntList();
  private final IntList levelStarts = new IntList();

  /** For each variable of the probe, the shield's positive literal. */
  private final IntList origins = new IntList();

  Assumptions(Shield shield, Probe probe, TermIndex shared) {
    this.shield = shield;
    this.probe = probe;
    this.shared = shared;
  }

  void add(int literal) {
    literals.add(literal);
  }

  /** The literal that was assumed at a position. */
  int literal(int position) {
    return literals.get(position);
  }

  void pushLevel() {
    levelStarts.add(literals.size());
  }

  void backtrackTo(int level) {
    if (probe.shedSplits(literals.size())) {
      translated.clear();
    }
    literals.truncate(levelStarts.get(level));
    translated.truncate(Math.min(translated.size(), literals.size()));
    levelStarts.truncate(level);
  }

  /** The literals as the probe knows them. It learns of an atom only now. */
  IntList inProbe() {
    while (translated.size() < literals.size()) {
      int literal = literals.get(translated.size());
      int positive = probe.literalOf(shield.atom(literal));
      origins.growTo(Literals.variable(positive) + 1, Literals.NONE);
      origins.set(Literals.variable(positive), Literals.positive(Literals.variable(literal)));
      translated.add(Literals.negateUnless(Literals.isPositive(literal), positive));
    }
    return translated;
  }

  /** The assumed literals behind those of a core of the probe, leaving out the given others. */
  IntList fromProbe(IntList core, IntList others) {
    IntList local = new IntList();
    for (int i = 0; i < core.size(); i++) {
      int literal = core.get(i);
      if (!others.contains(literal)) {
        local.add(
            Literals.negateUnless(
                Literals.isPositive(literal), origins.get(Literals.variable(literal))));
      }
    }
    return local;
  }

  boolean isInterfaceEquality(int literal) {
    Term atom = shield.atom(literal);
    return atom.is(Core.EQ)
        && shared.contains(atom.argument(0))
        && shared.contains(atom.argument(1));
  }

  /** The classes of shared terms that the assumed interface equalities make. */
  EqualityClasses knownClasses() {
    EqualityClasses classes = new EqualityClasses(shared);
    for (int i = 0; i < literals.size(); i++) {
      if (Literals.isPositive(literals.get(i))) {
        classes.join(shield.atom(literals.get(i)));
      }
    }
    return classes;
  }
}
