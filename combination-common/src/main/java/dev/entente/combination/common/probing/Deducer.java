package dev.entente.combination.common.probing;

import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds interface equalities that follow from the assumed literals, for a theory that can only
 * check consistency. The result is one equality or a disjunction: over the integers, {@code 1 ≤ x ≤
 * 2}, {@code y = 1} and {@code z = 2} entail {@code x = y ∨ x = z}.
 *
 * <p>A disjunction is entailed exactly if assuming all its equalities false gives a conflict. There
 * are quadratically many equalities to try, but an entailed disjunction must hold in the current
 * model. So each round takes the equalities that hold in the model and are not known yet, assumes
 * them false as well, and asks a {@link Probe} for another model. If a model has no such equality,
 * nothing new is entailed. If there is a conflict, a minimal subset of the denied equalities is the
 * disjunction.
 */
final class Deducer {
  private final Probe probe;
  private final TermIndex shared;
  private final AssumedLiterals assumptions;

  /**
   * Equalities that held in a recent model. They are tried first: as long as they turn out to be
   * entailed, there is no need to look for another model.
   */
  private final Deque<Term> suspects = new ArrayDeque<>();

  Deducer(Probe probe, TermIndex shared, AssumedLiterals assumptions) {
    this.probe = probe;
    this.shared = shared;
    this.assumptions = assumptions;
  }

  void forgetSuspects() {
    suspects.clear();
  }

  /**
   * An entailed equality or, if allowed, disjunction, with its reasons in local literals. If
   * disjunctions are allowed and there is none, the probe is left with a model in which shared
   * terms differ unless they are known to be equal.
   */
  Optional<Entailment> deduce(boolean disjunctions) {
    EqualityClasses known = assumptions.knownClasses();
    Optional<Entailment> single = nextSuspect(known);
    if (single.isPresent()) {
      return single;
    }
    Set<Term> denied = new LinkedHashSet<>();
    do {
      if (!probe.isConsistent(assumptions.inProbe(), negations(denied))) {
        Entailment found = minimised(denied);
        single = found.disjuncts().size() == 1 ? Optional.of(found) : findSingle(known);
        return single.isPresent() || !disjunctions ? single : Optional.of(found);
      }
      List<Term> holding = holdingInModel(known);
      if (denied.isEmpty()) {
        suspects.addAll(holding);
        single = nextSuspect(known);
      }
      if (!denied.addAll(holding)) {
        return Optional.empty();
      }
    } while (single.isEmpty());
    return single;
  }

  private Optional<Entailment> nextSuspect(EqualityClasses known) {
    while (!suspects.isEmpty() && known.imply(suspects.element())) {
      suspects.remove();
    }
    Optional<Entailment> found =
        suspects.isEmpty() ? Optional.empty() : entailment(List.of(suspects.remove()));
    if (found.isEmpty()) {
      suspects.clear();
    }
    return found;
  }

  /**
   * Equalities that are not known yet, and that link the terms of each class of the model in a row.
   * If the theory offers no candidate model, all the equalities that are not known yet.
   */
  private List<Term> holdingInModel(EqualityClasses known) {
    int[] classes = new int[shared.size()];
    boolean shown = probe.partition(classes);
    int[] latest = new int[classes.length];
    List<Term> holding = new ArrayList<>();
    for (int term = 0; term < classes.length; term++) {
      if (known.least(term) != term) {
        continue;
      }
      if (shown && classes[term] != term) {
        holding.add(equality(latest[classes[term]], term));
      }
      latest[classes[term]] = term;
      for (int other = 0; !shown && other < term; other++) {
        if (known.least(other) == other
            && shared.term(other).sort().equals(shared.term(term).sort())) {
          holding.add(equality(other, term));
        }
      }
    }
    return holding;
  }

  /**
   * Tries each pair that has been equal in every model so far. Each failure gives another model.
   */
  private Optional<Entailment> findSingle(EqualityClasses known) {
    List<int[]> models = new ArrayList<>();
    for (int term = 0; term < shared.size(); term++) {
      for (int other = 0; other < term && known.least(term) == term; other++) {
        boolean open =
            known.least(other) == other
                && shared.term(other).sort().equals(shared.term(term).sort());
        if (open && equalInAll(models, other, term)) {
          Optional<Entailment> found = entailment(List.of(equality(other, term)));
          if (found.isPresent()) {
            return found;
          }
          int[] classes = new int[shared.size()];
          if (probe.partition(classes)) {
            models.add(classes);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean equalInAll(List<int[]> models, int one, int other) {
    for (int[] classes : models) {
      if (classes[one] != classes[other]) {
        return false;
      }
    }
    return true;
  }

  /** Shrinks a disjunction that the probe has just proved. The assumptions alone are consistent. */
  private Entailment minimised(Collection<Term> disjuncts) {
    Entailment best = fromCore(disjuncts);
    for (Term disjunct : best.disjuncts()) {
      List<Term> others = new ArrayList<>(best.disjuncts());
      if (others.size() > 1
          && others.remove(disjunct)
          && !probe.isConsistent(assumptions.inProbe(), negations(others))) {
        best = fromCore(others);
      }
    }
    return best;
  }

  private Entailment fromCore(Collection<Term> denied) {
    IntList core = probe.core();
    List<Term> needed = new ArrayList<>();
    for (Term equality : denied) {
      if (core.contains(Literals.negate(probe.literalOf(equality)))) {
        needed.add(equality);
      }
    }
    return new Entailment(assumptions.fromProbe(core, negations(needed)), List.copyOf(needed));
  }

  /** The reasons for a disjunction, if it is entailed. */
  Optional<Entailment> entailment(List<Term> disjuncts) {
    IntList denied = negations(disjuncts);
    if (probe.isConsistent(assumptions.inProbe(), denied)) {
      return Optional.empty();
    }
    return Optional.of(new Entailment(assumptions.fromProbe(probe.core(), denied), disjuncts));
  }

  private IntList negations(Collection<Term> equalities) {
    IntList literals = new IntList();
    for (Term equality : equalities) {
      literals.add(Literals.negate(probe.literalOf(equality)));
    }
    return literals;
  }

  private Term equality(int one, int other) {
    return Atoms.oriented(Terms.eq(shared.term(one), shared.term(other)));
  }
}
