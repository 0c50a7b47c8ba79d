package dev.entente.theory.euf.egraph;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import dev.entente.theory.euf.extension.Reason;
import java.util.ArrayList;
import java.util.List;

/**
 * Connects a {@link CongruenceClosure} to the theories that extend its e-graph, such as arrays. In
 * one direction it tells each {@link Extension} of new terms, merges and disequalities, and asks it
 * for its checks, objections and part of the model. In the other direction it is the {@link EGraph}
 * that the extensions call, and it refuses a call that breaks the rules of that interface.
 */
final class Extensions implements EGraph {
  private final Nodes nodes;
  private final CongruenceClosure closure;
  private final ExtensionContext context;
  private final Extension[] extensions;

  /** The signatures of each extension's theory. */
  private final List<List<Signature>> signatures = new ArrayList<>();

  private int announcedNodes;

  /** Whether the current call to an extension is one that may merge, or report a conflict. */
  private boolean mayMerge;

  private boolean hasNewLemma;

  Extensions(
      List<EGraphTheory> theories, Nodes nodes, CongruenceClosure closure, TheoryContext outer) {
    this.nodes = nodes;
    this.closure = closure;
    this.context = new ExtensionContext(outer);
    this.extensions = new Extension[theories.size()];
    for (int i = 0; i < extensions.length; i++) {
      signatures.add(theories.get(i).signatures());
      extensions[i] = theories.get(i).newExtension(this, context);
    }
  }

  /** Reports the nodes that are new, and those that the extensions make in reply. */
  void announceNewNodes() {
    for (; announcedNodes < nodes.count(); announcedNodes++) {
      for (int i = 0; i < extensions.length; i++) {
        extensions[i].onNode(announcedNodes);
        if (nodes.arity(announcedNodes) > 0) {
          shareAcrossTheories(announcedNodes, extensions[i], signatures.get(i));
        }
      }
    }
  }

  /**
   * If an application is another theory's, reports as shared those of its arguments that have a
   * sort of the extension. Its result counts too, unless the function is uninterpreted: congruence
   * alone never needs two results to differ.
   */
  private void shareAcrossTheories(int application, Extension extension, List<Signature> own) {
    Term term = nodes.term(application);
    if (own.contains(term.symbol().signature())) {
      return;
    }
    for (int i = 0; i < term.arity(); i++) {
      if (own.contains(term.argument(i).sort().signature())) {
        extension.onShared(nodes.argument(application, i));
      }
    }
    if (own.contains(term.sort().signature()) && !(term.symbol() instanceof FunctionSymbol)) {
      extension.onShared(application);
    }
  }

  void announceAtom(int left, int right, int literal) {
    for (Extension extension : extensions) {
      extension.onAtom(left, right, literal);
    }
  }

  void announceShared(int node) {
    for (Extension extension : extensions) {
      extension.onShared(node);
    }
  }

  void announceEntry(int node) {
    mayMerge = true;
    for (int i = 0; i < extensions.length && !closure.isRefuted(); i++) {
      extensions[i].onEnter(node);
    }
    mayMerge = false;
  }

  void announceMerge(int absorbed, int root) {
    mayMerge = true;
    for (int i = 0; i < extensions.length && !closure.isRefuted(); i++) {
      extensions[i].onMerge(absorbed, root);
    }
    mayMerge = false;
  }

  void announceDisequality(int one, int other, int literal) {
    mayMerge = true;
    for (int i = 0; i < extensions.length && !closure.isRefuted(); i++) {
      extensions[i].onDisequality(one, other, literal);
    }
    mayMerge = false;
  }

  /** Checks the extensions in turn, until one is not consistent or gives the closure more work. */
  Verdict check(Effort effort) {
    Verdict verdict = Verdict.CONSISTENT;
    mayMerge = true;
    for (int i = 0; i < extensions.length && verdict == Verdict.CONSISTENT; i++) {
      if (closure.hasWork()) {
        break;
      }
      verdict = effort == Effort.FULL && hasNewLemma ? Verdict.LEMMAS : extensions[i].check(effort);
      if (closure.isRefuted()) {
        verdict = Verdict.CONFLICT;
      } else if (verdict == Verdict.CONSISTENT && effort == Effort.FULL && hasNewLemma) {
        verdict = Verdict.LEMMAS;
      }
    }
    mayMerge = false;
    return verdict;
  }

