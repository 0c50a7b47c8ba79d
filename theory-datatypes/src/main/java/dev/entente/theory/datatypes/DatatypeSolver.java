package dev.entente.theory.datatypes;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.extension.Coarsening;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.Extension;
import dev.entente.theory.euf.extension.Reason;
import java.util.BitSet;
import java.util.List;

/**
 * Decides datatypes (Barrett, Shikanian and Tinelli, "An Abstract Decision Procedure for a Theory
 * of Inductive Data Types"). The e-graph supplies congruence, and this class adds five laws.
 *
 * <ol>
 *   <li>Clash: applications of different constructors differ.
 *   <li>Injectivity: equal applications of one constructor have equal fields.
 *   <li>Collapse: a constructor decides the testers of its class, and its own selectors.
 *   <li>Acyclicity: no value contains itself.
 *   <li>Exhaustiveness: some constructor makes each value.
 * </ol>
 *
 * <p>The first three are applied as classes merge, and the last two in a full check. Only a class
 * that is tested or selected from, or whose sort can run out of values, is split into its
 * constructors. Any other class can take a value that no term has.
 */
final class DatatypeSolver implements Extension {
  private final EGraph graph;
  private final TheoryContext context;
  private final Counter splitCount;
  private final ClassConstructors constructors;
  private final CycleSearch cycles;
  private final Reason reason = new Reason();

  /** The nodes whose sort is a datatype. */
  private final IntList nodes = new IntList();

  private final IntList selections = new IntList();

  /** The nodes whose classes must have a constructor in the end. */
  private final IntList inspected = new IntList();

  private final BitSet isSplit = new BitSet();

  DatatypeSolver(EGraph graph, TheoryContext context) {
    this.graph = graph;
    this.context = context;
    this.splitCount = context.counter("datatypes.splits");
    this.constructors = new ClassConstructors(graph, context);
    this.cycles = new CycleSearch(graph, constructors, context);
  }

  @Override
  public void onNode(int node) {
    Term term = graph.term(node);
    constructors.add(node);
    if (Datatype.isDatatype(term.sort())) {
      nodes.add(node);
      if (Datatype.of(term.sort()).canRunOutOfValues()) {
        inspect(node);
      }
    }
    if (term.symbol() instanceof Selector) {
      selections.add(node);
    }
    if (isSelectorOrTester(node)) {
      inspect(graph.argument(node, 0));
    }
  }

  /** With a single constructor there is nothing to choose, so the split need not wait. */
  private void inspect(int node) {
    Term term = graph.term(node);
    if (term.symbol() instanceof Constructor || isSplit.get(node)) {
      return;
    }
    if (Datatype.of(term.sort()).constructors().size() == 1) {
      split(node);
    } else {
      inspected.add(node);
    }
  }

  private boolean isSelectorOrTester(int node) {
    Symbol symbol = graph.term(node).symbol();
    return symbol instanceof Selector || symbol instanceof Tester;
  }

  @Override
  public void onEnter(int node) {
    if (isSelectorOrTester(node) && constructors.of(graph.argument(node, 0)) != EGraph.NONE) {
      collapse(node, constructors.of(graph.argument(node, 0)));
    }
  }

  @Override
  public void onMerge(int absorbed, int root) {
    int arriving = constructors.ofFormerRoot(absorbed);
    int present = constructors.of(root);
    if (arriving != EGraph.NONE && present != EGraph.NONE) {
      unify(arriving, present);
    } else if (present != EGraph.NONE) {
      collapseParents(root, absorbed, present);
    } else if (arriving != EGraph.NONE) {
      constructors.set(root, arriving);
      collapseParents(absorbed, root, arriving);
    }
  }

  /** Clash and injectivity, for two equal applications of constructors. */
  private void unify(int one, int other) {
    reason.clear().equal(one, other);
    if (!graph.term(one).is(graph.term(other).symbol())) {
      graph.conflict(reason);
      return;
    }
    for (int i = 0; i < graph.arity(one); i++) {
      graph.merge(graph.argument(one, i), graph.argument(other, i), reason);
    }
  }

  /** Visits the members of a ring that come after one node, up to and including another. */
  private void collapseParents(int before, int last, int construction) {
    int member = before;
    do {
      member = graph.nextMember(member);
      for (int i = 0; i < graph.parentCount(member); i++) {
        if (isSelectorOrTester(graph.parent(member, i))) {
          collapse(graph.parent(member, i), construction);
        }
      }
    } while (member != last);
  }

  /** Decides a selector or a tester whose argument equals the application of a constructor. */
  private void collapse(int application, int construction) {
    Symbol symbol = graph.term(application).symbol();
    Term made = graph.term(construction);
    reason.clear().equal(graph.argument(application, 0), construction);
    if (symbol instanceof Tester tester) {
      graph.merge(application, made.is(tester.constructor()) ? EGraph.TRUE : EGraph.FALSE, reason);
    } else if (symbol instanceof Selector selector && made.is(selector.constructor())) {
      graph.merge(application, graph.argument(construction, selector.position()), reason);
    }
  }

  @Override
  public Verdict check(Effort effort) {
    if (effort == Effort.PARTIAL || cycles.refuteOne(nodes)) {
      return Verdict.CONSISTENT;
    }
    BitSet splitClasses = new BitSet();
    for (int i = 0; i < inspected.size(); i++) {
      int node = inspected.get(i);
      if (constructors.of(node) == EGraph.NONE
          && !isSplit.get(node)
          && !splitClasses.get(graph.root(node))) {
        splitClasses.set(graph.root(node));
        split(node);
        if (context.shouldStop()) {
          return Verdict.GAVE_UP;
        }
      }
    }
    return Verdict.CONSISTENT;
  }

  /**
   * Says that some tester holds of a node x, and that {@code ((_ is C) x)} implies {@code x =
   * C(s1(x), ..., sn(x))}. The new terms select from x again, and are split in turn only if their
   * sort is finite, and so smaller than that of x. So the splits come to an end.
   */
  private void split(int node) {
    isSplit.set(node);
    splitCount.increment();
    Term term = graph.term(node);
    List<Constructor> choices = Datatype.of(term.sort()).constructors();
    int[] cases = new int[choices.size()];
    for (int i = 0; i < cases.length; i++) {
      Constructor choice = choices.get(i);
      int rebuilt = context.literal(Terms.eq(term, Terms.apply(choice, choice.fieldsOf(term))));
      if (choice.selectors().isEmpty() || cases.length == 1) {
        cases[i] = rebuilt;
      } else {
        cases[i] = context.literal(Terms.apply(choice.tester(), term));
        context.lemma(Literals.negate(cases[i]), rebuilt);
      }
    }
    context.lemma(cases);
  }

  /**
   * Fields of other sorts may come to have one value. That does harm only if it makes two
   * applications of a constructor congruent, and to that the e-graph objects by itself.
   */
  @Override
  public void objections(Coarsening coarsening) {
    for (int i = 0; i < coarsening.moved().size(); i++) {
      int node = coarsening.moved().get(i);
      if (Datatype.isDatatype(graph.term(node).sort())) {
        coarsening.objectTo(node, coarsening.roots()[node]);
      }
    }
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (int i = 0; i < selections.size(); i++) {
      model.tabulate(graph.term(selections.get(i)));
    }
    GroupModel.describe(nodes, graph, constructors, model);
  }
}
