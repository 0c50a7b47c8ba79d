package dev.entente.proof.interpolation;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * Simplifies each operand of a conjunction on the assumption that the other operands are true, and
 * each operand of a disjunction on the assumption that the others are false (after Dillig, Dillig
 * and Aiken, "Small Formulas for Large Programs", but with {@link KnownFacts} in the place of a
 * solver). That removes repeated and contradictory literals, and the weaker of two bounds.
 *
 * <p>A large subformula that has several parents is simplified only once, with nothing assumed. So
 * a round takes linear time. Rounds are repeated while they shrink the formula.
 */
final class Simplification {
  /** A shared subformula is simplified apart for each parent, if its tree has at most this size. */
  private static final int MAX_COPIED = 12;

  /** A formula whose tree has at most this size is simplified as a tree. */
  private static final int MAX_TREE = 2_000;

  /** Another round is worth its time if the last has removed one operand in this many. */
  private static final int LEAST_GAIN = 20;

  private final Term root;
  private final KnownFacts facts;

  /** The conjunctions and disjunctions, operands first. */
  private final List<Term> junctions;

  private final TermIndex numbers = new TermIndex();
  private final int[] parentCounts;
  private final int[] treeSizes;
  private final TermMap<Term> simplifiedOnce = new TermMap<>();
  private long operands;

  private Simplification(Term root, KnownFacts facts) {
    this.root = root;
    this.facts = facts;
    junctions = NegationNormalForm.junctionsOf(root);
    parentCounts = new int[junctions.size()];
    treeSizes = new int[junctions.size()];
    for (Term junction : junctions) {
      int size = 0;
      for (int i = 0; i < junction.arity(); i++) {
        int operand = numbers.find(junction.argument(i));
        size =
            Math.min(MAX_TREE + 1, size + (operand == TermIndex.ABSENT ? 1 : treeSizes[operand]));
        if (operand != TermIndex.ABSENT) {
          parentCounts[operand]++;
        }
      }
      treeSizes[numbers.add(junction)] = size;
      operands += junction.arity();
    }
  }

  /** An equivalent formula in negation normal form. */
  static Term of(Term formula) {
    KnownFacts facts = new KnownFacts();
    Simplification round = new Simplification(new NegationNormalForm().valueOf(formula), facts);
    while (true) {
      Simplification next = new Simplification(round.run(), facts);
      if (next.operands >= round.operands - round.operands / LEAST_GAIN) {
        return next.operands <= round.operands ? next.root : round.root;
      }
      round = next;
    }
  }

  private Term run() {
    for (Term junction : junctions) {
      if (!isCopied(junction)) {
        simplifiedOnce.put(junction, simplify(junction));
      }
    }
    return Objects.requireNonNullElse(simplifiedOnce.get(root), root);
  }

  /** Whether a junction is simplified as a part of its parent. */
  private boolean isCopied(Term junction) {
    int number = numbers.find(junction);
    boolean isSmall =
        treeSizes[number] <= MAX_COPIED || treeSizes[junctions.size() - 1] <= MAX_TREE;
    return parentCounts[number] == 1 || (parentCounts[number] > 1 && isSmall);
  }

  private Term simplify(Term junction) {
    Deque<Frame> open = new ArrayDeque<>();
    open.push(new Frame(junction));
    while (true) {
      Frame frame = open.element();
      Term next = frame.result.isDecided() ? null : frame.waiting.poll();
      if (next == null) {
        Term simplified = open.pop().close();
        if (open.isEmpty()) {
          return simplified;
        }
        open.element().keep(simplified);
      } else {
        Term value = facts.evaluate(next);
        if (value.equals(next)) {
          open.push(new Frame(next));
        } else {
          frame.keep(value);
        }
      }
    }
  }

  /** A junction that is being simplified. The operands that it has kept so far are assumed. */
  private final class Frame {
    final Junction result;

    /** The operands that are junctions of the other kind, and are yet to be simplified. */
    final Deque<Term> waiting = new ArrayDeque<>();

    private final List<Term> kept = new ArrayList<>();
    private final int mark = facts.mark();

    Frame(Term junction) {
      Watchdog.poll();
      result = new Junction(junction.is(Core.AND));
      Deque<Term> nested = new ArrayDeque<>(List.of(junction));
      while (!nested.isEmpty()) {
        for (Term operand : nested.pop().arguments()) {
          if (!Junction.isJunction(operand)) {
            keep(operand);
          } else if (!isCopied(operand)) {
            keep(Objects.requireNonNull(simplifiedOnce.get(operand)));
          } else {
            (operand.is(junction.symbol()) ? nested : waiting).add(operand);
          }
        }
      }
    }

    void keep(Term operand) {
      Term value = facts.evaluate(operand);
      if (value.isTrue() || value.isFalse()) {
        result.add(value);
      } else {
        facts.assume(operand, result.conjunctive);
        kept.add(operand);
      }
    }

    Term close() {
      for (Term operand : kept) {
        if (!facts.isSuperseded(operand, result.conjunctive)) {
          result.add(operand);
        }
      }
      facts.retractTo(mark);
      return result.toTerm();
    }
  }
}
