package dev.entente.solver;

import dev.entente.api.Counter;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.InputListener;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The way from assertions to an engine: rewriting, preprocessing, choice of theories, clausifying.
 *
 * <p>Nothing here is ever taken back. A scope is a guard literal, assumed while the scope is open
 * and made false when it is popped; a tracked assertion has a guard of its own. When too much is
 * dead, or other theories are needed, the solver drops the whole pipeline and fills a new one.
 */
final class Pipeline {
  private static final Logger LOG = LoggerFactory.getLogger(Solver.class);

  /**
   * So many dead terms are always tolerated, so that small problems are not rebuilt at every turn.
   */
  private static final int TOLERATED_DEAD_TERMS = 200;

  /**
   * How many times dearer it is to rebuild a term than to drag it through one check. A rebuild is
   * due when the dead terms have cost as much as it would.
   */
  private static final int REBUILD_COST = 10;

  /** A check that does more work than this for each term may be held up by the dead ones. */
  private static final int WORK_PER_TERM = 200;

  /**
   * A check drags along at most this many dead terms for each unit of its work. Otherwise a long
   * run of trivial checks would be rebuilt ever more dearly.
   */
  private static final int TERMS_PER_WORK = 16;

  /** Assertions that share a guard: the untracked ones of a scope, or a single tracked one. */
  private static final class Group {
    final int scope;
    final @Nullable String name;
    List<Term> waiting = new ArrayList<>();
    int guard = Literals.NONE;
    long terms;

    Group(int scope, @Nullable String name) {
      this.scope = scope;
      this.name = name;
    }

    boolean isPermanent() {
      return scope == 0 && name == null;
    }
  }

  private final Assembly assembly;
  private final Resources resources;

  private final Counter rewrittenAtoms;
  private final @Nullable InputListener listener;
  private final Pulse pulse;
  private final Rewriter rewriter;
  private final Admission admission;
  private final Coverage coverage;
  private final Substitution substitution;
  private final Preprocessing preprocessing;

  /** The live groups, by scope. The untracked one comes first in its scope. */
  private final List<Group> groups = new ArrayList<>();

  private final IntList scopeStarts = new IntList();
  private final IntList retiredGuards = new IntList();
  private @Nullable Encoding encoding;

  /** The fewest scopes that have been open since the engine was last brought up to date. */
  private int lowestScope;

  private long liveTerms;

  /** What a rebuild is likely to take in, even if a pop has just left nothing alive. */
  private long termsOfFirstCheck;

  private long deadTerms;
  private long deadTermsSearched;
  private long workBeforeLastCheck;
  private boolean restricted;

  Pipeline(Assembly assembly, Resources resources) {
    this.assembly = assembly;
    this.resources = resources;

    rewriter =
        assembly.options().get(SolverOptions.SIMPLIFY)
            ? Rewriter.simplifying()
            : Rewriter.minimal();
    workBeforeLastCheck = resources.work();
    rewrittenAtoms = resources.counter("solver.rewritten_atoms");
    listener = resources.hook(InputListener.class).orElse(null);
    pulse = new Pulse(resources);
    admission = new Admission(assembly, rewriter, pulse);
    coverage = new Coverage(assembly, rewriter, pulse, listener);
    substitution = new Substitution(rewriter, pulse);
    preprocessing =
        new Preprocessing(assembly, resources, rewriter, admission, coverage, substitution);
  }

  /** The rewritten formula; throws if it cannot be decided. Its new terms count as dead. */
  Term admit(Term formula) {
    int known = admission.visited();
    long rewritten = rewriter.rewrittenAtomCount();
    try {
      Term admitted = admission.admit(formula);
      if (listener != null) {
        listener.rewritten(formula, admitted);
      }
      return admitted;
    } finally {
      deadTerms += admission.visited() - known;
      rewrittenAtoms.add(rewriter.rewrittenAtomCount() - rewritten);
    }
  }

  /** Takes an assertion of the innermost scope, or throws and is none the worse. */
  void add(Assertion assertion) {
    long dead = deadTerms;
    Term rewritten = admit(assertion.formula());
    if (scopeStarts.isEmpty() || groups.get(scopeStarts.last()).scope < assertion.scope()) {
      scopeStarts.add(groups.size());
      groups.add(new Group(assertion.scope(), null));
    }
    Group group = groups.get(scopeStarts.last());
    if (assertion.name() != null) {
      group = new Group(assertion.scope(), assertion.name());
      groups.add(group);
    }
    long terms = deadTerms - dead + 1;
    group.waiting.add(rewritten);
    group.terms += terms;
    liveTerms += terms;
    deadTerms = dead;
  }

  /** Drops the assertions of the scopes above the given one. */
  void popTo(int scope) {
    lowestScope = Math.min(lowestScope, scope);
    while (!groups.isEmpty() && groups.get(groups.size() - 1).scope > scope) {
      Group group = groups.remove(groups.size() - 1);
      liveTerms -= group.terms;
      deadTerms += group.terms;
      if (group.guard != Literals.NONE) {
        retiredGuards.add(group.guard);
      }
      if (scopeStarts.last() == groups.size()) {
        scopeStarts.pop();
      }
    }
  }

  /** Whether a new pipeline would do better, or must be used as this one has excluded models. */
  boolean isSpent() {
    long surplus = deadTerms - TOLERATED_DEAD_TERMS;
    boolean lastCheckWasHard =
        resources.work() - workBeforeLastCheck > WORK_PER_TERM * (liveTerms + deadTerms);
    return restricted
        || (lastCheckWasHard && deadTerms > liveTerms)
        || (surplus > 0
            && surplus + deadTermsSearched > REBUILD_COST * Math.max(liveTerms, termsOfFirstCheck));
  }

