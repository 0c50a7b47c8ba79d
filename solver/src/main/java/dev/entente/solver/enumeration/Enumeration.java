package dev.entente.solver.enumeration;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.pipeline.AssertionStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the truth assignments that satisfy the assertions, for {@link Solver#allSat}. An assignment
 * may leave out atoms that do not matter: {@code p or q} could give "p", and "not p, q". This is
 * the truth assignment enumerator of Sebastiani's survey.
 *
 * <p>The assignments are the leaves of a decision tree, so they exclude each other. The tree is
 * walked depth first, and only the current path is kept, so memory does not grow with their number.
 *
 * <p>Each step checks the literals of the path as assumptions. If there is a model, the path is
 * extended by the literals that the formulas need in that model, which makes a leaf. Then the walk
 * flips the last literal that it has not flipped yet. A leaf is <em>held</em> back while its
 * sibling is explored, because two sibling leaves, such as "p, q" and "p, not q", can be given out
 * as the one shorter assignment "p".
 */
public final class Enumeration extends Spliterators.AbstractSpliterator<Map<Term, Boolean>> {
  /** After so many checks without a result, the held leaves are given out as they are. */
  private static final int MOST_CHECKS_WITHOUT_RESULT = 256;

  private final Solver solver;
  private final AssertionStack stack;
  private final long revision;
  private final Implicants implicants;
  private final @Nullable Projection projection;

  private final List<Term> path = new ArrayList<>();
  private final BitSet values = new BitSet();
  private final BitSet flipped = new BitSet();

  /** The depths at which the branch before the flip was a leaf that has not been given out. */
  private final BitSet held = new BitSet();

  private final Deque<Map<Term, Boolean>> ready = new ArrayDeque<>();
  private @Nullable EntenteException failure;
  private boolean done;

  /** Enumerates over the predicates, or without them over all atoms. */
  public Enumeration(Solver solver, AssertionStack stack, @Nullable List<Term> predicates) {
    super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL);
    this.solver = solver;
    this.stack = stack;
    revision = stack.revision();
    implicants = new Implicants(solver.assertions());
    projection = predicates == null ? null : new Projection(solver, implicants, predicates);
  }

  /** Checks the solver's assertions under assumptions, and throws if there is no answer. */
  static boolean isSatisfiable(Solver solver, List<Term> assumptions) {
    Answer answer = solver.check(assumptions);
    if (answer == Answer.UNKNOWN) {
      throw new EntenteException(
          "the enumeration is incomplete: a check answered unknown ("
              + solver.reasonUnknown()
              + ")");
    }
    return answer == Answer.SAT;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Map<Term, Boolean>> action) {
    if (stack.revision() != revision) {
      throw new IllegalStateException("the assertions have changed since the enumeration began");
    }
    for (int checks = 1; ready.isEmpty() && !done; checks++) {
      try {
        climb(descend());
      } catch (EntenteException stopped) {
        failure = stopped;
        done = true;
      }
      if (done || checks >= MOST_CHECKS_WITHOUT_RESULT) {
        releaseHeld();
      }
    }
    if (ready.isEmpty() && failure != null) {
      throw failure;
    }
    if (ready.isEmpty()) {
      return false;
    }
    action.accept(ready.remove());
    return true;
  }

  /**
   * Never splits. The inherited method would compute a thousand assignments in advance, to no gain.
   */
  @Override
  public @Nullable Spliterator<Map<Term, Boolean>> trySplit() {
    return null;
  }

  /** Extends the path to a leaf, if it leads to any. */
  private boolean descend() {
    List<Term> literals = new ArrayList<>();
    for (int depth = 0; depth < path.size(); depth++) {
      literals.add(values.get(depth) ? path.get(depth) : Terms.not(path.get(depth)));
    }
    if (!isSatisfiable(solver, literals)) {
      releaseHeld();
      return false;
    }
    Model model = solver.model();
    Set<Term> given = new HashSet<>(path);
    List<Term> more =
        projection != null
            ? projection.toMention(model, given)
            : List.copyOf(implicants.in(model, given, Set.of()));
    List<Term> truthValues = model.evaluate(more);
    for (int i = 0; i < more.size(); i++) {
      values.set(path.size(), truthValues.get(i).isTrue());
      flipped.clear(path.size());
      path.add(more.get(i));
    }
    return true;
  }

  /** Goes on to the next branch that has not been explored. */
  private void climb(boolean fromLeaf) {
    boolean leaf = fromLeaf;
    int last = path.size() - 1;
    for (; last >= 0 && flipped.get(last); last--) {
      if (leaf && !held.get(last)) {
        ready.add(assignment(last + 1, false));
        leaf = false;
      }
      held.clear(last);
      path.remove(last);
    }
    if (last >= 0) {
      held.set(last, leaf);
      flipped.set(last);
      values.flip(last);
    } else {
      done = true;
      if (leaf) {
        ready.add(Map.of());
      }
    }
  }

  private void releaseHeld() {
    held.stream().forEach(depth -> ready.add(assignment(depth + 1, true)));
    held.clear();
  }

  private Map<Term, Boolean> assignment(int length, boolean beforeLastFlip) {
    Map<Term, Boolean> assignment = new LinkedHashMap<>();
    for (int depth = 0; depth < length; depth++) {
      assignment.put(path.get(depth), values.get(depth) != (beforeLastFlip && depth == length - 1));
    }
    return Collections.unmodifiableMap(assignment);
  }
}
