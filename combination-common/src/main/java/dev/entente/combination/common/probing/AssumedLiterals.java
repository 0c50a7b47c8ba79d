package dev.entente.combination.common.probing;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;

/**
 * The literals that are currently assumed in a {@link ProbedSolver}, in order. That solver puts
 * questions about them to its {@link Probe}, a second solver of the same theory. The two number
 * their atoms differently, so this class also translates literals between them.
 */
final class AssumedLiterals {
  private final PrivateAtomContext local;
  private final Probe probe;
  private final TermIndex shared;
  private final IntList literals = new IntList();
  private final IntList translated = new IntList();
  private final LevelStack levels = new LevelStack();

  /** For each variable of the probe, the local positive literal. */
  private final IntList origins = new IntList();

  AssumedLiterals(PrivateAtomContext local, Probe probe, TermIndex shared) {
    this.local = local;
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
    levels.push(literals.size());
  }

  void backtrackTo(int level) {
    if (probe.restartIfCluttered(literals.size())) {
      translated.clear();
    }
    literals.truncate(levels.popTo(level));
    translated.truncate(Math.min(translated.size(), literals.size()));
  }

  /** The literals as the probe knows them. It learns of an atom only now. */
  IntList inProbe() {
    while (translated.size() < literals.size()) {
      int literal = literals.get(translated.size());
      int positive = probe.literalOf(local.atom(literal));
      origins.growTo(Literals.variable(positive) + 1, Literals.NONE);
      origins.set(Literals.variable(positive), Literals.positive(Literals.variable(literal)));
      translated.add(Literals.negateUnless(Literals.isPositive(literal), positive));
    }
    return translated;
  }

  /** The assumed literals behind those of a core of the probe, leaving out the given others. */
  IntList fromProbe(IntList core, IntList others) {
    IntList blamed = new IntList();
    for (int i = 0; i < core.size(); i++) {
      int literal = core.get(i);
      if (!others.contains(literal)) {
        blamed.add(
            Literals.negateUnless(
                Literals.isPositive(literal), origins.get(Literals.variable(literal))));
      }
    }
    return blamed;
  }

  boolean isInterfaceEquality(int literal) {
    Term atom = local.atom(literal);
    return atom.is(Core.EQ)
        && shared.contains(atom.argument(0))
        && shared.contains(atom.argument(1));
  }

  /** The classes of shared terms that the assumed interface equalities make. */
  EqualityClasses knownClasses() {
    EqualityClasses classes = new EqualityClasses(shared.asList());
    for (int i = 0; i < literals.size(); i++) {
      if (Literals.isPositive(literals.get(i))) {
        classes.join(local.atom(literals.get(i)));
      }
    }
    return classes;
  }
}
