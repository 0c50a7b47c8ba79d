package dev.entente.solver.portfolio;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.EngineContext;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.kit.ForwardingEnvironment;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.solver.Solver;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Wraps one of the further engines that take turns with the main engine in a {@link Portfolio}, and
 * translates between the two engines' literals. Variables and clauses wait in a backlog of ints
 * until this engine's turn comes, which for most problems is never; only then is the engine made.
 */
final class SecondaryEngine extends ForwardingEnvironment implements EngineContext {
  private static final Logger LOG = LoggerFactory.getLogger(Solver.class);

  /** How many entries of the backlog are passed on between two looks at the limits. */
  private static final int ENTRIES_PER_POLL = 1024;

  /** In the backlog, before the lead's literal of a new variable. */
  private static final int VARIABLE = -1;

  /** In the backlog, before the lead's literal of the next of {@link #atoms}. */
  private static final int ATOM = -2;

  private final EngineFactory factory;
  private final Theory theory;
  private final EngineContext context;
  private @Nullable Engine engine;
  private boolean droppedOut;

  /** New variables, and clauses as their lengths and literals; passed on up to {@link #passed}. */
  private IntList backlog = new IntList();

  private int passed;
  private final Deque<Term> atoms = new ArrayDeque<>();

  /** The engine's positive literal for each variable of the lead. */
  private final IntList literals = new IntList();

  private int[] assumptions = {};

  SecondaryEngine(EngineFactory factory, Theory theory, EngineContext context) {
    super(context);
    this.factory = factory;
    this.theory = theory;
    this.context = context;
  }

  void noteVariable(int literal, @Nullable Term atom) {
    backlog.add(atom == null ? VARIABLE : ATOM);
    backlog.add(literal);
    if (atom != null) {
      atoms.add(atom);
    }
  }

  void noteClause(int[] clause) {
    backlog.add(clause.length);
    for (int literal : clause) {
      backlog.add(literal);
    }
  }

  /**
   * Searches for one share of work, and for more while that is promising and the turn lasts. An
   * engine that refuses the problem or exhausts the heap drops out, and the others go on without
   * it.
   */
  Answer solve(int[] leadAssumptions, long share, long turn) {
    try {
      return catchUp(true) ? search(leadAssumptions, share, turn) : Answer.UNKNOWN;
    } catch (UnsupportedFeatureException | OutOfMemoryError reason) {
      engine = null;
      droppedOut = true;
      LOG.debug("the engine {} resigns: {}", factory.name(), reason.getMessage());
      return Answer.UNKNOWN;
    }
  }

  private Answer search(int[] leadAssumptions, long share, long turn) {
    assumptions = leadAssumptions.clone();
    int[] own = new int[assumptions.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = translate(assumptions[i]);
    }
    long start = work();
    while (true) {
      long before = work();
      Answer answer = engine().solve(own, share);
      boolean gaveUp = work() - before < share;
      if (answer != Answer.UNKNOWN
          || gaveUp
          || work() - start >= turn
          || !engine().isPromising()
          || shouldStop()) {
        return answer;
      }
    }
  }

  /** Passes the backlog on, and tells whether it got to the end. */
  private boolean catchUp(boolean mayStop) {
    Engine target = engine();
    for (int entries = 1; passed < backlog.size(); entries++) {
      if (mayStop && entries % ENTRIES_PER_POLL == 0 && shouldStop()) {
        return false;
      }
      int head = backlog.get(passed++);
      if (head >= 0) {
        int[] clause = new int[head];
        for (int i = 0; i < head; i++) {
          clause[i] = translate(backlog.get(passed++));
        }
        target.addClause(clause);
      } else {
        int variable = Literals.variable(backlog.get(passed++));
        literals.growTo(variable + 1, Literals.NONE);
        literals.set(
            variable, head == ATOM ? target.newAtom(atoms.remove()) : target.newVariable());
      }
    }
    backlog = new IntList();
    passed = 0;
    return true;
  }

  private int translate(int literal) {
    return Literals.negateUnless(
        Literals.isPositive(literal), literals.get(Literals.variable(literal)));
  }

  Engine engine() {
    if (engine == null) {
      engine = factory.newEngine(theory, this);
    }
    return engine;
  }

  boolean hasDroppedOut() {
    return droppedOut;
  }

  boolean isTrue(int literal) {
    return engine().isTrue(translate(literal));
  }

  int[] failedAssumptions() {
    int[] own = engine().failedAssumptions().clone();
    Arrays.sort(own);
    IntList failed = new IntList();
    for (int assumption : assumptions) {
      if (Arrays.binarySearch(own, translate(assumption)) >= 0) {
        failed.add(assumption);
      }
    }
    return failed.toArray();
  }

  /** An atom that this engine's theory asks for is made in all the engines. */
  @Override
  public int literal(Term atom) {
    int literal = context.literal(atom);
    catchUp(false);
    return translate(literal);
  }

  @Override
  public List<int[]> clausify(Term lemma) {
    List<int[]> clauses = context.clausify(lemma);
    catchUp(false);
    for (int[] clause : clauses) {
      for (int i = 0; i < clause.length; i++) {
        clause[i] = translate(clause[i]);
      }
    }
    return clauses;
  }
}
