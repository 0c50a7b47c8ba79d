package dev.entente.combination.common.probing;

import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Passes to the main engine those atoms and lemmas of a {@link Probe} that concern other theories
 * too.
 *
 * <p>A probe solves one theory in isolation, with an engine of its own for the theory's case splits
 * and lemmas. That is not enough when, say, a theory of lists makes the atom {@code 5 <= len(a)},
 * which only arithmetic can judge. Such an atom is a <em>bridge</em>. An atom is a bridge if it
 * belongs to another theory, or if it has a term that the theory was never given and that either
 * belongs elsewhere or has a sort whose size another theory limits.
 *
 * <p>The main engine decides a bridge, and the value comes back to the probe as an assumption.
 * Until then the probe's conflicts are valid, but its models are not.
 */
final class Bridges {
  private final ProbedTheory theory;
  private final TheoryContext outer;
  private final PrivateAtomContext local;

  /** The terms that the outside has given to the theory, down to those that are its variables. */
  private final TermIndex given = new TermIndex();

  private final TermIndex passedAtoms = new TermIndex();
  private final TermIndex passedLemmas = new TermIndex();
  private boolean awaitsEngine;

  Bridges(ProbedTheory theory, TheoryContext outer, PrivateAtomContext local) {
    this.theory = theory;
    this.outer = outer;
    this.local = local;
  }

  /** Takes note of an atom that the outside has registered. */
  void noteAtom(Term atom) {
    if (atom.is(Core.EQ) || Ownership.interprets(theory, atom)) {
      atom.arguments().forEach(this::noteTerm);
    }
  }

  /** Takes note of a term that the outside has given to the theory. */
  void noteTerm(Term root) {
    Deque<Term> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (given.addIfNew(term) && Ownership.interprets(theory, term)) {
        waiting.addAll(term.arguments());
      }
    }
  }

  boolean isGiven(Term term) {
    return given.contains(term);
  }

  /** Passes on an atom that the theory has asked for, if it is a bridge. */
  void passIfBridge(Term atom) {
    if (isBridge(atom)) {
      pass(atom);
    }
  }

  /** Passes on the bridges inside a rewritten formula whose literal the theory has asked for. */
  void passBridgesOf(Term formula) {
    atomsOf(formula).forEach(this::passIfBridge);
  }

  /**
   * Passes on a rewritten lemma that holds a bridge. The theory must then be told the values of its
   * own atoms in the lemma, but not those of the other theories' atoms.
   */
  void passIfBridging(Term lemma) {
    List<Term> atoms = atomsOf(lemma);
    if (atoms.stream().anyMatch(this::isBridge) && passedLemmas.addIfNew(lemma)) {
      awaitsEngine = true;
      outer.lemma(lemma);
      atoms.stream().filter(atom -> !Ownership.isForeignAtom(theory, atom)).forEach(this::pass);
    }
  }

  /** Whether the engine has been given work since the last call, which it must do first. */
  boolean takeAwaitsEngine() {
    boolean awaited = awaitsEngine;
    awaitsEngine = false;
    return awaited;
  }

  private void pass(Term atom) {
    if (passedAtoms.addIfNew(Atoms.oriented(atom))) {
      int literal = outer.literal(atom);
      awaitsEngine |= !local.hasAdopted(atom) || !outer.isAssigned(literal);
    }
  }

  private boolean isBridge(Term atom) {
    if (Ownership.isForeignAtom(theory, atom)) {
      return true;
    }
    Set<Term> visited = new HashSet<>();
    Deque<Term> waiting = new ArrayDeque<>(atom.arguments());
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (given.contains(term) || term.isTrue() || term.isFalse() || !visited.add(term)) {
        continue;
      }
      if (!Ownership.interprets(theory, term) || theory.isBoundedElsewhere(term.sort())) {
        return true;
      }
      waiting.addAll(term.arguments());
    }
    return false;
  }

  /** A Boolean constant counts as the atom that says that it is true. */
  private static List<Term> atomsOf(Term formula) {
    List<Term> atoms = new ArrayList<>();
    new TermWalk<Term>() {
      @Override
      protected @Nullable Term enter(Term part) {
        if (Atoms.isConnective(part)) {
          return null;
        }
        atoms.add(part.isVariable() ? Terms.eq(part, Terms.TRUE) : part);
        return part;
      }

      @Override
      protected Term leave(Term connective) {
        return connective;
      }
    }.valueOf(formula);
    return atoms;
  }
}
