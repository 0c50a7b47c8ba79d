package dev.entente.theory.dl;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.ParallelEdges;
import dev.entente.theory.dl.graph.Weights;
import dev.entente.theory.dl.model.ComponentSeparation;
import dev.entente.theory.dl.model.Disequalities;
import dev.entente.theory.dl.model.Minimisation;
import dev.entente.theory.dl.model.NodePerturbation;
import dev.entente.theory.dl.model.SharedTerms;
import dev.entente.theory.dl.potential.Solution;
import dev.entente.theory.dl.propagation.PathPropagation;
import dev.entente.theory.dl.propagation.PropagatedLiterals;
import java.util.Optional;

/**
 * The theory solver for difference logic. The constraint {@code x - y <= w} is an edge of weight
 * {@code w} from {@code y} to {@code x}. Adding up the constraints around a cycle gives {@code 0 <=
 * } the cycle's weight. So the constraints are consistent exactly when no cycle has a negative
 * weight, and the edges of a negative cycle are a conflict set.
 *
 * <p>A check adds the edges of the new literals to the {@link Graph}, one at a time. For each edge,
 * the {@link Solution} is repaired, which finds any negative cycle, and {@link PathPropagation}
 * propagates the atoms that now follow. A full check then deals with the {@link Disequalities}. The
 * solution also gives the values of the {@link SharedTerms} and of the model.
 */
final class DlSolver implements TheorySolver, CandidateModel {
  /** How many literals are processed between two calls of {@code shouldStop}. */
  private static final int POLL_INTERVAL = 64;

  private final TheoryContext context;
  private final Nodes nodes = new Nodes();
  private final Edges edges = new Edges(nodes);
  private final Weights weights = new Weights(nodes, edges);
  private final Graph graph = new Graph(edges);
  private final ParallelEdges parallels = new ParallelEdges(edges, weights, graph);
  private final Solution solution;
  private final PropagatedLiterals propagated;
  private final PathPropagation propagation;
  private final Disequalities disequalities;
  private final NodePerturbation perturbation;
  private final SharedTerms shared;
  private final Counter conflicts;

  /** The assumed literals. The first {@link #processed} of them are in the graph. */
  private final IntList assumed = new IntList();

  private final LevelStack assumedLevels = new LevelStack();
  private int processed;

  DlSolver(TheoryContext context) {
    this.context = context;
    solution = new Solution(nodes, edges, weights, graph, context);
    propagated = new PropagatedLiterals(context, edges, graph);
    PathPropagation.Mode mode = context.options().get(DlTheory.PROPAGATION);
    propagation =
        new PathPropagation(
            context, mode, nodes, edges, weights, graph, parallels, solution, propagated);
    disequalities = new Disequalities(context, edges, solution);
    perturbation = new NodePerturbation(context, nodes, edges, graph, solution, disequalities);
    ComponentSeparation separation =
        new ComponentSeparation(context, nodes, graph, solution, disequalities);
    shared = new SharedTerms(context, nodes, solution, perturbation, separation);
    conflicts = context.counter("dl.conflicts");
  }

  @Override
  public void register(Term atom, int literal) {
    edges.add(atom, literal);
    propagated.reserve(literal);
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
    if (!propagated.contains(literal)) {
      assumed.add(literal);
    }
  }

  @Override
  public Verdict check(Effort effort) {
    boolean weightsChanged = solution.update();
    propagation.update(weightsChanged);
    if (weights.areSmall()) {
      findLightestParallels();
    }
    for (int count = 1; processed < assumed.size(); count++) {
      if (count % POLL_INTERVAL == 0 && context.shouldStop()) {
        return Verdict.GAVE_UP;
      }
      if (!addLiteral(assumed.get(processed++))) {
        conflicts.increment();
        return Verdict.CONFLICT;
      }
    }
    return effort == Effort.FULL ? checkDisequalities() : Verdict.CONSISTENT;
  }

