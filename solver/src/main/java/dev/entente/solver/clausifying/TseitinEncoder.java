package dev.entente.solver.clausifying;

import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.InputListener;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.refutation.SearchLog;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the Boolean structure of formulas, the {@link Skeleton}, into an engine's variables and
 * clauses, after Tseitin: a connective gets a variable, its <em>gate</em>, and clauses that define
 * the gate. A connective gets a gate only where it must: what is asserted is split into clauses
 * directly, and a conjunction absorbs those inside it that have no other parent. Gates are defined
 * from a work list, so depth costs no stack.
 *
 * <p>The clauses that define a gate hold in every scope, and carry no guard.
 */
final class TseitinEncoder implements Liveness.Observer {
  /** An asserted {@code ite} is split into cases until its clauses have this many conditions. */
  private static final int MAX_CONDITIONS = 3;

  static final int NO_NODE = -1;

  private static final int[] NO_CONDITIONS = {};

  /** A formula that must hold unless one of the alternative literals is true. */
  private static final class Obligation {
    final int[] alternatives;
    final int reference;

    Obligation(int[] alternatives, int reference) {
      this.alternatives = alternatives;
      this.reference = reference;
    }
  }

  private final Engine engine;
  private final Skeleton skeleton;
  private final boolean oneSided;
  private final StopPoller poller;
  private final @Nullable InputListener listener;
  private final @Nullable SearchLog log;

  /** For each node, the engine's literal, once it has one. */
  private final IntList literals = new IntList();

  /** For each of the engine's variables, the node that it stands for, or {@link #NO_NODE}. */
  private final IntList nodes = new IntList();

  final BooleanConstants constants;

  /** The references whose literal implies them, or will once the work list is done. */
  private final BitSet defined = new BitSet();

  private final IntList undefined = new IntList();
  private final IntList conjuncts = new IntList();
  private final IntList stack = new IntList();

  TseitinEncoder(
      Engine engine,
      Skeleton skeleton,
      boolean oneSided,
      StopPoller poller,
      @Nullable InputListener listener,
      @Nullable SearchLog log) {
    this.log = log;
    this.listener = listener;
    this.poller = poller;
    this.engine = engine;
    constants = new BooleanConstants(engine);
    this.skeleton = skeleton;
    this.oneSided = oneSided;
  }

  /** Asserts a formula of the skeleton, under a guard or {@link Literals#NONE}. */
  void require(int reference, int guard, @Nullable Derivation derivation) {
    Deque<Obligation> waiting = new ArrayDeque<>(2);
    int[] alternatives =
        guard == Literals.NONE ? NO_CONDITIONS : new int[] {Literals.negate(guard)};
    waiting.push(new Obligation(alternatives, reference));
    while (!waiting.isEmpty()) {
      Obligation next = waiting.pop();
      if (log != null) {
        log.setSource(derivation);
      }
      split(next.alternatives, next.reference, waiting);
      if (log != null) {
        log.setSource(null);
      }
      defineGates();
    }
  }

  private void split(int[] alternatives, int reference, Deque<Obligation> waiting) {
    Skeleton.Kind kind = skeleton.kind(reference);
    boolean positive = Skeleton.isPositive(reference);
    if (skeleton.isShared(reference)
        || kind == Skeleton.Kind.ATOM
        || kind == Skeleton.Kind.VARIABLE
        || (kind != Skeleton.Kind.AND && alternatives.length >= MAX_CONDITIONS)) {
      engine.addClause(with(alternatives, implying(reference)));
    } else if (kind == Skeleton.Kind.AND && positive) {
      for (int i = skeleton.childCount(reference) - 1; i >= 0; i--) {
        waiting.push(new Obligation(alternatives, skeleton.child(reference, i)));
      }
    } else if (kind == Skeleton.Kind.AND) {
      engine.addClause(disjunction(alternatives, reference));
    } else if (kind == Skeleton.Kind.ITE) {
      int condition = equivalent(skeleton.child(reference, 0));
      int then = Skeleton.notUnless(positive, skeleton.child(reference, 1));
      int otherwise = Skeleton.notUnless(positive, skeleton.child(reference, 2));
      waiting.push(new Obligation(with(alternatives, condition), otherwise));
      waiting.push(new Obligation(with(alternatives, Literals.negate(condition)), then));
    } else {
      addEquivalence(alternatives, reference);
    }
  }

  /** A literal that is true exactly when a formula of the skeleton is. */
  int literal(int reference) {
    int literal = equivalent(reference);
    defineGates();
    return literal;
  }

