package dev.entente.theory.dl;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;

/**
 * Decides difference constraints. Each is an edge of a weighted graph, and they are consistent
 * exactly when no cycle has a negative weight; the edges of such a cycle are a conflict set. A path
 * entails every edge between its ends that is no lighter, and is the explanation of it.
 */
final class DlSolver implements TheorySolver, CandidateModel {
  /** How many literals are taken in between two looks at the clock. */
  private static final int POLL_INTERVAL = 64;

  private static final int MARKS_PER_LEVEL = 3;

  private final TheoryContext context;
  private final Nodes nodes = new Nodes();
  private final Edges edges = new Edges(nodes);
  private final Graph graph = new Graph(edges);
  private final Consequences consequences;
  private final Network network;
  private final Disequalities disequalities;
  private final Shift shift;
  private final SharedTerms shared;
  private final Counter conflicts;

  /** The literals that were assumed; those from {@link #taken} on are not in the graph yet. */
  private final IntList assumed = new IntList();

  private int taken;

  /** For each open level, the numbers of assumed literals, consequences and disequalities. */
  private final IntList marks = new IntList();

  DlSolver(TheoryContext context) {
    this.context = context;
    consequences = new Consequences(context, edges, graph);
    network = new Network(context, nodes, edges, graph, consequences);
    disequalities = new Disequalities(context, edges, network);
    shift = new Shift(context, nodes, edges, graph, network, disequalities);
    Spread spread = new Spread(context, nodes, graph, network, disequalities);
    shared = new SharedTerms(context, nodes, network, shift, spread);
    conflicts = context.counter("dl.conflicts");
  }

  @Override
  public void register(Term atom, int literal) {
    edges.add(atom, literal);
    consequences.reserve(literal);
    if (atom.is(Core.EQ)) {
      disequalities.register(atom, literal);
    }
  }

  @Override
  public void share(Term term) {
    shared.add(term);
  }

  @Override
  public void assume(int literal) {
    if (!consequences.contains(literal)) {
      assumed.add(literal);
    }
  }

  @Override
  public Verdict check(Effort effort) {
    network.update();
    for (int count = 1; taken < assumed.size(); count++) {
      if (count % POLL_INTERVAL == 0 && context.shouldStop()) {
        return Verdict.GAVE_UP;
      }
      if (!take(assumed.get(taken++))) {
        conflicts.increment();
        return Verdict.CONFLICT;
      }
    }
    return effort == Effort.FULL ? checkDisequalities() : Verdict.CONSISTENT;
  }

  /** Takes a literal in, or reports its conflict and returns false. */
  private boolean take(int literal) {
    int edge = edges.ofLiteral(literal);
    int partner = edges.partner(edge);
    if (partner == Edges.NONE) {
      return add(edge);
    }
    if (Edges.isWeak(edge)) {
      return add(edge) && add(partner);
    }
    int equality = Edges.negate(edge);
    if (network.entails(equality) && network.entails(partner)) {
      LiteralSink conflict = context.conflict();
      conflict.add(literal);
      network.explain(equality, graph.size(), conflict);
      network.explain(partner, graph.size(), conflict);
      return false;
    }
    disequalities.assume(equality);
    return true;
  }

  private boolean add(int edge) {
    if (network.add(edge)) {
      return true;
    }
    LiteralSink conflict = context.conflict();
    conflict.add(edges.literal(edge));
    network.explain(Edges.negate(edge), graph.size(), conflict);
    return false;
  }

  private Verdict checkDisequalities() {
    Verdict verdict = Verdict.CONSISTENT;
    for (int i = 0; i < disequalities.size(); i++) {
      int edge = disequalities.get(i);
      if (disequalities.holds(edge)
          && !shift.move(edges.head(edge), null)
          && !shift.move(edges.tail(edge), null)) {
        disequalities.split(edge);
        verdict = Verdict.LEMMAS;
      }
    }
    context.spend(disequalities.size());
    return verdict;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    int edge = consequences.cause(literal);
    network.explain(edge, consequences.horizon(literal), reasons);
    if (edges.isHalfOfEquality(edge)) {
      network.explain(edges.partner(edge), consequences.horizon(literal), reasons);
    }
  }

  @Override
  public void pushLevel() {
    marks.add(assumed.size());
    marks.add(consequences.size());
    marks.add(disequalities.size());
    network.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    marks.truncate(MARKS_PER_LEVEL * (level + 1));
    disequalities.truncate(marks.pop());
    consequences.truncate(marks.pop());
    assumed.truncate(marks.pop());
    taken = Math.min(taken, assumed.size());
    network.backtrackTo(level);
  }

  /** The sign that the current model satisfies, which costs no repair and cannot conflict. */
  @Override
  public int preferredSign(int literal) {
    int edge = edges.ofLiteral(literal);
    if (!network.isWeighed(edge)) {
      return literal;
    }
    if (edges.partner(edge) == Edges.NONE) {
      return Literals.negateUnless(network.potential().satisfies(edge), literal);
    }
    int weak = Edges.isWeak(edge) ? edge : Edges.negate(edge);
    return Literals.negateUnless(disequalities.holds(weak), edges.literal(weak));
  }

  @Override
  public void partition(int[] classes) {
    shared.partition(classes);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (int node = 0; node < nodes.size(); node++) {
      Term variable = nodes.term(node);
      model.assign(variable, Terms.numeral(network.value(node), variable.sort()));
    }
    shared.assignValues(model);
  }
}