  /** Looks ahead over the new literals, so that of many bounds only the tightest is added. */
  private void findLightestParallels() {
    parallels.update();
    for (int i = processed; i < assumed.size(); i++) {
      int edge = edges.ofLiteral(assumed.get(i));
      if (edges.partner(edge) == Edges.NONE) {
        parallels.assume(edge);
      }
    }
  }

  /** Adds a literal's constraint, or reports a conflict and returns false. */
  private boolean addLiteral(int literal) {
    int edge = edges.ofLiteral(literal);
    int partner = edges.partner(edge);
    if (partner == Edges.NONE) {
      // An inequality.
      return (weights.areSmall() && parallels.isSuperseded(edge)) || addEdge(edge);
    }
    if (Edges.isWeak(edge)) {
      return addEdge(edge) && addEdge(partner); // An equality.
    }
    int equality = Edges.negate(edge); // A disequality.
    if (propagation.entails(equality) && propagation.entails(partner)) {
      LiteralSink conflict = context.conflict();
      conflict.add(literal);
      propagation.explain(equality, graph.size(), conflict);
      propagation.explain(partner, graph.size(), conflict);
      return false;
    }
    disequalities.assume(equality);
    return true;
  }

  /**
   * Adds an edge and propagates, or reports the negative cycle that it closes and returns false.
   */
  private boolean addEdge(int edge) {
    if (propagation.entails(edge)) {
      return true;
    }
    if (!propagation.entails(Edges.negate(edge)) && solution.tryAdd(edge)) {
      propagation.propagateFrom(edge);
      return true;
    }
    propagation.noteNegativeCycle();
    LiteralSink conflict = context.conflict();
    conflict.add(edges.literal(edge));
    propagation.explain(Edges.negate(edge), graph.size(), conflict);
    return false;
  }

  /** Repairs each violated disequality by moving one of its sides, or else splits on it. */
  private Verdict checkDisequalities() {
    Verdict verdict = Verdict.CONSISTENT;
    for (int i = 0; i < disequalities.size(); i++) {
      int edge = disequalities.get(i);
      if (disequalities.equalityHolds(edge)
          && !perturbation.move(edges.head(edge), null)
          && !perturbation.move(edges.tail(edge), null)) {
        disequalities.split(edge);
        verdict = Verdict.LEMMAS;
      }
    }
    context.spend(disequalities.size());
    return verdict;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    int edge = propagated.entailedEdge(literal);
    propagation.explain(edge, propagated.graphSizeAt(literal), reasons);
    if (edges.isHalfOfEquality(edge)) {
      propagation.explain(edges.partner(edge), propagated.graphSizeAt(literal), reasons);
    }
  }

  @Override
  public void pushLevel() {
    assumedLevels.push(assumed.size());
    graph.pushLevel();
    parallels.pushLevel();
    propagated.pushLevel();
    propagation.pushLevel();
    disequalities.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    assumed.truncate(assumedLevels.popTo(level));
    processed = Math.min(processed, assumed.size());
    graph.backtrackTo(level);
    parallels.backtrackTo(level);
    propagated.backtrackTo(level);
    propagation.backtrackTo(level);
    disequalities.backtrackTo(level);
  }

  /** The sign that the current solution satisfies, which needs no repair and cannot conflict. */
  @Override
  public int preferredSign(int literal) {
    int edge = edges.ofLiteral(literal);
    if (edge >= weights.size()) {
      return literal; // Registered since the last check.
    }
    if (edges.partner(edge) == Edges.NONE) {
      return Literals.negateUnless(solution.potential().satisfies(edge), literal);
    }
    int weak = Edges.weak(edge);
    return Literals.negateUnless(disequalities.equalityHolds(weak), edges.literal(weak));
  }

  @Override
  public void partition(int[] classes) {
    shared.partition(classes);
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return type == ObjectiveMinimisation.class
        ? Optional.of(
            type.cast(
                new Minimisation(context, nodes, weights, graph, solution, disequalities, shared)))
        : TheorySolver.super.capability(type);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    for (int node = 0; node < nodes.size(); node++) {
      Term variable = nodes.term(node);
      model.assign(variable, Terms.numeral(solution.value(node), variable.sort()));
    }
    shared.assignValues(model);
  }
}