  /**
   * Brings the engine up to date with the assertions.
   *
   * @param mayRestrict whether models may be excluded, if the permanent assertions are all there is
   * @return the literals of the assumptions, or null if the engine's theories no longer suffice
   */
  int @Nullable [] prepare(List<Term> assumptions, boolean mayRestrict) {
    pulse.restart();
    deadTermsSearched +=
        Math.min(deadTerms, TERMS_PER_WORK * (resources.work() - workBeforeLastCheck));
    workBeforeLastCheck = resources.work();
    List<Term> assumed = new ArrayList<>();
    for (Term assumption : assumptions) {
      assumed.add(admit(assumption));
    }
    List<Term> definitions = new ArrayList<>();
    for (Group group : groups) {
      if (!group.waiting.isEmpty()) {
        preprocess(group, mayRestrict && assumed.isEmpty() && groups.size() == 1);
        for (Term formula : group.waiting) {
          coverage.include(formula, definitions);
        }
      }
    }
    for (int i = 0; i < assumed.size(); i++) {
      assumed.set(i, substitution.apply(assumed.get(i)));
      coverage.include(assumed.get(i), definitions);
    }
    List<Theory> members = coverage.theories();
    if (encoding == null) {
      logChoice(members);
      termsOfFirstCheck = liveTerms;
      encoding = new Encoding(assembly, resources, members, rewriter, coverage, pulse);
    }
    int[] literals =
        encoding.members.equals(members) ? clausify(encoding, definitions, assumed) : null;
    pulse.pause();
    return literals;
  }

  private void preprocess(Group group, boolean mayRestrict) {
    preprocessing.load(group.waiting);
    List<Term> given = listener == null ? List.of() : preprocessing.formulas();
    if (group.name == null) {
      preprocessing.simplify(group.isPermanent());
    }
    if (mayRestrict && group.isPermanent()) {
      restricted = preprocessing.restrict();
    }
    group.waiting = new ArrayList<>(preprocessing.formulas());
    if (listener != null) {
      Set<Term> unchanged = new HashSet<>(given);
      group.waiting.stream()
          .filter(formula -> !unchanged.contains(formula))
          .forEach(listener::preprocessed);
    }
  }

  private void logChoice(List<Theory> members) {
    if (LOG.isInfoEnabled()) {
      LOG.info(
          "preprocessed to {} terms; engine {}, theories {}",
          coverage.visited(),
          assembly.engine().name(),
          members.stream().map(Theory::name).toList());
    }
  }

  /** The whole skeleton comes first, since how a node is clausified depends on all its parents. */
  private int[] clausify(Encoding target, List<Term> definitions, List<Term> assumed) {
    while (!retiredGuards.isEmpty()) {
      target.engine.addClause(Literals.negate(retiredGuards.pop()));
    }
    Liveness liveness = target.clausifier.liveness;
    liveness.popTo(lowestScope);
    lowestScope = Liveness.ONE_CHECK - 1;
    IntList references = new IntList();
    IntList guards = new IntList();
    for (Group group : groups) {
      if (group.guard == Literals.NONE && !group.isPermanent() && !group.waiting.isEmpty()) {
        group.guard = target.engine.newVariable();
      }
      for (Term formula : group.waiting) {
        references.add(target.skeleton.add(formula));
        liveness.claim(references.last(), Math.min(group.scope, lowestScope));
        guards.add(group.guard);
      }
      group.waiting.clear();
    }
    for (Term definition : definitions) {
      references.add(target.skeleton.add(definition));
      liveness.claim(references.last(), Liveness.FOREVER);
      guards.add(Literals.NONE);
    }
    int[] literals = new int[assumed.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = target.skeleton.add(assumed.get(i));
      liveness.claim(literals[i], Liveness.ONE_CHECK);
    }
    for (int i = 0; i < references.size(); i++) {
      target.clausifier.require(references.get(i), guards.get(i));
    }
    for (int i = 0; i < literals.length; i++) {
      literals[i] = target.clausifier.literal(literals[i]);
    }
    LOG.info(
        "clausified {} formulas; the skeleton has {} nodes",
        references.size(),
        target.skeleton.size());
    return literals;
  }

  /** The guards of the open scopes. */
  IntList scopeGuards() {
    IntList guards = new IntList();
    for (int i = 0; i < scopeStarts.size(); i++) {
      if (groups.get(scopeStarts.get(i)).guard != Literals.NONE) {
        guards.add(groups.get(scopeStarts.get(i)).guard);
      }
    }
    return guards;
  }

  /** The names of the tracked assertions, by their guards, in the order of assertion. */
  Map<Integer, String> trackedGuards() {
    Map<Integer, String> names = new LinkedHashMap<>();
    for (Group group : groups) {
      if (group.name != null && group.guard != Literals.NONE) {
        names.put(group.guard, group.name);
      }
    }
    return names;
  }

  /** The theories under the engine; none until {@link #prepare prepared}. */
  List<Theory> theories() {
    return encoding == null ? List.of() : List.copyOf(encoding.members);
  }

  /** The engine, once {@link #prepare prepared}. */
  Engine engine() {
    return Objects.requireNonNull(encoding).engine;
  }

  /** The model that the engine has just found, for the assertions as they were given. */
  Model model() {
    return substitution.complete(Objects.requireNonNull(encoding).model());
  }
}
