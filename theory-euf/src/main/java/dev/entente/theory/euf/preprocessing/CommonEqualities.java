package dev.entente.theory.euf.preprocessing;

import dev.entente.api.Counter;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The preprocessor that asserts the equalities that hold in every disjunct of an asserted
 * disjunction. From {@code (x = y & y = z) | (x = w & w = z)} this step learns {@code x = z};
 * without that atom, a chain of such diamonds takes exponentially many conflicts.
 *
 * <p>A formula is abstracted to the partition of terms that it entails: a conjunction joins the
 * partitions of its parts, and a disjunction meets them. A partition maps each term to one member
 * of its class.
 */
public final class CommonEqualities implements Preprocessor {
  /** The most alternations of conjunction and disjunction that are looked into. */
  private static final int MAX_NESTING = 6;

  /** The most subformulas that are visited for one assertion. */
  private static final int MAX_VISITS = 2000;

  @Override
  public String name() {
    return "common-equalities";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public boolean justifies() {
    return true;
  }

  @Override
  public void run(Goal goal) {
    Counter learned = goal.counter("euf.common_equalities");
    for (Term formula : goal.formulas()) {
      if (!NestedConnectives.isDisjunction(formula)) {
        continue;
      }
      if (goal.shouldStop()) {
        return;
      }
      for (Map.Entry<Term, Term> member : new Abstraction().meet(formula, 0).entrySet()) {
        if (!member.getKey().equals(member.getValue())) {
          Term equality = Terms.eq(member.getKey(), member.getValue());
          goal.justify(equality, List.of(formula));
          goal.add(equality);
          learned.increment();
        }
      }
    }
  }

  /** One walk over one assertion. A subformula beyond the limits is taken to entail nothing. */
  private static final class Abstraction {
    private int visits;

    Map<Term, Term> meet(Term disjunction, int nesting) {
      Map<Term, Term> common = null;
      Deque<Term> rest = new ArrayDeque<>();
      rest.push(disjunction);
      while (!rest.isEmpty() && (common == null || !common.isEmpty())) {
        Term disjunct = rest.pop();
        if (nesting > MAX_NESTING || ++visits > MAX_VISITS) {
          return Map.of();
        } else if (NestedConnectives.isDisjunction(disjunct)) {
          NestedConnectives.pushParts(disjunct, rest);
        } else {
          Map<Term, Term> entailed = join(disjunct, nesting + 1);
          common = common == null ? entailed : refine(common, entailed);
        }
      }
      return common == null ? Map.of() : common;
    }

    private Map<Term, Term> join(Term conjunction, int nesting) {
      TermIndex terms = new TermIndex();
      UnionFind classes = new UnionFind();
      Deque<Term> rest = new ArrayDeque<>();
      rest.push(conjunction);
      while (!rest.isEmpty() && ++visits <= MAX_VISITS) {
        Term part = rest.pop();
        if (NestedConnectives.isConjunction(part)) {
          NestedConnectives.pushParts(part, rest);
        } else if (NestedConnectives.isDisjunction(part)) {
          for (Map.Entry<Term, Term> member : meet(part, nesting + 1).entrySet()) {
            classes.union(terms.add(member.getKey()), terms.add(member.getValue()));
          }
        } else if (part.is(Core.EQ) && isPlain(part.argument(0)) && isPlain(part.argument(1))) {
          classes.union(terms.add(part.argument(0)), terms.add(part.argument(1)));
        }
      }
      Map<Term, Term> partition = new LinkedHashMap<>();
      for (int i = 0; i < terms.size(); i++) {
        partition.put(terms.term(i), terms.term(classes.find(i)));
      }
      return partition;
    }
  }

  /** An equality between two sums could lead out of difference logic. */
  private static boolean isPlain(Term side) {
    return !side.sort().isBool() && (side.arity() == 0 || !side.belongsTo(Signatures.ARITHMETIC));
  }

  /** The classes, of two terms or more, that are together in both partitions. */
  private static Map<Term, Term> refine(Map<Term, Term> one, Map<Term, Term> other) {
    Map<List<Term>, Term> firsts = new HashMap<>();
    Map<Term, Term> common = new LinkedHashMap<>();
    for (Map.Entry<Term, Term> member : one.entrySet()) {
      Term otherRoot = other.get(member.getKey());
      if (otherRoot != null) {
        Term first = firsts.putIfAbsent(List.of(member.getValue(), otherRoot), member.getKey());
        if (first != null) {
          common.put(first, first);
          common.put(member.getKey(), first);
        }
      }
    }
    return common;
  }
}
