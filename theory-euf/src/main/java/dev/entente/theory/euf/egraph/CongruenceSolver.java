package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.FALSE;
import static dev.entente.theory.euf.egraph.Nodes.TRUE;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Core;
import dev.entente.api.term.LargeDistinct;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.euf.extension.EGraphTheory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The theory solver for equality with uninterpreted functions, and for the theories that extend its
 * e-graph, such as arrays. It passes atoms and literals to a {@link CongruenceClosure}, and lets
 * those {@link Extensions} check the result. For a combination it deduces equalities between shared
 * terms and raises objections, and after sat it tells the model which terms are equal. Without
 * extensions every check is complete, and costs in proportion to what has changed since the last.
 *
 * <p>Congruence closure takes every sort to be infinite. Bool is not, so each formula that is an
 * argument gets the atom {@code (= b true)}, and the search puts it into one of the two classes.
 */
public final class CongruenceSolver implements TheorySolver, CandidateModel, EqualityDeduction {
  private final TheoryContext context;
  private final Nodes nodes;
  private final DynamicLemmas lemmas;
  private final CongruenceClosure closure;
  private final @Nullable Extensions extensions;
  private final BitSet hasTruthAtom = new BitSet();
  private int truthAtomCount;
  private int inspectedNodes;

  CongruenceSolver(
      TheoryContext context, Nodes nodes, List<EGraphTheory> extending, boolean addsLemmas) {
    this.context = context;
    this.nodes = nodes;
    this.lemmas = new DynamicLemmas(context, nodes, addsLemmas);
    this.closure = new CongruenceClosure(context, nodes, lemmas);
    if (extending.isEmpty()) {
      this.extensions = null;
    } else {
      this.extensions = new Extensions(extending, nodes, closure, context);
      closure.reportTo(extensions);
    }
  }

  /** A solver that looks into the signatures of some theories, and runs those that extend it. */
  public static TheorySolver of(List<Theory> theories, TheoryContext context) {
    List<Signature> signatures = new ArrayList<>();
    List<EGraphTheory> extending = new ArrayList<>();
    for (Theory theory : theories) {
      signatures.addAll(theory.signatures());
      if (theory instanceof EGraphTheory extension) {
        extending.add(extension);
      }
    }
    boolean addsLemmas = !signatures.isEmpty() && context.options().get(EufTheory.DYNAMIC_LEMMAS);
    return new CongruenceSolver(context, new Nodes(signatures, extending), extending, addsLemmas);
  }

  @Override
  public void register(Term atom, int literal) {
    boolean isEquality = atom.is(Core.EQ);
    int left = closure.node(isEquality ? atom.argument(0) : atom);
    int right = isEquality ? closure.node(atom.argument(1)) : TRUE;
    if (left == TRUE || right == TRUE) {
      addAtom(left == TRUE ? right : left, TRUE, literal);
      if (LargeDistinct.isConstraint(atom)) {
        addDistinct(atom, literal);
      }
    } else {
      addAtom(left, right, literal);
      askTruthIfFormula(left);
      askTruthIfFormula(right);
    }
    inspectNewNodes();
  }

  /** To an extension the arguments are shared nodes, whose classes must get different values. */
  private void addDistinct(Term constraint, int literal) {
    int[] arguments = new int[constraint.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = closure.node(constraint.argument(i));
      if (extensions != null) {
        extensions.announceShared(arguments[i]);
      }
    }
    closure.distincts().add(closure.atoms().of(literal), literal, arguments);
  }

  private void addAtom(int left, int right, int literal) {
    closure.addAtom(left, right, literal);
    if (extensions != null) {
      extensions.announceAtom(left, right, literal);
    }
  }

  @Override
  public void share(Term term) {
    int node = closure.node(term);
    closure.shared().add(node);
    if (extensions != null) {
      extensions.announceShared(node);
    }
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
    if (node > FALSE && nodes.term(node).sort().isBool() && !hasTruthAtom.get(node)) {
      hasTruthAtom.set(node);
      truthAtomCount++;
      context.literal(Terms.eq(nodes.term(node), Terms.TRUE));
    }
  }

  @Override
  public void assume(int literal) {
    closure.atoms().assume(literal);
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = extensions == null ? closure.close() : checkWith(extensions, effort);
    if (verdict == Verdict.CONSISTENT && effort == Effort.PARTIAL) {
      lemmas.flush();
    }
    return verdict;
  }

  /** Closes the e-graph and checks the extensions, in turn, until they add nothing more to it. */
  private Verdict checkWith(Extensions running, Effort effort) {
    Verdict verdict;
    do {
      verdict = closure.close();
      if (verdict == Verdict.CONSISTENT) {
        int asked = truthAtomCount;
        inspectNewNodes();
        boolean hasNewSplit = effort == Effort.FULL && truthAtomCount > asked;
        verdict = hasNewSplit ? Verdict.LEMMAS : running.check(effort);
      }
    } while (verdict == Verdict.CONSISTENT && closure.hasWork());
    running.endCheck();
    return verdict;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    closure.explainPropagation(literal, reasons);
  }

  @Override
  public void pushLevel() {
    closure.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    closure.backtrackTo(level);
  }

  @Override
  public boolean deduce(Effort effort, PairSink disjuncts) {
    return closure.shared().deduce(disjuncts);
  }

  @Override
  public void partition(int[] classes) {
    closure.shared().partition(classes);
  }

  @Override
  public void objections(int[] own, int[] proposed, PairSink pairs) {
    CoarserClasses coarsening = new CoarserClasses(closure, nodes, own, proposed, pairs);
    coarsening.objectForDisequalities();
    coarsening.objectForDistincts();
    coarsening.objectForValues();
    coarsening.objectForCongruence();
    context.spend(coarsening.moved().size());
    if (extensions != null) {
      extensions.objections(coarsening);
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    if (extensions != null) {
      extensions.buildModel(model);
    }
    for (int node = 0; node < nodes.count(); node++) {
      if (extensions == null || extensions.needsValue(node)) {
        model.equate(nodes.term(node), nodes.term(closure.root(node)));
      }
      if (LargeDistinct.isConstraint(nodes.term(node))) {
        model.tabulate(nodes.term(node));
      }
      if (closure.classes().isValue(node)) {
        model.assign(nodes.term(node), nodes.term(node));
      }
    }
  }
}
