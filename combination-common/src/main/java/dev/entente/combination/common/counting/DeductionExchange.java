package dev.entente.combination.common.counting;

import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Trait;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.CombinedSolver;
import dev.entente.combination.common.Member;
import dev.entente.combination.common.probing.Entailment;
import dev.entente.combination.common.probing.EqualityClasses;
import dev.entente.combination.common.probing.Prover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Asks the members of a combination for the next interface equality, or disjunction of them, that
 * one of them can deduce. The option {@code interface-order} gives the order of the disjuncts.
 */
public final class DeductionExchange {
  /**
   * A deduction and who made it.
   *
   * @param member the theory
   * @param entailment what follows from what
   */
  public record Deduction(Member member, Entailment entailment) {}

  private final CombinedSolver combined;
  private final List<Member> convexFirst = new ArrayList<>();
  private final List<List<String>> listedNames = new ArrayList<>();

  /** Reads the order from the options. */
  public DeductionExchange(CombinedSolver combined, Options options) {
    this.combined = combined;
    for (boolean convex : new boolean[] {true, false}) {
      for (Member member : combined.members()) {
        if (member.theory().traits().contains(Trait.CONVEX) == convex) {
          convexFirst.add(member);
        }
      }
    }
    String order = options.get(CombinationOptions.INTERFACE_ORDER);
    for (String pair : order.isBlank() ? new String[0] : order.split(",", -1)) {
      listedNames.add(Stream.of(pair.split("=", -1)).map(String::strip).toList());
    }
  }

  /** A single equality if any theory has one, since it needs no split; otherwise a disjunction. */
  public Optional<Deduction> next() {
    Deduction best = null;
    for (Member member : convexFirst) {
      Optional<Entailment> found = proverOf(member).deduction();
      if (found.isPresent() && (best == null || size(found.get()) < size(best.entailment))) {
        best = new Deduction(member, found.get());
      }
      if (best != null && size(best.entailment) == 1) {
        break;
      }
    }
    return best == null || listedNames.isEmpty()
        ? Optional.ofNullable(best)
        : Optional.of(inListedOrder(best));
  }

  private static int size(Entailment entailment) {
    return entailment.disjuncts().size();
  }

  /** The means to put questions to a member. */
  public static Prover proverOf(Member member) {
    return member.capability(Prover.class).orElseThrow();
  }

  /** The equalities that the user has listed, as far as they are between interface variables. */
  public List<Term> listed() {
    Map<String, Term> byName = new HashMap<>();
    for (int i = 0; i < combined.interfaceVariables().size() && !listedNames.isEmpty(); i++) {
      byName.put(
          combined.interfaceVariables().get(i).toString(), combined.interfaceVariables().get(i));
    }
    List<Term> equalities = new ArrayList<>();
    for (List<String> names : listedNames) {
      Term left = byName.get(names.get(0));
      Term right = byName.get(names.get(1));
      if (left != null
          && right != null
          && left.sort().equals(right.sort())
          && !left.equals(right)) {
        equalities.add(Atoms.oriented(Terms.eq(left, right)));
      }
    }
    return equalities;
  }

  /** The classes of interface variables that the assumed equalities make. */
  public EqualityClasses classes() {
    EqualityClasses classes = new EqualityClasses(combined.interfaceVariables());
    for (int i = 0; i < combined.assumed().size(); i++) {
      if (Literals.isPositive(combined.assumed().get(i))) {
        classes.join(combined.formula(combined.assumed().get(i)));
      }
    }
    return classes;
  }

  /** Puts listed equalities first, and in the place of those that say the same. */
  private Deduction inListedOrder(Deduction deduction) {
    EqualityClasses classes = classes();
    List<Term> unlisted = new ArrayList<>(deduction.entailment.disjuncts());
    List<Term> ordered = new ArrayList<>();
    for (Term equality : listed()) {
      if (unlisted.removeIf(disjunct -> classes.areEquivalent(disjunct, equality))) {
        ordered.add(equality);
      }
    }
    ordered.addAll(unlisted);
    return new Deduction(
        deduction.member, proverOf(deduction.member).entailment(ordered).orElseThrow());
  }
}
