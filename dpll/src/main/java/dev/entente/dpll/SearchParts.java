package dev.entente.dpll;

import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.option.Options;
import dev.entente.api.theory.Theory;
import dev.entente.dpll.assignment.Trail;
import dev.entente.dpll.assignment.VariableOrder;
import dev.entente.dpll.assignment.Variables;
import dev.entente.dpll.clauses.ClauseDatabase;
import dev.entente.dpll.clauses.ClauseQueue;
import dev.entente.dpll.clauses.ClauseReduction;
import dev.entente.dpll.clauses.ClauseSharing;
import dev.entente.dpll.clauses.Conflict;
import dev.entente.dpll.clauses.EliminatedVariables;
import dev.entente.dpll.clauses.UnitPropagation;
import dev.entente.dpll.decisions.Decisions;
import dev.entente.dpll.decisions.RestartPolicy;
import dev.entente.dpll.decisions.SignTurns;
import dev.entente.dpll.decisions.TargetPhases;
import dev.entente.dpll.inprocessing.Inprocessing;
import dev.entente.dpll.learning.Backjumping;
import dev.entente.dpll.learning.Backtracking;
import dev.entente.dpll.learning.ChronologicalBacktracking;
import dev.entente.dpll.learning.ClauseInsertion;
import dev.entente.dpll.learning.ConflictAnalysis;
import dev.entente.dpll.learning.ConflictRecovery;
import dev.entente.dpll.learning.ImplicationGraph;
import dev.entente.dpll.reporting.EventReporter;
import dev.entente.dpll.reporting.ProgressLog;
import dev.entente.dpll.techniques.TechniqueLink;
import dev.entente.dpll.techniques.TechniqueRecovery;
import dev.entente.dpll.theory.LinkContext;
import dev.entente.dpll.theory.TheoryLink;

/** Builds the parts of one {@link Search} as the options say, and connects them. */
final class SearchParts {
  private static final SearchPolicy DEFAULT_POLICY = new SearchPolicy() {};

  final EngineContext context;
  final Trail trail = new Trail();
  final Conflict conflict = new Conflict();
  final ClauseSharing sharing;
  final Variables variables;
  final VariableOrder order;
  final ClauseInsertion insertion;
  final UnitPropagation propagation;
  final TheoryLink theory;
  final ConflictAnalysis analysis;
  final ConflictRecovery recovery;
  final Backtracking backtracking;
  final ChronologicalBacktracking chronological;
  final Decisions decisions;
  final TargetPhases targets;
  final SignTurns signTurns;
  final RestartPolicy restartPolicy;
  final ClauseReduction reduction;
  final EliminatedVariables eliminated;
  final Inprocessing inprocessing;
  final SearchPolicy policy;
  final EventReporter events;
  final ProgressLog progress;

  SearchParts(Theory background, EngineContext context) {
    this.context = context;
    Options options = context.options();
    SearchListener listener = context.hook(SearchListener.class).orElse(null);
    if (listener != null) {
      listener.started();
    }

    order = new VariableOrder(trail, options.get(Options.SEED));
    variables = new Variables(trail, order);
    ClauseDatabase database = new ClauseDatabase(trail);
    ClauseQueue queue = new ClauseQueue();
    sharing = new ClauseSharing(queue);
    eliminated = new EliminatedVariables(trail, order, queue, context);
    propagation = new UnitPropagation(trail, database, conflict, context);
    reduction = new ClauseReduction(trail, database, context);

    LinkContext linkContext = new LinkContext(context, trail, variables, queue, eliminated);
    theory =
        Techniques.changeTheoryLink(options)
            ? TechniqueLink.of(background, linkContext, trail, variables, conflict)
            : new TheoryLink(background.newSolver(linkContext), linkContext, conflict);
    events = new EventReporter(listener, context.clauseLog().orElse(null), trail, database, theory);
    progress = new ProgressLog(trail, context);

    SearchPolicy theoryPolicy =
        theory.solver().capability(SearchPolicy.class).orElse(DEFAULT_POLICY);
    policy = context.hook(SearchPolicy.class).orElse(theoryPolicy);
    // Listeners, policies and the survey's variants rely on the textbook's search, unrefined.
    boolean mayRefine =
        listener == null && policy == DEFAULT_POLICY && !Techniques.changeRecovery(options);
    targets = new TargetPhases(trail, mayRefine && options.get(Dpll.TARGET_PHASES));
    boolean restarts = options.get(Dpll.RESTARTS) != Dpll.RestartSchedule.NEVER;
    signTurns = new SignTurns(context, mayRefine && restarts);
    decisions =
        new Decisions(trail, variables, order, targets, signTurns, theory, database, context);
    // Without theory learning, a restart would lose track of what the theory has refuted.
    boolean learns = options.get(Techniques.THEORY_LEARNING);
    restartPolicy =
        RestartPolicy.of(learns ? options.get(Dpll.RESTARTS) : Dpll.RestartSchedule.NEVER);

    int maxKeptSize =
        learns && policy.keepsTheoryClauses() ? options.get(Dpll.KEPT_EXPLANATION).intValue() : 0;
    ImplicationGraph graph = new ImplicationGraph(trail, database, theory, events, maxKeptSize);
    analysis = new ConflictAnalysis(trail, graph, database, order, events);
    long longestJump = mayRefine ? options.get(Dpll.LONGEST_BACKJUMP) : Long.MAX_VALUE;
    chronological = new ChronologicalBacktracking(trail, database, longestJump, context);
    backtracking = new Backtracking(trail, order, propagation, theory, chronological, events);
    insertion =
        new ClauseInsertion(
            trail, order, database, queue, eliminated, theory, backtracking, conflict);
    Backjumping backjumping =
        new Backjumping(
            trail,
            database,
            analysis,
            backtracking,
            chronological,
            restartPolicy,
            events,
            sharing,
            maxKeptSize,
            context);
    recovery =
        Techniques.changeRecovery(options)
            ? new TechniqueRecovery(backjumping, trail, graph, analysis, queue, events, context)
            : backjumping;

    boolean inprocesses = mayRefine && options.get(Dpll.RESTARTS) != Dpll.RestartSchedule.NEVER;
    inprocessing =
        new Inprocessing(
            inprocesses,
            trail,
            variables,
            order,
            database,
            eliminated,
            propagation,
            conflict,
            insertion,
            backtracking,
            context);
  }
}