  /**
   * The clauses that say that a formula holds, for the engine to add as lemmas: one for each
   * conjunct at its top. The gates inside them are defined as usual.
   */
  List<int[]> clausesOf(int reference) {
    IntList parts = new IntList();
    if (skeleton.kind(reference) == Skeleton.Kind.AND && Skeleton.isPositive(reference)) {
      collectConjuncts(reference);
      parts.addAll(conjuncts);
    } else {
      parts.add(reference);
    }
    List<int[]> clauses = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int part = parts.get(i);
      boolean isDisjunction =
          skeleton.kind(part) == Skeleton.Kind.AND && !Skeleton.isPositive(part);
      clauses.add(isDisjunction ? disjunction(NO_CONDITIONS, part) : new int[] {implying(part)});
    }
    defineGates();
    return clauses;
  }

  @Override
  public void changed(int reference, boolean live) {
    int node = Skeleton.nodeOf(reference);
    if (node < literals.size() && literals.get(node) != Literals.NONE) {
      engine.setNeeded(literals.get(node), live);
    }
  }

  /** No variable from this number on stands for a node. */
  int variableCount() {
    return nodes.size();
  }

  /** The node that one of the engine's variables stands for, or {@link #NO_NODE}. */
  int nodeOf(int variable) {
    return variable < nodes.size() ? nodes.get(variable) : NO_NODE;
  }

  private int equivalent(int reference) {
    implying(Skeleton.not(reference));
    return implying(reference);
  }

  /** A literal whose truth implies the formula. */
  private int implying(int reference) {
    poller.step();
    int node = Skeleton.nodeOf(reference);
    Skeleton.Kind kind = skeleton.kind(reference);
    literals.growTo(skeleton.size(), Literals.NONE);
    if (literals.get(node) == Literals.NONE) {
      boolean atom = kind == Skeleton.Kind.ATOM;
      literals.set(node, atom ? engine.newAtom(skeleton.term(reference)) : engine.newVariable());
      int variable = Literals.variable(literals.get(node));
      nodes.growTo(variable + 1, NO_NODE);
      nodes.set(variable, node);
      if (kind == Skeleton.Kind.VARIABLE) {
        constants.add(skeleton.term(reference), literals.get(node));
      }
      if (!atom) {
        report(literals.get(node), skeleton.term(reference));
      }
    }
    if (kind != Skeleton.Kind.ATOM && kind != Skeleton.Kind.VARIABLE) {
      schedule(reference);
      if (!oneSided) {
        schedule(Skeleton.not(reference));
      }
    }
    return Literals.negateUnless(Skeleton.isPositive(reference), literals.get(node));
  }

  /** Tells the listener and the log of the variable of a connective or a Boolean constant. */
  private void report(int gate, Term formula) {
    int literal = Literals.negateUnless(!Skeleton.isDisjunction(formula), gate);
    if (listener != null) {
      listener.formulaAdded(literal, formula);
    }
    if (log != null) {
      log.setFormula(literal, formula);
    }
  }

  private void schedule(int reference) {
    if (!defined.get(reference)) {
      defined.set(reference);
      undefined.add(reference);
    }
  }

  /** Adds the clauses by which each scheduled gate's literal implies its formula. */
  private void defineGates() {
    while (!undefined.isEmpty()) {
      int reference = undefined.pop();
      boolean positive = Skeleton.isPositive(reference);
      int gateIsFalse = Literals.negate(implying(reference));
      Skeleton.Kind kind = skeleton.kind(reference);
      if (kind == Skeleton.Kind.IFF) {
        addEquivalence(new int[] {gateIsFalse}, reference);
      } else if (kind == Skeleton.Kind.ITE) {
        int condition = equivalent(skeleton.child(reference, 0));
        int then = implying(Skeleton.notUnless(positive, skeleton.child(reference, 1)));
        int otherwise = implying(Skeleton.notUnless(positive, skeleton.child(reference, 2)));
        engine.addClause(gateIsFalse, Literals.negate(condition), then);
        engine.addClause(gateIsFalse, condition, otherwise);
        engine.addClause(gateIsFalse, then, otherwise);
      } else if (positive) {
        collectConjuncts(reference);
        for (int i = 0; i < conjuncts.size(); i++) {
          engine.addClause(gateIsFalse, implying(conjuncts.get(i)));
        }
      } else {
        engine.addClause(disjunction(new int[] {gateIsFalse}, reference));
      }
    }
  }

  private void addEquivalence(int[] alternatives, int reference) {
    int left = equivalent(skeleton.child(reference, 0));
    int right =
        Literals.negateUnless(
            Skeleton.isPositive(reference), equivalent(skeleton.child(reference, 1)));
    engine.addClause(with(with(alternatives, Literals.negate(left)), right));
    engine.addClause(with(with(alternatives, left), Literals.negate(right)));
  }

  private int[] disjunction(int[] alternatives, int negatedConjunction) {
    collectConjuncts(negatedConjunction);
    int[] clause = Arrays.copyOf(alternatives, alternatives.length + conjuncts.size());
    for (int i = 0; i < conjuncts.size(); i++) {
      clause[alternatives.length + i] = implying(Skeleton.not(conjuncts.get(i)));
    }
    return clause;
  }

  private void collectConjuncts(int conjunction) {
    conjuncts.clear();
    pushChildren(conjunction);
    while (!stack.isEmpty()) {
      int next = stack.pop();
      if (Skeleton.isPositive(next)
          && skeleton.kind(next) == Skeleton.Kind.AND
          && !skeleton.isShared(next)) {
        pushChildren(next);
      } else {
        conjuncts.add(next);
      }
    }
  }

  private void pushChildren(int reference) {
    for (int i = skeleton.childCount(reference) - 1; i >= 0; i--) {
      stack.add(skeleton.child(reference, i));
    }
  }

  private static int[] with(int[] literals, int literal) {
    int[] longer = Arrays.copyOf(literals, literals.length + 1);
    longer[literals.length] = literal;
    return longer;
  }
}
