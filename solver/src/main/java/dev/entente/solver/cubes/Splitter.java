package dev.entente.solver.cubes;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.solver.CubeSplit;
import dev.entente.solver.clausifying.PublicFormulas;
import dev.entente.solver.pipeline.Check;
import dev.entente.solver.pipeline.SearchStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * The first half of cube and conquer (Heule, Kullmann, Wieringa and Biere): splits a problem into
 * <em>cubes</em>, which are conjunctions of literals.
 *
 * <p>The cubes are the leaves of a binary tree, which grows breadth first. Each new leaf gets a
 * <em>probe</em>: a short search that assumes its cube. A leaf that the probe refutes is dropped.
 * Any other is later split on the atom that was {@link AtomActivity most active} when its probe
 * ended. The short clauses that the probes learn are part of the result.
 *
 * <p>Invariant: every model of the assertions satisfies exactly one leaf. Symmetry breaking would
 * let a probe refute a cube that has models, so it is not run.
 */
public final class Splitter implements SearchStep {
  /** The conflicts of the first probe, which gives the atoms their first activities. */
  private static final int ROOT_CONFLICTS = 100;

  /** The conflicts of each later probe. They are few, since the cubes wait for all probes. */
  private static final int LEAF_CONFLICTS = 5;

  /** A probe counts its conflicts after each slice of this much work. */
  private static final long SLICE = 5_000;

  /** A probe that finds few conflicts ends after this many slices for each that it wants. */
  private static final int SLICES_PER_CONFLICT = 50;

  /** A first search of a given length lets the activities decay so many times. */
  private static final int STAGES = 4;

  /** The most literals in a learned clause that is handed on with the cubes. */
  private static final int MAX_SIZE = 8;

  /** A cube, and the atom to split it on or {@link Literals#NONE}. */
  private record Leaf(IntList cube, int atom) {}

  private record Result(List<List<Term>> cubes, List<List<Term>> learnedClauses)
      implements CubeSplit {}

  private final long firstWork;
  private final int count;
  private final Environment environment;
  private CubeSplit result = new Result(List.of(List.of()), List.of());

  /**
   * Prepares to search for some work and then make at most so many cubes, within the limits of the
   * environment.
   */
  public Splitter(long firstWork, int count, Environment environment) {
    this.firstWork = firstWork;
    this.count = count;
    this.environment = environment;
  }

  /** The split. If a limit was reached before the search began, it has just the empty cube. */
  public CubeSplit result() {
    return result;
  }

  @Override
  public boolean needsEveryModel() {
    return true;
  }

  @Override
  public Answer run(Check check) {
    PublicFormulas formulas = check.publicFormulas();
    AtomActivity activity = new AtomActivity(formulas);
    List<List<Term>> learned = new ArrayList<>();
    check.connect(
        new ClauseExchange() {
          @Override
          public void exportClause(IntList clause) {
            activity.note(clause);
            List<Term> disjuncts = clause.size() > MAX_SIZE ? null : formulas.formulas(clause);
            if (disjuncts != null) {
              learned.add(disjuncts);
            }
          }
        });
    try {
      List<List<Term>> cubes = new ArrayList<>();
      for (Leaf leaf : grow(check, activity)) {
        cubes.add(Objects.requireNonNull(formulas.formulas(leaf.cube())));
      }
      result = new Result(List.copyOf(cubes), List.copyOf(learned));
    } finally {
      check.connect(ClauseExchange.NONE);
    }
    return Answer.UNKNOWN;
  }

  private List<Leaf> grow(Check check, AtomActivity activity) {
    List<Leaf> finished = new ArrayList<>();
    Deque<Leaf> open = new ArrayDeque<>(root(check, activity));
    while (!open.isEmpty() && finished.size() + open.size() < count && !environment.shouldStop()) {
      Leaf leaf = open.remove();
      if (leaf.atom() == Literals.NONE) {
        finished.add(leaf);
        continue;
      }
      List<Leaf> halves = new ArrayList<>();
      for (int literal : new int[] {leaf.atom(), Literals.negate(leaf.atom())}) {
        IntList half = new IntList();
        half.addAll(leaf.cube());
        half.add(literal);
        halves.addAll(probe(half, LEAF_CONFLICTS, check, activity));
      }
      if (halves.size() == 1) {
        open.addFirst(halves.get(0)); // It is as hard as its parent was, so it keeps that place.
      } else {
        open.addAll(halves);
      }
    }
    finished.addAll(open);
    return finished;
  }

  /** The leaf of the empty cube, or none if the first search refutes the problem. */
  private List<Leaf> root(Check check, AtomActivity activity) {
    IntList empty = new IntList();
    if (firstWork <= 0) {
      return probe(empty, ROOT_CONFLICTS, check, activity);
    }
    Answer answer = Answer.UNKNOWN;
    for (int stage = 0;
        stage < STAGES && answer == Answer.UNKNOWN && !environment.shouldStop();
        stage++) {
      activity.decay();
      answer = check.probe(empty, firstWork / STAGES);
    }
    int atom = answer == Answer.UNKNOWN ? activity.mostActive(empty) : Literals.NONE;
    return answer == Answer.UNSAT ? List.of() : List.of(new Leaf(empty, atom));
  }

  /** The leaf of a cube, or none if the cube is refuted. A cube with a model is not split again. */
  private List<Leaf> probe(IntList cube, int conflicts, Check check, AtomActivity activity) {
    activity.decay();
    long enough = activity.clauses() + conflicts;
    for (int slice = 0; slice < conflicts * SLICES_PER_CONFLICT; slice++) {
      Answer answer = check.probe(cube, SLICE);
      if (answer == Answer.UNSAT) {
        return List.of();
      } else if (answer == Answer.SAT) {
        return List.of(new Leaf(cube, Literals.NONE));
      } else if (activity.clauses() >= enough || environment.shouldStop()) {
        break;
      }
    }
    return List.of(new Leaf(cube, activity.mostActive(cube)));
  }
}