  /** Notes that a check is over, so that its lemmas are now with the engine. */
  void endCheck() {
    hasNewLemma = false;
  }

  void objections(Coarsening coarsening) {
    for (Extension extension : extensions) {
      extension.objections(coarsening);
    }
  }

  void buildModel(ModelBuilder model) {
    for (Extension extension : extensions) {
      extension.buildModel(model);
    }
  }

  boolean needsValue(int node) {
    for (Extension extension : extensions) {
      if (!extension.needsValue(node)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int node(Term term) {
    return closure.node(term);
  }

  @Override
  public int nodeCount() {
    return nodes.count();
  }

  @Override
  public Term term(int node) {
    return nodes.term(node);
  }

  @Override
  public int arity(int node) {
    return nodes.arity(node);
  }

  @Override
  public int argument(int node, int index) {
    return nodes.argument(node, index);
  }

  @Override
  public int parentCount(int node) {
    return nodes.parents().size(node);
  }

  @Override
  public int parent(int node, int index) {
    return nodes.parents().items(node)[index];
  }

  @Override
  public int root(int node) {
    return closure.root(node);
  }

  @Override
  public int nextMember(int node) {
    return closure.classes().next(node);
  }

  @Override
  public boolean areApart(int one, int other) {
    return closure.areApart(one, other);
  }

  @Override
  public boolean isAssumed(int literal) {
    return closure.atoms().isAssumed(literal);
  }

  @Override
  public void addAxiom(int one, int other) {
    closure.addAxiom(one, other);
  }

  @Override
  public void merge(int one, int other, Reason reason) {
    requireMayMerge();
    requireFacts(reason);
    closure.queueMerge(one, other, reason);
  }

  @Override
  public void conflict(Reason reason) {
    requireFacts(reason);
    closure.explain(reason, context.conflict());
  }

  @Override
  public void explainEqual(int one, int other, LiteralSink literals) {
    require(areEqual(one, other), one, other, "equal");
    closure.explainEquality(one, other, literals);
  }

  @Override
  public void explainApart(int one, int other, LiteralSink literals) {
    require(areApart(one, other), one, other, "apart");
    closure.explainDisequality(one, other, literals);
  }

  private void requireMayMerge() {
    if (!mayMerge) {
      throw new IllegalStateException(
          "an extension may merge, or report a conflict, only in onEnter, onMerge, onDisequality"
              + " and check");
    }
  }

  private void requireFacts(Reason reason) {
    IntList literals = reason.literals();
    for (int i = 0; i < literals.size(); i++) {
      if (!isAssumed(literals.get(i))) {
        throw new IllegalArgumentException(
            "a reason cites the literal " + literals.get(i) + ", which is not assumed");
      }
    }
    IntList sides = reason.equalities();
    for (int i = 0; i < sides.size(); i += 2) {
      require(areEqual(sides.get(i), sides.get(i + 1)), sides.get(i), sides.get(i + 1), "equal");
    }
  }

  private void require(boolean holds, int one, int other, String relation) {
    if (!holds) {
      throw new IllegalArgumentException(
          term(one) + " and " + term(other) + " are not known to be " + relation);
    }
  }

  /** The context of the extensions. It notes their lemmas and conflicts for the verdict. */
  private final class ExtensionContext extends ForwardingContext {
    ExtensionContext(TheoryContext outer) {
      super(outer);
    }

    @Override
    public LiteralSink conflict() {
      requireMayMerge();
      closure.refute();
      return super.conflict();
    }

    @Override
    public boolean propagate(int literal) {
      throw new IllegalStateException(
          "an extension propagates by EGraph.merge, so that the e-graph can explain the literal");
    }

    @Override
    public void lemma(Term formula) {
      hasNewLemma = true;
      super.lemma(formula);
    }

    @Override
    public void lemma(int... literals) {
      hasNewLemma = true;
      super.lemma(literals);
    }
  }
}
