package dev.entente.testkit;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The context of one {@link Walk}: an assignment, the lemmas, and what the solver is yet to hear.
 */
final class WalkContext extends PlainEnvironment implements TheoryContext {
  private final Map<Term, Integer> literals = new HashMap<>();
  private final List<Term> atoms = new ArrayList<>();
  private final BitSet truths = new BitSet();

  final UndoTrail undo = new UndoTrail();
  final List<int[]> lemmas = new ArrayList<>();
  final Deque<Integer> toRegister = new ArrayDeque<>();
  final Deque<Integer> toAssume = new ArrayDeque<>();

  /** The literals that the solver has propagated and that are not undone. */
  final List<Integer> propagated = new ArrayList<>();

  /** The literals that must have values before a full check. */
  final Set<Integer> splits = new LinkedHashSet<>();

  WalkContext(Options options) {
    super(options);
  }

  /** The positive literal of an atom, which is queued for registration if it is new. */
  int introduce(Term atom) {
    Integer literal = literals.get(Atoms.oriented(atom));
    if (literal == null) {
      literal = Literals.positive(atoms.size());
      literals.put(Atoms.oriented(atom), literal);
      atoms.add(atom);
      toRegister.add(literal);
    }
    return literal;
  }

  Term formula(int literal) {
    Term atom = atoms.get(Literals.variable(literal));
    return Literals.isPositive(literal) ? atom : Terms.not(atom);
  }

  List<Integer> unassigned() {
    return IntStream.range(0, atoms.size())
        .mapToObj(Literals::positive)
        .filter(literal -> !isAssigned(literal))
        .toList();
  }

  /** Assigns what the lemmas force, and tells whether they can all still hold. */
  boolean propagateLemmas() {
    for (int before = -1; before != truths.cardinality(); ) {
      before = truths.cardinality();
      for (int[] lemma : lemmas) {
        int[] possible =
            Arrays.stream(lemma)
                .filter(literal -> !isTrue(Literals.negate(literal)))
                .distinct()
                .toArray();
        if (possible.length == 0) {
          return false;
        }
        if (possible.length == 1) {
          assign(possible[0]);
        }
      }
    }
    return true;
  }

  @Override
  public boolean propagate(int literal) {
    boolean assigned = assign(literal);
    if (assigned) {
      propagated.add(literal);
      undo.add(() -> propagated.remove(propagated.size() - 1));
    }
    return assigned;
  }

  /** Makes a literal true, unless it has a value. */
  boolean assign(int literal) {
    if (isAssigned(literal)) {
      return false;
    }
    truths.set(literal);
    undo.add(() -> truths.clear(literal));
    toAssume.add(literal);
    return true;
  }

  @Override
  public boolean isTrue(int literal) {
    return truths.get(literal);
  }

  @Override
  public int literal(Term atom) {
    int literal = introduce(atom);
    splits.add(literal);
    return literal;
  }

  @Override
  public void lemma(int... clause) {
    lemmas.add(clause.clone());
    Arrays.stream(clause).forEach(splits::add);
  }

  @Override
  public LiteralSink conflict() {
    return literal -> {};
  }

  @Override
  public void onBacktrack(Runnable action) {
    undo.add(action);
  }
}
