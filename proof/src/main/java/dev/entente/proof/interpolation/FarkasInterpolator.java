package dev.entente.proof.interpolation;

import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.PartitionedConflict;
import dev.entente.proof.arithmetic.FarkasSimplex;
import dev.entente.proof.arithmetic.Inequality;
import dev.entente.proof.arithmetic.Inequality.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Interpolates linear constraints that add up to a contradiction, once each is multiplied by its
 * Farkas multiplier. The interpolant is the sum of the A side's constraints, in which the A-local
 * variables cancel (McMillan, "An Interpolating Theorem Prover").
 *
 * <p>A sum of differences need not be a difference. To stay in difference logic, such constraints
 * are added up only as far as local variables connect them, which gives one difference for each
 * path (Cimatti, Griggio and Sebastiani, "Efficient Generation of Craig Interpolants in
 * Satisfiability Modulo Theories").
 */
final class FarkasInterpolator implements Interpolator {
  /** The inequality {@code form <= 0}, or {@code form < 0} if it is strict. */
  private record Sum(LinearForm form, boolean strict) {}

  /** The lemmas of one refutation have most of their literals in common. */
  private final Map<Term, Optional<Inequality>> constraintsOfLiterals = new HashMap<>();

  @Override
  public Optional<List<Term>> interpolate(PartitionedConflict conflict) {
    List<Inequality> constraints = new ArrayList<>();
    List<Integer> parts = new ArrayList<>();
    for (int part = 0; part < conflict.partCount(); part++) {
      for (Term literal : conflict.literals(part)) {
        Optional<Inequality> constraint =
            constraintsOfLiterals.computeIfAbsent(literal, FarkasInterpolator::constraintOf);
        if (constraint.isPresent()) {
          constraints.add(constraint.get());
          parts.add(part);
        }
      }
    }
    Rational[] multipliers = constraints.isEmpty() ? null : new FarkasSimplex(constraints).refute();
    if (multipliers == null) {
      return Optional.empty();
    }
    Map<Integer, List<Sum>> summands = new HashMap<>();
    for (int i = 0; i < multipliers.length; i++) {
      Inequality constraint = constraints.get(i);
      if (!multipliers[i].isZero()) {
        summands
            .computeIfAbsent(parts.get(i), unused -> new ArrayList<>())
            .add(
                new Sum(
                    constraint.form().times(multipliers[i]),
                    constraint.relation() == Relation.BELOW));
      }
    }
    List<List<Sum>> sums = sumsOfCuts(conflict, summands, false);
    if (areDifferences(summands.values()) && !areDifferences(sums)) {
      sums = sumsOfCuts(conflict, summands, true);
    }
    return Optional.of(formulasOf(sums));
  }

  private static Optional<Inequality> constraintOf(Term literal) {
    if (literal.is(Core.EQ) && literal.argument(0).sort().isNumeric()) {
      LinearForm difference = LinearForm.difference(literal.argument(0), literal.argument(1));
      return Optional.of(new Inequality(difference, Relation.EQUAL));
    }
    Bound bound = Bound.of(literal);
    if (bound == null) {
      return Optional.empty();
    }
    Relation relation = bound.kind() == Bound.Kind.STRICT ? Relation.BELOW : Relation.AT_MOST;
    return Optional.of(new Inequality(bound.sum(), relation));
  }

  private static List<List<Sum>> sumsOfCuts(
      PartitionedConflict conflict, Map<Integer, List<Sum>> summands, boolean byPaths) {
    List<List<Sum>> sums = new ArrayList<>();
    for (int part = 0; part < conflict.partCount(); part++) {
      sums.add(new ArrayList<>(summands.getOrDefault(part, List.of())));
    }
    for (int cut = 0; cut < conflict.partCount() - 1; cut++) {
      List<Sum> added = new ArrayList<>();
      for (List<Sum> group :
          byPaths ? paths(sums.get(cut), cut, conflict) : List.of(sums.get(cut))) {
        if (!group.isEmpty()) {
          added.add(total(group));
        }
      }
      sums.set(cut, added);
      sums.get(conflict.parent(cut)).addAll(added);
    }
    return sums.subList(0, conflict.partCount() - 1);
  }

  /** Groups the summands that are connected by A-local variables. */
  private static List<List<Sum>> paths(List<Sum> summands, int cut, PartitionedConflict conflict) {
    UnionFind connected = new UnionFind();
    Map<Term, Integer> firstUses = new HashMap<>();
    for (int i = 0; i < summands.size(); i++) {
      LinearForm form = summands.get(i).form;
      for (int j = 0; j < form.size(); j++) {
        if (!conflict.mayMention(conflict.parent(cut), form.variable(j))) {
          connected.union(i, firstUses.merge(form.variable(j), i, Math::min));
        }
      }
    }
    Map<Integer, List<Sum>> groups = new LinkedHashMap<>();
    for (int i = 0; i < summands.size(); i++) {
      groups.computeIfAbsent(connected.find(i), unused -> new ArrayList<>()).add(summands.get(i));
    }
    return List.copyOf(groups.values());
  }

  private static Sum total(List<Sum> summands) {
    if (summands.size() == 1) {
      return summands.get(0);
    }
    Map<Term, Rational> multiples = new HashMap<>();
    Rational constant = Rational.ZERO;
    boolean strict = false;
    for (Sum summand : summands) {
      for (int i = 0; i < summand.form.size(); i++) {
        multiples.merge(summand.form.variable(i), summand.form.coefficient(i), Rational::add);
      }
      constant = constant.add(summand.form.constant());
      strict |= summand.strict;
    }
    multiples.values().removeIf(Rational::isZero);
    return new Sum(LinearForm.of(multiples, constant), strict);
  }

  private static boolean areDifferences(Iterable<List<Sum>> groups) {
    for (List<Sum> group : groups) {
      for (Sum sum : group) {
        LinearForm form = sum.form;
        if (form.size() > 2
            || (form.size() == 2 && !form.coefficient(0).equals(form.coefficient(1).negate()))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Most cuts of a long sequence have the sums of the cut before. */
  private static List<Term> formulasOf(List<List<Sum>> sumsOfCuts) {
    Rewriter rewriter = Rewriter.simplifying();
    List<Term> formulas = new ArrayList<>();
    for (int cut = 0; cut < sumsOfCuts.size(); cut++) {
      if (cut > 0 && sumsOfCuts.get(cut).equals(sumsOfCuts.get(cut - 1))) {
        formulas.add(formulas.get(cut - 1));
        continue;
      }
      Junction all = new Junction(true);
      for (Sum sum : sumsOfCuts.get(cut)) {
        all.add(Sums.inequality(sum.form, sum.strict, rewriter));
      }
      formulas.add(all.toTerm());
    }
    return formulas;
  }
}
