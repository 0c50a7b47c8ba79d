package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.FALSE;
import static dev.entente.theory.euf.egraph.Nodes.NONE;
import static dev.entente.theory.euf.egraph.Nodes.TRUE;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.theory.euf.extension.Reason;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps terms in classes of equal ones as literals are assumed, and merges {@code f(a)} with {@code
 * f(b)} once a and b are in one class. It reports a conflict when terms that must differ are
 * merged, propagates the atoms that follow, explains both, and backtracks. This is incremental
 * congruence closure (Downey, Sethi and Tarjan; Nieuwenhuis and Oliveras).
 *
 * <p>Each term is a <em>node</em>. The <em>signature</em> of an application is here its function
 * together with the classes of its arguments. A merge relabels the lighter class, then looks up the
 * new signature of each application that has an argument in that class, and {@link AtomGroups
 * regroups} each atom that has a side in it. Applications and atoms are listed at their nodes
 * rather than at classes, so those lists never need undoing.
 *
 * <p>Nodes, atoms and <em>axioms</em> (equalities that always hold) arrive at any level and stay
 * for good, but what is derived from them belongs to a level. So each kind has a count of the items
 * that have been <em>entered</em> into the current level. Backtracking lowers the count, and the
 * next closure enters the remaining items again.
 */
final class CongruenceClosure {
  private static final int WORK_BETWEEN_POLLS = 1 << 15;

  /** A larger e-graph has its invariants checked less and less often, as each check is linear. */
  private static final int ALWAYS_CHECKED_NODES = 50;

  private final TheoryContext context;
  private final Counter mergeCount;
  private final Nodes nodes;
  private final EqualityAtoms atoms = new EqualityAtoms();
  private final EquivalenceClasses classes = new EquivalenceClasses();
  private final ProofForest forest = new ProofForest();
  private final SharedTerms shared = new SharedTerms(classes);
  private final MergeReasons mergeReasons = new MergeReasons();
  private final DistinctConstraints distincts = new DistinctConstraints();
  private final SignatureTable signatures;
  private final AtomGroups groups;
  private final Explainer explainer;
  private @Nullable Extensions extensions;

  /** Pairs of nodes that are equal whatever is assumed. */
  private final IntList axioms = new IntList();

  /** Merges that congruence or an extension has found: [one node][other node][reason]. */
  private final IntList queue = new IntList();

  /** Triples to undo: [absorbed root][one end of the edge][its other end]. */
  private final IntList merges = new IntList();

  private final IntList duplicateTrail = new IntList();
  private final LevelStack nodeLevels = new LevelStack();
  private final LevelStack atomLevels = new LevelStack();
  private final LevelStack axiomLevels = new LevelStack();
  private final LevelStack mergeLevels = new LevelStack();
  private final LevelStack duplicateLevels = new LevelStack();

  /**
   * Marks an application that is congruent to an application in the table, which stands for both.
   */
  private boolean[] duplicates = new boolean[0];

  private int knownNodes;
  private int enteredNodes;
  private int enteredAtoms;
  private int enteredAxioms;
  private int enteredLiterals;
  private int queueHead;
  private boolean refuted;
  private int closureCount;
  private int work;

  CongruenceClosure(TheoryContext context, Nodes nodes, DynamicLemmas lemmas) {
    this.context = context;
    this.mergeCount = context.counter("euf.merges");
    this.nodes = nodes;
    this.signatures = new SignatureTable(nodes);
    this.groups = new AtomGroups(context, atoms, classes, distincts);
    this.explainer = new Explainer(nodes, atoms, forest, lemmas, mergeReasons);
    node(Terms.FALSE);
  }

  /** Reports nodes, merges and disequalities to the extensions from now on. */
  void reportTo(Extensions listeners) {
    extensions = listeners;
  }

