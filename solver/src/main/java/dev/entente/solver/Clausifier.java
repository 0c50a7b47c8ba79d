package dev.entente.solver;

import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.InputListener;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Turns formulas into an engine's clauses, after Tseitin. A connective gets a variable only if it
 * has to: what is asserted is split into clauses directly, and a conjunction absorbs those inside
 * it that have no other parent. Gates are defined from a work list, so depth costs no stack.
 *
 * <p>The clauses that define a gate hold in every scope, and carry no guard.
 */
final class Clausifier implements Liveness.Observer {
  /** An asserted {@code ite} is split into cases until its clauses have this many conditions. */
  private static final int MAX_CONDITIONS = 3;

  private static final int[] NO_CONDITIONS = {};

  /** A formula that must hold unless one of some literals does. */
  private static final class Obligation {
    final int[] escapes;
    final int reference;

    Obligation(int[] escapes, int reference) {
      this.escapes = escapes;
      this.reference = reference;
    }
  }

  private final Engine engine;
  private final Skeleton skeleton;
  final Liveness liveness;
  private final boolean oneSided;
  private final Pulse pulse;
  private final @Nullable InputListener listener;
  private final IntList literals = new IntList();
  private final IntList variables = new IntList();

  /** The references whose literal implies them, or will once the work list is done. */
  private final BitSet defined = new BitSet();

  private final IntList undefined = new IntList();
  private final IntList conjuncts = new IntList();
  private final IntList stack = new IntList();

  Clausifier(
      Engine engine,
      Skeleton skeleton,
      boolean oneSided,
      Pulse pulse,
      @Nullable InputListener listener) {
    this.listener = listener;
    this.pulse = pulse;
    this.engine = engine;
    this.skeleton = skeleton;
    this.liveness = new Liveness(skeleton, this);
    this.oneSided = oneSided;
  }

  /** Asserts a formula of the skeleton, under a guard or {@link Literals#NONE}. */
  void require(int reference, int guard) {
    Deque<Obligation> waiting = new ArrayDeque<>(2);
    int[] escapes = guard == Literals.NONE ? NO_CONDITIONS : new int[] {Literals.negate(guard)};
    waiting.push(new Obligation(escapes, reference));
    while (!waiting.isEmpty()) {
      Obligation next = waiting.pop();
      split(next.escapes, next.reference, waiting);
      defineGates();
    }
  }

  private void split(int[] escapes, int reference, Deque<Obligation> waiting) {
    Skeleton.Kind kind = skeleton.kind(reference);
    boolean positive = Literals.isPositive(reference);
    if (skeleton.isShared(reference)
        || kind == Skeleton.Kind.ATOM
        || kind == Skeleton.Kind.VARIABLE
        || (kind != Skeleton.Kind.AND && escapes.length >= MAX_CONDITIONS)) {
      engine.addClause(with(escapes, implying(reference)));
    } else if (kind == Skeleton.Kind.AND && positive) {
      for (int i = skeleton.childCount(reference) - 1; i >= 0; i--) {
        waiting.push(new Obligation(escapes, skeleton.child(reference, i)));
      }
    } else if (kind == Skeleton.Kind.AND) {
      addDisjunction(escapes, reference);
    } else if (kind == Skeleton.Kind.ITE) {
      int condition = equivalent(skeleton.child(reference, 0));
      int then = Literals.negateUnless(positive, skeleton.child(reference, 1));
      int otherwise = Literals.negateUnless(positive, skeleton.child(reference, 2));
      waiting.push(new Obligation(with(escapes, condition), otherwise));
      waiting.push(new Obligation(with(escapes, Literals.negate(condition)), then));
    } else {
      addEquivalence(escapes, reference);
    }
  }

  /** A literal that is true exactly when a formula of the skeleton is. */
  int literal(int reference) {
    int literal = equivalent(reference);
    defineGates();
    return literal;
  }

  /**
   * The literal of an atom that a theory asks for. An equality between formulas becomes an atom as
   * well, tied to their truth values.
   */
  int theoryLiteral(Term atom) {
    boolean betweenFormulas = Atoms.equatesFormulas(atom);
    if (!betweenFormulas && (Atoms.isConnective(atom) || atom.isVariable())) {
      return lastingLiteral(skeleton.add(atom));
    }
    int known = skeleton.size();
    int literal = lastingLiteral(skeleton.atom(atom));
    if (betweenFormulas && skeleton.size() > known) {
      Term meaning = atom.argument(1).isTrue() ? atom.argument(0) : atom;
      int same = lastingLiteral(skeleton.add(meaning));
      engine.addClause(Literals.negate(literal), same);
      engine.addClause(literal, Literals.negate(same));
    }
    return literal;
  }

