package dev.entente.proof.justifying;

import dev.entente.api.Literals;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.lemmas.Connectives;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One assertion as it was written, taken apart into its conjuncts. The solver rewrites an assertion
 * and then splits it. A proof splits first, so that it rewrites only the conjuncts that it uses.
 */
final class WrittenAssertion {
  /** A literal that the assertion implies. */
  private static final class Part {
    final int literal;
    final @Nullable Part whole;

    /** Which argument or pair of the whole this is. */
    final int index;

    @Nullable Step step;

    Part(int literal, @Nullable Part whole, int index) {
      this.literal = literal;
      this.whole = whole;
      this.index = index;
    }
  }

  private final Steps steps;
  private final Connectives connectives;
  private final ImageProofs rewritingProofs;
  private final Part root;

  /** The parts, by the literals that they are rewritten to. */
  private final Map<Integer, Part> byImage = new HashMap<>();

  WrittenAssertion(
      Steps steps,
      Connectives connectives,
      Term formula,
      Derivation.Equivalence rewriting,
      ImageProofs rewritingProofs) {
    this.steps = steps;
    this.connectives = connectives;
    this.rewritingProofs = rewritingProofs;
    root = new Part(steps.literal(formula), null, 0);
    root.step = steps.axiom("assume", formula, steps.plus(formula));
    Set<Integer> seen = new HashSet<>();
    for (Deque<Part> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); ) {
      Part part = waiting.remove();
      if (seen.add(part.literal)) {
        Term image = rewriting.image(steps.atom(part.literal));
        if (!Literals.isPositive(part.literal)) {
          image = image.isTrue() ? Terms.FALSE : Terms.not(image);
        }
        byImage.put(steps.literal(image), part);
        addParts(part, waiting);
      }
    }
  }

  private void addParts(Part whole, Deque<Part> parts) {
    Term atom = steps.atom(whole.literal);
    boolean holds = Literals.isPositive(whole.literal);
    if (atom.symbol() instanceof WrittenSymbol notation) {
      int meaning = Literals.negateUnless(holds, steps.literal(notation.unfold(atom)));
      parts.add(new Part(meaning, whole, 0));
    } else if (connectives.isConjunctive(whole.literal)) {
      for (int i = 0; i < atom.arity(); i++) {
        parts.add(new Part(connectives.conjunct(whole.literal, i), whole, i));
      }
    } else if (atom.is(Core.DISTINCT) && holds) {
      for (int i = 0; i < atom.arity(); i++) {
        for (int j = i + 1; j < atom.arity(); j++) {
          int differ = steps.minus(Terms.eq(atom.argument(i), atom.argument(j)));
          parts.add(new Part(differ, whole, i * atom.arity() + j));
        }
      }
    }
  }

  /** Proves what the whole assertion is rewritten to. */
  Step proveRewritten() {
    return proveRewritten(root);
  }

  /** Proves a formula that one of the parts is rewritten to; null if none is. */
  @Nullable Step prove(Term formula) {
    int literal = steps.literal(formula);
    Part part = byImage.get(literal);
    if (part == null) {
      return null;
    }
    Step step = proveRewritten(part);
    return step.contains(literal) ? step : steps.withUnits(step, connectives.truth(true));
  }

  private Step proveRewritten(Part wanted) {
    Deque<Part> unproved = new ArrayDeque<>();
    Part part = wanted;
    for (; part.step == null; part = Objects.requireNonNull(part.whole)) {
      unproved.push(part);
    }
    Step step = part.step;
    for (Part next : unproved) {
      step = steps.withUnits(implication(Objects.requireNonNull(next.whole), next.index), step);
      next.step = step;
    }
    return rewritingProofs.carry(
        steps.atom(wanted.literal), Literals.isPositive(wanted.literal), step);
  }

  private Step implication(Part whole, int index) {
    Term atom = steps.atom(whole.literal);
    if (atom.symbol() instanceof WrittenSymbol) {
      return connectives.carry(rewritingProofs.unfolding(atom), Literals.isPositive(whole.literal));
    }
    return atom.is(Core.DISTINCT)
        ? connectives.differ(atom, index / atom.arity(), index % atom.arity())
        : connectives.implication(whole.literal, index);
  }
}
