package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.kit.PairTable;
import dev.entente.api.theory.TheoryContext;
import java.util.Arrays;

/**
 * Theory propagation for the e-graph: makes an atom {@code a = b} true when the classes of its
 * sides merge, and false when they are known to differ. It also detects the conflict when two
 * classes that must differ are merged.
 *
 * <p>The atoms between the same two classes are true together or false together, so they form a
 * <em>group</em>: a circular list with one atom as its <em>leader</em>, which a table finds from
 * the roots of the two classes. The leader knows the group's <em>separator</em>, if it has one: an
 * atom that is assumed false, or one of the {@link DistinctConstraints}, which keeps the classes
 * apart. One look-up thus tells whether a merge is a conflict and which atoms it makes true.
 *
 * <p>Invariant: two classes with an atom between them have a group in the table, unless both hold
 * values, such as two numerals, which always differ. If the group has no separator, its list holds
 * all those atoms; otherwise all those atoms are false.
 */
final class AtomGroups {
  /** Separates two classes that hold values. */
  static final int VALUES = -2;

  /** The separator that stands for the first distinct constraint; the others count down from it. */
  private static final int FIRST_CONSTRAINT = -3;

  private final TheoryContext context;
  private final EqualityAtoms atoms;
  private final EquivalenceClasses classes;
  private final DistinctConstraints distincts;
  private final PairTable leaders = new PairTable();

  /** Pairs to undo: [leader][the follower that joined it, or NONE if it got a separator]. */
  private final IntList trail = new IntList();

  private final LevelStack trailLevels = new LevelStack();
  private final LevelStack leaderLevels = new LevelStack();
  private int[] next = new int[0];
  private boolean[] follows = new boolean[0];
  private int[] separators = new int[0];
  private int[] causes = new int[0];
  private int[] propagationTimes = new int[0];

  AtomGroups(
      TheoryContext context,
      EqualityAtoms atoms,
      EquivalenceClasses classes,
      DistinctConstraints distincts) {
    this.context = context;
    this.atoms = atoms;
    this.classes = classes;
    this.distincts = distincts;
  }

  static boolean isConstraint(int separator) {
    return separator <= FIRST_CONSTRAINT;
  }

  static int constraintOf(int separator) {
    return FIRST_CONSTRAINT - separator;
  }

  /** Makes a new atom a group of its own, which is not in the table until it is entered. */
  void add(int atom) {
    if (atom == next.length) {
      int capacity = Math.max(64, 2 * atom);
      next = Arrays.copyOf(next, capacity);
      follows = Arrays.copyOf(follows, capacity);
      separators = Arrays.copyOf(separators, capacity);
      causes = Arrays.copyOf(causes, capacity);
      propagationTimes = Arrays.copyOf(propagationTimes, capacity);
    }
    next[atom] = atom;
    separators[atom] = NONE;
  }

  void enter(int atom) {
    int left = classes.root(atoms.left(atom));
    int right = classes.root(atoms.right(atom));
    if (left == right) {
      propagate(atom, NONE);
    } else {
      place(atom, left, right);
    }
  }

  /** What keeps two classes apart: an atom, a constraint, {@link #VALUES} or {@code NONE}. */
  int separator(int root, int otherRoot) {
    if (classes.isValue(root) && classes.isValue(otherRoot)) {
      return VALUES;
    }
    int leader = leaders.get(root, otherRoot);
    return leader == PairTable.ABSENT ? constraintBetween(root, otherRoot) : separators[leader];
  }

  /** The separator of a distinct constraint between two classes, or {@code NONE}. */
  private int constraintBetween(int root, int otherRoot) {
    int constraint = distincts.between(root, otherRoot);
    return constraint == NONE ? NONE : FIRST_CONSTRAINT - constraint;
  }

  /**
   * Makes false the atoms between a class that has got a new constraint and the classes that have
   * the same constraint. Returns the work done.
   */
  int separateByDistincts(int root) {
    int work = 0;
    int member = root;
    do {
      int[] uses = atoms.uses().items(member);
      int size = atoms.uses().size(member);
      for (int i = 0; i < size; i += 2) {
        int otherRoot = classes.root(uses[i]);
        if (otherRoot != root && distincts.constrains(otherRoot)) {
          separateIfConstrained(leaders.get(root, otherRoot), root, otherRoot);
        }
      }
      work += 1 + size / 2;
      member = classes.next(member);
    } while (member != root);
    return work;
  }