  private int lastingLiteral(int reference) {
    liveness.claim(reference, Liveness.FOREVER);
    return literal(reference);
  }

  @Override
  public void changed(int reference, boolean live) {
    int node = Literals.variable(reference);
    if (node < literals.size() && literals.get(node) != Literals.NONE) {
      engine.setNeeded(literals.get(node), live);
    }
  }

  /** Gives the Boolean constants the values of the engine's assignment. */
  void assignConstants(ModelBuilder model) {
    for (int i = 0; i < variables.size(); i++) {
      int node = variables.get(i);
      model.assign(
          skeleton.term(Literals.positive(node)), Terms.bool(engine.isTrue(literals.get(node))));
    }
  }

  private int equivalent(int reference) {
    implying(Literals.negate(reference));
    return implying(reference);
  }

  /** A literal whose truth implies the formula. */
  private int implying(int reference) {
    pulse.beat();
    int node = Literals.variable(reference);
    Skeleton.Kind kind = skeleton.kind(reference);
    literals.growTo(skeleton.size(), Literals.NONE);
    if (literals.get(node) == Literals.NONE) {
      boolean atom = kind == Skeleton.Kind.ATOM;
      literals.set(node, atom ? engine.newAtom(skeleton.term(reference)) : engine.newVariable());
      if (kind == Skeleton.Kind.VARIABLE) {
        variables.add(node);
      }
      if (listener != null && !atom) {
        Term formula = skeleton.term(reference);
        boolean disjunctive = formula.is(Core.OR) || formula.isFalse();
        listener.formulaAdded(Literals.negateUnless(!disjunctive, literals.get(node)), formula);
      }
    }
    if (kind != Skeleton.Kind.ATOM && kind != Skeleton.Kind.VARIABLE) {
      schedule(reference);
      if (!oneSided) {
        schedule(Literals.negate(reference));
      }
    }
    return Literals.negateUnless(Literals.isPositive(reference), literals.get(node));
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
      boolean positive = Literals.isPositive(reference);
      int escape = Literals.negate(implying(reference));
      Skeleton.Kind kind = skeleton.kind(reference);
      if (kind == Skeleton.Kind.IFF) {
        addEquivalence(new int[] {escape}, reference);
      } else if (kind == Skeleton.Kind.ITE) {
        int condition = equivalent(skeleton.child(reference, 0));
        int then = implying(Literals.negateUnless(positive, skeleton.child(reference, 1)));
        int otherwise = implying(Literals.negateUnless(positive, skeleton.child(reference, 2)));
        engine.addClause(escape, Literals.negate(condition), then);
        engine.addClause(escape, condition, otherwise);
        engine.addClause(escape, then, otherwise);
      } else if (positive) {
        collectConjuncts(reference);
        for (int i = 0; i < conjuncts.size(); i++) {
          engine.addClause(escape, implying(conjuncts.get(i)));
        }
      } else {
        addDisjunction(new int[] {escape}, reference);
      }
    }
  }

  private void addEquivalence(int[] escapes, int reference) {
    int left = equivalent(skeleton.child(reference, 0));
    int right =
        Literals.negateUnless(
            Literals.isPositive(reference), equivalent(skeleton.child(reference, 1)));
    engine.addClause(with(with(escapes, Literals.negate(left)), right));
    engine.addClause(with(with(escapes, left), Literals.negate(right)));
  }

  private void addDisjunction(int[] escapes, int negatedConjunction) {
    collectConjuncts(negatedConjunction);
    int[] clause = Arrays.copyOf(escapes, escapes.length + conjuncts.size());
    for (int i = 0; i < conjuncts.size(); i++) {
      clause[escapes.length + i] = implying(Literals.negate(conjuncts.get(i)));
    }
    engine.addClause(clause);
  }

  private void collectConjuncts(int conjunction) {
    conjuncts.clear();
    pushChildren(conjunction);
    while (!stack.isEmpty()) {
      int next = stack.pop();
      if (Literals.isPositive(next)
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
