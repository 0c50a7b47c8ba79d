package dev.entente.dpll;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds pairs of literals that the theory refutes at a glance, before the search has met them
 * (Armando, Castellini and Giunchiglia's IS(2)). It suits any theory, since it only puts pairs to a
 * scratch solver: those whose atoms have the same variables, as {@code x - y <= 3} and {@code y - x
 * <= -4} have.
 */
final class StaticLearning {
  /** An atom is paired with at most so many earlier ones, lest the clauses be quadratic. */
  private static final int PARTNERS = 32;

  /** An atom with more subterms than this is passed over. */
  private static final int MAX_SUBTERMS = 64;

  /** The atoms over one set of variables, of which the first few have been paired. */
  private static final class Group {
    final IntList literals = new IntList();
    int paired = 1;
  }

  private final Theory theory;
  private final Environment environment;
  private final TheoryLink link;
  private final Counter clauses;
  private final Map<Set<Term>, Group> groups = new HashMap<>();
  private final Set<Group> unfinished = new LinkedHashSet<>();

  StaticLearning(Theory theory, Environment environment, TheoryLink link) {
    this.theory = theory;
    this.environment = environment;
    this.link = link;
    clauses = environment.counter("dpll.static_clauses");
  }

  /** Takes note of an atom of the input. */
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
        if (environment.shouldStop()) {
          return;
        }
        pairSome(group);
      }
    }
  }

  /** A scratch solver serves only a few atoms, as its checks may cost more with each. */
  private void pairSome(Group group) {
    int from = Math.max(0, group.paired - PARTNERS);
    int to = Math.min(group.literals.size(), group.paired + PARTNERS);
    PairProbe probe = new PairProbe(theory, environment);
    for (int i = from; i < to; i++) {
      probe.addAtom(Objects.requireNonNull(link.atom(Literals.variable(group.literals.get(i)))));
    }
    for (; group.paired < to; group.paired++) {
      int atom = group.paired - from;
      for (int[] clause : probe.clausesOf(atom, Math.max(0, atom - PARTNERS))) {
        for (int i = 0; i < clause.length; i++) {
          int positive = group.literals.get(from + Literals.variable(clause[i]));
          clause[i] = Literals.negateUnless(Literals.isPositive(clause[i]), positive);
        }
        clauses.increment();
        link.enqueue(clause, true);
      }
    }
  }
}