  /** The node of a term, made if need be. */
  int node(Term term) {
    int result = nodes.intern(term);
    if (nodes.count() > duplicates.length) {
      reserve(Math.max(64, 2 * nodes.count()));
    }
    for (; knownNodes < nodes.count(); knownNodes++) {
      classes.addSingleton(knownNodes, nodes.isValue(knownNodes));
      for (int i = 0; i < nodes.arity(knownNodes); i++) {
        classes.addUse(nodes.argument(knownNodes, i));
      }
    }
    return result;
  }

  private void reserve(int capacity) {
    duplicates = Arrays.copyOf(duplicates, capacity);
    atoms.reserveNodes(capacity);
    distincts.reserveNodes(capacity);
    classes.reserve(capacity);
    forest.reserve(capacity);
    shared.reserve(capacity);
    explainer.reserve(capacity);
  }

  /** The root of a node's class. */
  int root(int node) {
    return classes.root(node);
  }

  /** The root of every node, in an array of the caller's own. */
  int[] copyOfRoots() {
    return Arrays.copyOf(classes.roots(), knownNodes);
  }

  /**
   * Whether a disequality, a {@code distinct} or two values keep the classes of two nodes apart.
   */
  boolean areApart(int one, int other) {
    return root(one) != root(other) && groups.separator(root(one), root(other)) != NONE;
  }

  /** Says for good that two nodes are equal, with no literal as the reason. */
  void addAxiom(int one, int other) {
    axioms.add(one);
    axioms.add(other);
  }

  /** Gives assumed literals that make two nodes of one class equal. */
  void explainEquality(int one, int other, LiteralSink reasons) {
    explainer.require(one, other);
    explainer.explain(atoms.now(), reasons);
  }

  /** Gives assumed literals that keep the classes of two nodes apart. */
  void explainDisequality(int one, int other, LiteralSink reasons) {
    explainSeparation(one, other, groups.separator(root(one), root(other)), atoms.now(), reasons);
  }

  /** Gives assumed literals that entail the facts of a reason. */
  void explain(Reason reason, LiteralSink reasons) {
    explainer.requireFacts(mergeReasons.add(reason), reasons);
    explainer.explain(atoms.now(), reasons);
  }

  void queueMerge(int one, int other, Reason reason) {
    if (root(one) != root(other)) {
      queueMerge(one, other, mergeReasons.add(reason));
    }
  }

  private void queueMerge(int one, int other, int reason) {
    queue.add(one);
    queue.add(other);
    queue.add(reason);
  }

  /** Notes that a conflict has been reported. */
  void refute() {
    refuted = true;
  }

  boolean isRefuted() {
    return refuted;
  }

  /** Whether an extension has added a node, an axiom or a merge since the last closure. */
  boolean hasWork() {
    return enteredNodes < knownNodes || enteredAxioms < axioms.size() || !queue.isEmpty();
  }

  void addAtom(int left, int right, int literal) {
    groups.add(atoms.add(left, right, literal));
    classes.addUse(left);
    classes.addUse(right);
  }

  EqualityAtoms atoms() {
    return atoms;
  }

  EquivalenceClasses classes() {
    return classes;
  }

  DistinctConstraints distincts() {
    return distincts;
  }

  SharedTerms shared() {
    return shared;
  }

  SignatureTable signatures() {
    return signatures;
  }

  /** Draws all consequences of what has arrived since the last call. */
  Verdict close() {
    refuted = false;
    enterPending();
    while (!refuted) {
      if (work > WORK_BETWEEN_POLLS && reportWorkAndPoll()) {
        return Verdict.GAVE_UP;
      }
      // A node enters before any merge can involve it. Literals go before congruences, because an
      // edge with a literal is cheaper to explain.
      if (enteredNodes < knownNodes) {
        enterPending();
      } else if (enteredAxioms < axioms.size()) {
        enteredAxioms += 2;
        merge(axioms.get(enteredAxioms - 2), axioms.get(enteredAxioms - 1), ProofForest.AXIOM);
      } else if (enteredLiterals < atoms.now()) {
        enterLiteral(atoms.assumedAt(enteredLiterals++));
      } else if (queueHead < queue.size()) {
        queueHead += 3;
        merge(queue.get(queueHead - 3), queue.get(queueHead - 2), queue.get(queueHead - 1));
      } else {
        break;
      }
    }
    clearQueue();
    assert refuted || !isInspectionDue() || Invariants.hold(nodes, classes, forest, atoms);
    return refuted ? Verdict.CONFLICT : Verdict.CONSISTENT;
  }