  private void separateIfConstrained(int leader, int root, int otherRoot) {
    if (leader != PairTable.ABSENT && separators[leader] == NONE) {
      int separator = constraintBetween(root, otherRoot);
      if (separator != NONE) {
        setSeparator(leader, separator);
      }
    }
  }

  /** Takes in an atom that is assumed false, between two different classes. */
  void separate(int atom, int root, int otherRoot) {
    if (!classes.isValue(root) || !classes.isValue(otherRoot)) {
      int leader = leaders.get(root, otherRoot);
      if (separators[leader] == NONE) {
        setSeparator(leader, atom);
      }
    }
  }

  /**
   * Propagates the atoms between two classes that are about to merge, unless the classes are apart.
   *
   * @return their separator, or {@code NONE}
   */
  int unite(int absorbed, int root) {
    if (classes.isValue(absorbed)) {
      return VALUES;
    }
    int leader = leaders.get(absorbed, root);
    if (leader == PairTable.ABSENT) {
      return constraintBetween(absorbed, root);
    }
    if (separators[leader] == NONE) {
      propagate(leader, NONE);
    }
    return separators[leader];
  }

  /** Regroups the atoms of a node that has just got a new root, and returns their number. */
  int move(int member, int root) {
    int[] roots = classes.roots();
    int[] uses = atoms.uses().items(member);
    int size = atoms.uses().size(member);
    for (int i = 0; i < size; i += 2) {
      int otherRoot = roots[uses[i]];
      if (otherRoot != root && !follows[uses[i + 1]]) {
        place(uses[i + 1], root, otherRoot);
      }
    }
    return size / 2;
  }

  private void place(int group, int root, int otherRoot) {
    int separator = separators[group];
    if (classes.isValue(root) && classes.isValue(otherRoot)) {
      if (separator == NONE) {
        propagate(group, VALUES);
      }
      return;
    }
    int leader = leaders.putIfAbsent(root, otherRoot, group);
    if (leader == PairTable.ABSENT) {
      separateIfConstrained(group, root, otherRoot);
      return;
    }
    if (separators[leader] != NONE) {
      if (separator == NONE) {
        propagate(group, separators[leader]);
      }
    } else if (separator != NONE) {
      setSeparator(leader, separator);
    } else {
      follows[group] = true;
      exchangeSuccessors(leader, group);
      trail.add(leader);
      trail.add(group);
    }
  }

  private void setSeparator(int leader, int separator) {
    separators[leader] = separator;
    trail.add(leader);
    trail.add(NONE);
    propagate(leader, separator);
  }

  /** Propagates a ring: as false if there is a separator, and otherwise as true. */
  private void propagate(int group, int separator) {
    int atom = group;
    do {
      if (atoms.time(atom) == EqualityAtoms.NEVER
          && context.propagate(Literals.negateUnless(separator == NONE, atoms.literal(atom)))) {
        causes[atom] = separator;
        propagationTimes[atom] = atoms.now();
      }
      atom = next[atom];
    } while (atom != group);
  }

  /** The separator that made a propagated atom false, or {@code NONE} if it is true. */
  int cause(int atom) {
    return causes[atom];
  }

  int propagationTime(int atom) {
    return propagationTimes[atom];
  }

  void pushLevel() {
    trailLevels.push(trail.size());
    leaderLevels.push(leaders.size());
  }

  void backtrackTo(int level) {
    for (int end = trailLevels.popTo(level); trail.size() > end; ) {
      int follower = trail.pop();
      int leader = trail.pop();
      if (follower == NONE) {
        separators[leader] = NONE;
      } else {
        follows[follower] = false;
        exchangeSuccessors(leader, follower);
      }
    }
    leaders.truncate(leaderLevels.popTo(level));
  }

  private void exchangeSuccessors(int one, int other) {
    int successor = next[one];
    next[one] = next[other];
    next[other] = successor;
  }
}
