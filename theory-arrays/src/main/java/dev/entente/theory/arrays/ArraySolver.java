package dev.entente.theory.arrays;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.euf.egraph.Coarsening;
import dev.entente.theory.euf.egraph.CongruenceSolver;
import dev.entente.theory.euf.egraph.EGraph;

/**
 * Decides arrays by splitting on demand.
 *
 * <p>To congruence closure the array symbols are uninterpreted, except that a store holds its
 * element at its index. A full check then makes a {@link ModelAttempt}, and instantiates just the
 * axioms that the attempt breaks. The same attempt, on coarser classes, yields the objections.
 */
final class ArraySolver implements TheorySolver, CandidateModel, EqualityDeduction {
  private final TheoryContext context;
  private final ArrayNodes nodes = new ArrayNodes();
  private final CongruenceSolver congruence;
  private final EGraph egraph;
  private final Axioms axioms;
  private final Counter attempts;

  /** The atoms between arrays, as triples: [one side][other side][literal]. */
  private final IntList equalities = new IntList();

  private SortSizes sizes = new SortSizes();

  ArraySolver(TheoryContext context) {
    this.context = context;
    boolean addsLemmas = context.options().get(EufTheory.DYNAMIC_LEMMAS);
    this.congruence = new CongruenceSolver(context, nodes, addsLemmas);
    this.egraph = congruence.graph();
    this.axioms = new Axioms(context, nodes, egraph);
    this.attempts = context.counter("arrays.model_attempts");
  }

  @Override
  public void register(Term atom, int literal) {
    congruence.register(atom, literal);
    if (atom.is(Core.EQ) && atom.argument(0).sort().isArray()) {
      equalities.add(egraph.node(atom.argument(0)));
      equalities.add(egraph.node(atom.argument(1)));
      equalities.add(literal);
    }
  }

  @Override
  public void share(Term term) {
    congruence.share(term);
    nodes.share(egraph.node(term));
  }

  @Override
  public void assume(int literal) {
    congruence.assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    while (true) {
      nodes.listNewNodes(egraph);
      Verdict verdict = congruence.check(effort);
      if (verdict != Verdict.CONSISTENT || effort == Effort.PARTIAL) {
        return verdict;
      }
      int lemmasBefore = axioms.lemmaCount();
      int nodesBefore = nodes.count();
      attempts.increment();
      sizes = new SortSizes();
      boolean holds = attemptOn(egraph.copyOfRoots()).repair(egraph, axioms);
      if (axioms.lemmaCount() > lemmasBefore) {
        return Verdict.LEMMAS;
      }
      // Reads of constant arrays are nodes with no lemma, and need one more round of congruence.
      if (nodes.count() == nodesBefore) {
        return holds ? Verdict.CONSISTENT : Verdict.GAVE_UP;
      }
    }
  }

  private ModelAttempt attemptOn(int[] roots) {
    return new ModelAttempt(context, new StoreGraph(nodes, roots), sizes, disequalities());
  }

  private IntList disequalities() {
    IntList pairs = new IntList();
    for (int i = 0; i < equalities.size(); i += 3) {
      if (egraph.isAssumedFalse(equalities.get(i + 2))) {
        pairs.add(equalities.get(i));
        pairs.add(equalities.get(i + 1));
      }
    }
    return pairs;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    congruence.explain(literal, reasons);
  }

  @Override
  public void pushLevel() {
    congruence.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    congruence.backtrackTo(level);
  }

  @Override
  public boolean deduce(Effort effort, PairSink disjuncts) {
    return congruence.deduce(effort, disjuncts);
  }

  @Override
  public void partition(int[] classes) {
    congruence.partition(classes);
  }

  @Override
  public void objections(int[] own, int[] proposed, PairSink pairs) {
    Coarsening coarsening = congruence.judge(own, proposed, pairs);
    boolean unitesArrays = false;
    for (int i = 0; i < coarsening.moved().size(); i++) {
      int node = coarsening.moved().get(i);
      if (nodes.term(node).sort().isArray()) {
        unitesArrays |= coarsening.objectTo(node, coarsening.roots()[node]);
      }
    }
    if (!unitesArrays && !coarsening.moved().isEmpty()) {
      attemptOn(coarsening.roots()).defend(coarsening);
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (Sort sort : sizes.bounded()) {
      model.bound(sort);
    }
    ArrayModel.describe(nodes, egraph, model);
  }
}
