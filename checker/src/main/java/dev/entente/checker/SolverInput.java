package dev.entente.checker;

import dev.entente.api.Literals;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.checker.referee.Formulas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a checked solver has been told: the formula of each literal, the assumed literals and the
 * shared terms. The checks read this record, and never trust the solver's own.
 */
final class SolverInput {
  private final Map<Integer, Term> formulas = new HashMap<>();
  private final List<Integer> assumed = new ArrayList<>();
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final Set<Integer> everAssumed = new HashSet<>();
  private final List<Term> shared = new ArrayList<>();
  private final UndoTrail undo = new UndoTrail();

  void define(int literal, Term formula) {
    formulas.put(literal, formula);
    formulas.put(Literals.negate(literal), Formulas.negation(formula));
  }

  boolean knows(int literal) {
    return formulas.containsKey(literal);
  }

  /** The formula that a known literal stands for. */
  Term formula(int literal) {
    return Objects.requireNonNull(formulas.get(literal));
  }

  void assume(int literal) {
    positions.put(literal, assumed.size());
    assumed.add(literal);
    everAssumed.add(literal);
    undo.add(() -> positions.remove(assumed.remove(assumed.size() - 1)));
  }

  int assumedCount() {
    return assumed.size();
  }

  /** Whether the literal is among the first so many that are assumed. */
  boolean isAmongFirst(int literal, int count) {
    return positions.getOrDefault(literal, count) < count;
  }

  boolean isAssumed(int literal) {
    return positions.containsKey(literal);
  }

  boolean isUndone(int literal) {
    return everAssumed.contains(literal) && !isAssumed(literal);
  }

  boolean hasUndoneAny() {
    return everAssumed.size() > assumed.size();
  }

  /** The assumed literals in order, in a list that the caller may change. */
  List<Term> assumed() {
    List<Term> literals = new ArrayList<>();
    assumed.forEach(literal -> literals.add(formula(literal)));
    return literals;
  }

  List<Term> shared() {
    return shared;
  }

  boolean isInterfaceEquality(Term atom) {
    return atom.is(Core.EQ) && shared.containsAll(atom.arguments());
  }

  UndoTrail undo() {
    return undo;
  }
}
