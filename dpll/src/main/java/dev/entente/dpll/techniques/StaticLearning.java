package dev.entente.dpll.techniques;

import dev.entente.api.Counter;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Static learning: before the search, adds a clause for each pair of literals that the theory
 * refutes with a partial check (Armando, Castellini and Giunchiglia's IS(2)). Only atoms over the
 * same variables are paired, such as {@code x - y <= 3} and {@code y - x <= -4}. A {@link
 * PairProbe} tests the pairs, so this works with any theory.
 */
final class StaticLearning {
  /**
   * An atom is paired with at most this many earlier atoms, to keep the number of clauses linear.
   */
  private static final int PARTNERS = 32;

  /** An atom with more subterms than this is skipped. */
  private static final int MAX_SUBTERMS = 64;

  /** The atoms over one set of variables, of which the first few have been paired. */
  private static final class Group {
    final List<Term> atoms = new ArrayList<>();
    final IntList literals = new IntList();
    int paired = 1;
  }

  private final Theory theory;
  private final TheoryContext context;
  private final Counter clauses;
  private final Map<Set<Term>, Group> groups = new HashMap<>();
  private final Set<Group> unfinished = new LinkedHashSet<>();

  StaticLearning(Theory theory, TheoryContext context) {
    this.theory = theory;
    this.context = context;
    clauses = context.counter("dpll.static_clauses");
  }

  /** Puts an atom of the input into the group of its variables. */
  void add(Term atom, int literal) {
    Set<Term> variables = new HashSet<>();
    List<Term> subterms = new ArrayList<>(atom.arguments());
    for (int i = 0; i < subterms.size(); i++) {
      if (subterms.size() > MAX_SUBTERMS) {
        return;
      } else if (subterms.get(i).isVariable()) {
        variables.add(subterms.get(i));
      } else {
        subterms.addAll(subterms.get(i).arguments());
      }
    }
    Group group = groups.computeIfAbsent(variables, first -> new Group());
    group.atoms.add(atom);
    group.literals.add(literal);
    if (group.literals.size() > group.paired) {
      unfinished.add(group);
    }
  }

  /** Queues the clauses for the atoms that are new. */
  void run() {
    for (Iterator<Group> rest = unfinished.iterator(); rest.hasNext(); rest.remove()) {
      Group group = rest.next();
      while (group.paired < group.literals.size()) {
        if (context.shouldStop()) {
          return;
        }
        pairSome(group);
      }
    }
  }

  /** Each probe gets only a few atoms, since a check may take longer with each registered atom. */
  private void pairSome(Group group) {
    int from = Math.max(0, group.paired - PARTNERS);
    int to = Math.min(group.literals.size(), group.paired + PARTNERS);
    PairProbe probe = new PairProbe(theory, context);
    for (int i = from; i < to; i++) {
      probe.addAtom(group.atoms.get(i), group.literals.get(i));
    }
    for (; group.paired < to; group.paired++) {
      int atom = group.paired - from;
      for (int[] clause : probe.clausesOf(atom, Math.max(0, atom - PARTNERS))) {
        clauses.increment();
        context.hint(clause);
      }
    }
  }
}