  private boolean isInspectionDue() {
    return Integer.bitCount(++closureCount) == 1 || knownNodes <= ALWAYS_CHECKED_NODES;
  }

  private boolean reportWorkAndPoll() {
    context.spend(work);
    work = 0;
    return context.shouldStop();
  }

  private void enterPending() {
    if (extensions != null) {
      extensions.announceNewNodes();
    }
    int firstPending = enteredNodes;
    work += knownNodes - enteredNodes + atoms.count() - enteredAtoms;
    for (; enteredNodes < knownNodes; enteredNodes++) {
      if (nodes.arity(enteredNodes) > 0) {
        lookUp(enteredNodes);
      }
    }
    for (; enteredAtoms < atoms.count(); enteredAtoms++) {
      groups.enter(enteredAtoms);
    }
    shared.enterPending();
    for (int node = firstPending; extensions != null && node < enteredNodes; node++) {
      extensions.announceEntry(node);
    }
  }

  private void enterLiteral(int literal) {
    int atom = atoms.of(literal);
    int left = atoms.left(atom);
    int right = atoms.right(atom);
    work++;
    if (literal == atoms.literal(atom)) {
      shared.noteAssumedEquality(left, right);
      if (root(left) == root(right)) {
        explainer.addChord(atom);
      } else {
        merge(left, right, literal);
      }
      if (!refuted && distincts.of(atom) != NONE) {
        enterDistinct(distincts.of(atom));
      }
    } else if (right == TRUE) {
      merge(left, FALSE, literal);
    } else if (root(left) != root(right)) {
      groups.separate(atom, root(left), root(right));
      if (extensions != null) {
        extensions.announceDisequality(left, right, literal);
      }
    } else {
      refuteSeparation(left, right, literal);
    }
  }

  private void enterDistinct(int constraint) {
    int[] arguments = distincts.arguments(constraint);
    for (int argument : arguments) {
      int equal = distincts.enter(constraint, root(argument), argument);
      if (equal != NONE) {
        refuteSeparation(argument, equal, distincts.literal(constraint));
        return;
      }
    }
    for (int argument : arguments) {
      work += groups.separateByDistincts(root(argument));
    }
  }

  /** Reports the conflict of a literal that would keep two equal nodes apart. */
  private void refuteSeparation(int one, int other, int literal) {
    LiteralSink conflict = context.conflict();
    conflict.add(literal);
    explainEquality(one, other, conflict);
    refute();
  }

  /** Merges the classes of two nodes, or reports the conflict that forbids it. */
  private void merge(int one, int other, int reason) {
    if (root(one) == root(other)) {
      return;
    }
    int light = classes.outweighs(root(one), root(other)) ? other : one;
    int heavy = one ^ other ^ light;
    int absorbed = root(light);
    int root = root(heavy);
    int separator = groups.unite(absorbed, root);
    if (separator != NONE) {
      LiteralSink conflict = context.conflict();
      explainer.requireStep(one, other, reason, conflict);
      explainSeparation(one, other, separator, atoms.now(), conflict);
      refute();
      return;
    }
    forest.link(light, heavy, reason);
    merges.add(absorbed);
    merges.add(light);
    merges.add(heavy);
    mergeCount.increment();
    absorb(absorbed, root);
    if (extensions != null) {
      extensions.announceMerge(absorbed, root);
    }
  }

