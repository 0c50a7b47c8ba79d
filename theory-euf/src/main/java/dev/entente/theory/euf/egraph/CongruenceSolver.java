package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.FALSE;
import static dev.entente.theory.euf.egraph.Nodes.TRUE;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.BitSet;

/**
 * An {@link EGraph} as a theory solver. Every check is complete, and costs in proportion to what
 * has changed since the last.
 *
 * <p>Congruence closure takes every sort to be infinite. Bool is not, so each formula that is an
 * argument gets the atom {@code (= b true)}, and the search puts it into one of the two classes.
 */
public final class CongruenceSolver implements TheorySolver, CandidateModel, EqualityDeduction {
  private final TheoryContext context;
  private final Nodes nodes;
  private final DynamicLemmas lemmas;
  private final EGraph graph;
  private final BitSet askedTruth = new BitSet();
  private int inspectedNodes;

  /**
   * A solver that knows no atom.
   *
   * @param nodes new nodes, which say what is interpreted
   * @param addsLemmas whether to add atoms that shorten proofs
   */
  public CongruenceSolver(TheoryContext context, Nodes nodes, boolean addsLemmas) {
    this.context = context;
    this.nodes = nodes;
    this.lemmas = new DynamicLemmas(context, nodes, addsLemmas);
    this.graph = new EGraph(context, nodes, lemmas);
  }

  /** The e-graph, for a theory that extends it. */
  public EGraph graph() {
    return graph;
  }

  @Override
  public void register(Term atom, int literal) {
    boolean isEquality = atom.is(Core.EQ);
    int left = graph.node(isEquality ? atom.argument(0) : atom);
    int right = isEquality ? graph.node(atom.argument(1)) : TRUE;
    if (left == TRUE || right == TRUE) {
      graph.addAtom(left == TRUE ? right : left, TRUE, literal);
    } else {
      graph.addAtom(left, right, literal);
      askTruthIfFormula(left);
      askTruthIfFormula(right);
    }
    inspectNewNodes();
  }

  @Override
  public void share(Term term) {
    graph.shared().add(graph.node(term));
    inspectNewNodes();
  }

  private void inspectNewNodes() {
    for (; inspectedNodes < nodes.count(); inspectedNodes++) {
      for (int i = 0; i < nodes.arity(inspectedNodes); i++) {
        askTruthIfFormula(nodes.argument(inspectedNodes, i));
      }
    }
  }

  private void askTruthIfFormula(int node) {
    if (node > FALSE && nodes.term(node).sort().isBool() && !askedTruth.get(node)) {
      askedTruth.set(node);
      context.literal(Terms.eq(nodes.term(node), Terms.TRUE));
    }
  }

  @Override
  public void assume(int literal) {
    graph.atoms().assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = graph.close();
    if (verdict == Verdict.CONSISTENT && effort == Effort.PARTIAL) {
      lemmas.flush();
    }
    return verdict;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    graph.explainPropagation(literal, reasons);
  }

  @Override
  public void pushLevel() {
    graph.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    graph.backtrackTo(level);
  }

  @Override
  public boolean deduce(Effort effort, PairSink disjuncts) {
    return graph.shared().deduce(disjuncts);
  }

  @Override
  public void partition(int[] classes) {
    graph.shared().partition(classes);
  }

  @Override
  public void objections(int[] own, int[] proposed, PairSink pairs) {
    judge(own, proposed, pairs);
  }

  /** Makes the {@link #objections}, and returns the coarser classes for a further judge. */
  public Coarsening judge(int[] own, int[] proposed, PairSink pairs) {
    Coarsening coarsening = new Coarsening(graph, nodes, own, proposed, pairs);
    coarsening.defendDisequalities();
    coarsening.defendValues();
    coarsening.defendFunctions();
    context.spend(coarsening.moved().size());
    return coarsening;
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (int node = 0; node < nodes.count(); node++) {
      model.equate(nodes.term(node), nodes.term(graph.root(node)));
    }
  }
}
