package dev.entente.theory.dl;

import dev.entente.api.Environment;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.ModelBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The terms that other theories see too. Each is a node plus a number. */
final class SharedTerms implements Shift.Judge {
  private static final int NONE = -1;

  /** The work that it is worth to avoid one accidental equality. */
  private static final int COLLISION_COST = 64;

  private final Environment environment;
  private final Nodes nodes;
  private final Network network;
  private final Shift shift;
  private final Spread spread;

  /** The work of a spread that the collisions since the last one would justify. */
  private long credit;

  private final List<Term> terms = new ArrayList<>();
  private final List<Rational> offsets = new ArrayList<>();
  private final IntList nodeOfTerm = new IntList();

  // The terms of each node, as linked lists.
  private final IntList firstOfNode = new IntList();
  private final IntList nextOfNode = new IntList();

  // For each sort, the first term that was seen with each value.
  private final Map<Rational, Integer> integers = new HashMap<>();
  private final Map<Rational, Integer> reals = new HashMap<>();

  SharedTerms(Environment environment, Nodes nodes, Network network, Shift shift, Spread spread) {
    this.spread = spread;
    this.environment = environment;
    this.nodes = nodes;
    this.network = network;
    this.shift = shift;
  }

  void add(Term term) {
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
  void partition(int[] classes) {
    credit += (long) COLLISION_COST * classify(classes);
    if (credit >= spread.cost()) {
      credit = 0;
      spread.run();
      classify(classes);
    }
    boolean moved = false;
    for (int term = 0; term < terms.size(); term++) {
      int leader = classes[term];
      if (leader != term && value(term).equals(value(leader))) {
        moved |= shift.move(nodeOfTerm.get(term), this);
      }
    }
    if (moved) {
      classify(classes);
    }
  }

  /** Fills in the partition, and returns how many terms have the value of an earlier one. */
  private int classify(int[] classes) {
    integers.clear();
    reals.clear();
    for (int term = 0; term < terms.size(); term++) {
      Integer leader = seen(term).putIfAbsent(value(term), term);
      classes[term] = leader == null ? term : leader;
    }
    environment.spend(terms.size());
    return terms.size() - integers.size() - reals.size();
  }

  /** Accepts a shift that gives its terms values that no term has had, and notes those. */
  @Override
  public boolean accepts(IntList moved) {
    for (int i = 0; i < moved.size(); i++) {
      int node = moved.get(i);
      if (node == Nodes.zero(nodes.isReal(node))) {
        return false;
      }
      for (int term = firstOf(node); term != NONE; term = nextOfNode.get(term)) {
        if (seen(term).containsKey(value(term))) {
          return false;
        }
      }
    }
    for (int i = 0; i < moved.size(); i++) {
      for (int term = firstOf(moved.get(i)); term != NONE; term = nextOfNode.get(term)) {
        seen(term).put(value(term), term);
      }
    }
    return true;
  }

  private int firstOf(int node) {
    return node < firstOfNode.size() ? firstOfNode.get(node) : NONE;
  }

  private Map<Rational, Integer> seen(int term) {
    return terms.get(term).sort().isReal() ? reals : integers;
  }

  private Rational value(int term) {
    return network.value(nodeOfTerm.get(term)).add(offsets.get(term));
  }

  void assignValues(ModelBuilder model) {
    for (int term = 0; term < terms.size(); term++) {
      model.assign(terms.get(term), Terms.numeral(value(term), terms.get(term).sort()));
    }
  }
}