  private void absorb(int absorbed, int root) {
    classes.relabel(absorbed, root);
    if (distincts.constrains(absorbed)) {
      distincts.merge(absorbed, root);
      work += groups.separateByDistincts(root);
    }
    int member = absorbed;
    do {
      work += 1 + groups.move(member, root);
      lookUpParents(member);
      member = classes.next(member);
    } while (member != absorbed);
    classes.join(absorbed, root);
    shared.merge(absorbed, root);
  }

  private void lookUpParents(int member) {
    int[] parents = nodes.parents().items(member);
    int size = nodes.parents().size(member);
    work += size;
    for (int i = 0; i < size; i++) {
      if (!duplicates[parents[i]]) {
        lookUp(parents[i]);
      }
    }
  }

  private void lookUp(int application) {
    int congruent = signatures.findOrEnter(application, classes.roots(), duplicates);
    if (congruent == application) {
      return;
    }
    duplicates[application] = true;
    duplicateTrail.add(application);
    if (root(congruent) != root(application)) {
      queueMerge(application, congruent, ProofForest.CONGRUENCE);
    }
  }

  private void clearQueue() {
    queue.clear();
    queueHead = 0;
  }

  void explainPropagation(int literal, LiteralSink reasons) {
    int atom = atoms.of(literal);
    int time = groups.propagationTime(atom);
    if (groups.cause(atom) == NONE) {
      explainer.require(atoms.left(atom), atoms.right(atom));
      explainer.explain(time, reasons);
    } else {
      explainSeparation(atoms.left(atom), atoms.right(atom), groups.cause(atom), time, reasons);
    }
  }

  /** Explains why two nodes differ. Separated classes never merge, so the roots tell the sides. */
  private void explainSeparation(int one, int other, int separator, int time, LiteralSink reasons) {
    if (separator == AtomGroups.VALUES) {
      explainer.require(one, root(one));
      explainer.require(other, root(other));
    } else if (AtomGroups.isConstraint(separator)) {
      int constraint = AtomGroups.constraintOf(separator);
      explainer.require(one, distincts.argumentIn(constraint, root(one)));
      explainer.require(other, distincts.argumentIn(constraint, root(other)));
      reasons.add(distincts.literal(constraint));
    } else {
      boolean straight = root(one) == root(atoms.left(separator));
      explainer.require(straight ? one : other, atoms.left(separator));
      explainer.require(straight ? other : one, atoms.right(separator));
      reasons.add(Literals.negate(atoms.literal(separator)));
    }
    explainer.explain(time, reasons);
  }

  void pushLevel() {
    assert enteredLiterals == atoms.now() && queue.isEmpty();
    nodeLevels.push(enteredNodes);
    atomLevels.push(enteredAtoms);
    axiomLevels.push(enteredAxioms);
    mergeLevels.push(merges.size());
    duplicateLevels.push(duplicateTrail.size());
    atoms.pushLevel();
    signatures.pushLevel();
    explainer.pushLevel();
    mergeReasons.pushLevel();
    groups.pushLevel();
    distincts.pushLevel();
    shared.pushLevel();
  }

  void backtrackTo(int level) {
    for (int kept = mergeLevels.popTo(level); merges.size() > kept; ) {
      int heavy = merges.pop();
      int light = merges.pop();
      int absorbed = merges.pop();
      forest.unlink(light, heavy);
      classes.split(absorbed);
    }
    for (int kept = duplicateLevels.popTo(level); duplicateTrail.size() > kept; ) {
      duplicates[duplicateTrail.pop()] = false;
    }
    atoms.backtrackTo(level);
    signatures.backtrackTo(level);
    explainer.backtrackTo(level);
    mergeReasons.backtrackTo(level);
    groups.backtrackTo(level);
    distincts.backtrackTo(level);
    shared.backtrackTo(level);
    enteredNodes = nodeLevels.popTo(level);
    enteredAtoms = atomLevels.popTo(level);
    enteredAxioms = axiomLevels.popTo(level);
    enteredLiterals = atoms.now();
    clearQueue();
  }
}
