package dev.entente.theory.datatypes;

import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import dev.entente.api.theory.Preprocessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Refutes a goal that asserts more terms of a finite datatype to be pairwise different than the
 * datatype has values. The search would find that out too, but only in exponential time (Haken,
 * "The Intractability of Resolution"). Such terms are a clique in the graph of the asserted
 * disequalities. Cliques are sought greedily, so one may be missed.
 */
final class Pigeonhole implements Preprocessor {
  /** Cliques are grown from this many terms, those with the most disequalities. */
  private static final int MAX_STARTS = 128;

  @Override
  public String name() {
    return "pigeonhole";
  }

  @Override
  public Strength strength() {
    return Strength.EQUIVALENCE;
  }

  @Override
  public void run(Goal goal) {
    Graph graph = new Graph();
    for (Term formula : goal.formulas()) {
      if (formula.is(LargeDistinct.UNEXPANDED)
          && formula.arity() > valueCount(formula.argument(0))) {
        goal.add(Terms.FALSE);
        return;
      }
      Term atom = formula.is(Core.NOT) ? formula.argument(0) : Terms.TRUE;
      if (atom.is(Core.EQ) && valueCount(atom.argument(0)) != Domains.INFINITE) {
        graph.connect(atom.argument(0), atom.argument(1));
        graph.connect(atom.argument(1), atom.argument(0));
      }
    }
    List<Term> starts = graph.busiestFirst(graph.neighbours.keySet());
    for (Term start : starts.subList(0, Math.min(MAX_STARTS, starts.size()))) {
      if (goal.shouldStop()) {
        return;
      }
      if (graph.of(start).size() >= valueCount(start)
          && graph.cliqueSizeFrom(start) > valueCount(start)) {
        goal.add(Terms.FALSE);
        return;
      }
    }
  }

  /** How many values a term can have at most; infinitely many, if its sort is another theory's. */
  private static long valueCount(Term term) {
    Sort sort = term.sort();
    return Datatype.isDatatype(sort) ? Domains.UNBOUNDED.size(sort) : Domains.INFINITE;
  }

  /** The asserted disequalities. It orders terms by falling number of neighbours. */
  private static final class Graph implements Comparator<Term> {
    final Map<Term, Set<Term>> neighbours = new LinkedHashMap<>();

    void connect(Term from, Term to) {
      neighbours.putIfAbsent(from, new LinkedHashSet<>());
      of(from).add(to);
    }

    Set<Term> of(Term term) {
      return Objects.requireNonNull(neighbours.get(term));
    }

    @Override
    public int compare(Term one, Term other) {
      return Integer.compare(of(other).size(), of(one).size());
    }

    List<Term> busiestFirst(Set<Term> terms) {
      List<Term> sorted = new ArrayList<>(terms);
      sorted.sort(this);
      return sorted;
    }

    int cliqueSizeFrom(Term start) {
      List<Term> clique = new ArrayList<>(List.of(start));
      for (Term candidate : busiestFirst(of(start))) {
        if (of(candidate).containsAll(clique)) {
          clique.add(candidate);
        }
      }
      return clique.size();
    }
  }
}
