package dev.entente.theory.dl.model;

import dev.entente.api.Environment;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.theory.dl.graph.Difference;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.potential.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells a combination which shared terms have equal values in the solution of the difference
 * constraints, and gives the model those values. Each shared term is a variable plus a number.
 *
 * <p>Model-based theory combination (de Moura and Bjørner) splits on the equality of any two shared
 * terms that have the same value. So before this class reports which terms are equal, it tries to
 * separate those that are equal only by chance: one at a time by {@link NodePerturbation}, or all
 * at once by {@link ComponentSeparation} when there have been enough such collisions to justify the
 * cost.
 */
public final class SharedTerms implements NodePerturbation.Filter {
  private static final int NONE = -1;

  /** How much work is justified to avoid one collision. */
  private static final int COLLISION_COST = 64;

  private final Environment environment;
  private final Nodes nodes;
  private final Solution solution;
  private final NodePerturbation perturbation;
  private final ComponentSeparation separation;

  /** The work that the collisions since the last separation of components justify. */
  private long separationBudget;

  private final List<Term> terms = new ArrayList<>();
  private final List<Rational> offsets = new ArrayList<>();
  private final IntList nodeOfTerm = new IntList();

  // The terms of each node, as linked lists.
  private final IntList firstOfNode = new IntList();
  private final IntList nextOfNode = new IntList();

  // For each sort, the first term that was seen with each value.
  private final Map<Rational, Integer> integers = new HashMap<>();
  private final Map<Rational, Integer> reals = new HashMap<>();

  public SharedTerms(
      Environment environment,
      Nodes nodes,
      Solution solution,
      NodePerturbation perturbation,
      ComponentSeparation separation) {
    this.separation = separation;
    this.environment = environment;
    this.nodes = nodes;
    this.solution = solution;
    this.perturbation = perturbation;
  }

  public void add(Term term) {
    Difference sum = Difference.ofTerm(term);
    if (sum == null) {
      throw new UnsupportedFeatureException(term + " is outside difference logic");
    }
    int node = nodes.of(sum.plus(), sum.real());
    firstOfNode.growTo(nodes.size(), NONE);
    nextOfNode.add(firstOfNode.get(node));
    firstOfNode.set(node, terms.size());
    terms.add(term);
    offsets.add(sum.constant());
    nodeOfTerm.add(node);
  }

  /** Moves terms apart where it can, and then does what {@link CandidateModel#partition} asks. */
  public void partition(int[] classes) {
    separationBudget += (long) COLLISION_COST * groupByValue(classes);
    if (separationBudget >= separation.cost()) {
      separationBudget = 0;
      separation.run();
      groupByValue(classes);
    }
    boolean moved = false;
    for (int term = 0; term < terms.size(); term++) {
      int representative = classes[term];
      if (representative != term && value(term).equals(value(representative))) {
        moved |= perturbation.move(nodeOfTerm.get(term), this);
      }
    }
    if (moved) {
      groupByValue(classes);
    }
  }

  /** For each term, the first term with the same value. */
  int[] classes() {
    int[] classes = new int[terms.size()];
    groupByValue(classes);
    return classes;
  }

  /** For each node, the next in a ring of the nodes that must move together to keep the classes. */
  int[] ties(int[] classes) {
    int[] next = new int[nodes.size()];
    UnionFind rings = new UnionFind();
    for (int node = 0; node < next.length; node++) {
      next[node] = node;
    }
    for (int term = 0; term < classes.length; term++) {
      int one = nodeOfTerm.get(term);
      int other = nodeOfTerm.get(classes[term]);
      if (rings.union(one, other)) {
        int afterOne = next[one];
        next[one] = next[other];
        next[other] = afterOne;
      }
    }
    return next;
  }

  /** Fills in the partition, and returns how many terms have the value of an earlier term. */
  private int groupByValue(int[] classes) {
    integers.clear();
    reals.clear();
    for (int term = 0; term < terms.size(); term++) {
      Integer representative = termsByValue(term).putIfAbsent(value(term), term);
      classes[term] = representative == null ? term : representative;
    }
    environment.spend(terms.size());
    return terms.size() - integers.size() - reals.size();
  }

  /**
   * Accepts a move if the moved terms get values that no term has had, and records those values.
   */
  @Override
  public boolean accepts(IntList moved) {
    for (int i = 0; i < moved.size(); i++) {
      int node = moved.get(i);
      if (node == Nodes.zero(nodes.isReal(node))) {
        return false;
      }
      for (int term = firstOf(node); term != NONE; term = nextOfNode.get(term)) {
        if (termsByValue(term).containsKey(value(term))) {
          return false;
        }
      }
    }
    for (int i = 0; i < moved.size(); i++) {
      for (int term = firstOf(moved.get(i)); term != NONE; term = nextOfNode.get(term)) {
        termsByValue(term).put(value(term), term);
      }
    }
    return true;
  }

  private int firstOf(int node) {
    return node < firstOfNode.size() ? firstOfNode.get(node) : NONE;
  }

  private Map<Rational, Integer> termsByValue(int term) {
    return terms.get(term).sort().isReal() ? reals : integers;
  }

  private Rational value(int term) {
    return solution.value(nodeOfTerm.get(term)).add(offsets.get(term));
  }

  public void assignValues(ModelBuilder model) {
    for (int term = 0; term < terms.size(); term++) {
      model.assign(terms.get(term), Terms.numeral(value(term), terms.get(term).sort()));
    }
  }
}
