package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.FALSE;
import static dev.entente.theory.euf.egraph.Nodes.NONE;
import static dev.entente.theory.euf.egraph.Nodes.TRUE;

import dev.entente.api.Counter;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import java.util.Arrays;

/**
 * Incremental congruence closure (Downey, Sethi and Tarjan; Nieuwenhuis and Oliveras).
 *
 * <p>A merge relabels the lighter class, then looks up the new signature of each application over
 * it, and regroups each atom over it. Applications and atoms are listed at their nodes rather than
 * at classes, so those lists never need undoing.
 *
 * <p>Nodes, atoms and axioms arrive at any level and stay for good, but what is derived from them
 * belongs to a level. So each kind has a count of those that have been <em>entered</em>, which
 * backtracking lowers: the next closure enters the rest again.
 */
public final class EGraph {
  private static final int WORK_BETWEEN_POLLS = 1 << 15;
  private static final int MARKS_PER_LEVEL = 8;

  private final TheoryContext context;
  private final Counter mergeCount;
  private final Nodes nodes;
  private final Atoms atoms = new Atoms();
  private final Classes classes = new Classes();
  private final ProofForest forest = new ProofForest();
  private final SharedTerms shared = new SharedTerms(classes);
  private final SignatureTable signatures;
  private final AtomGroups groups;
  private final Explainer explainer;

  /** Pairs of nodes that are equal whatever is assumed. */
  private final IntList axioms = new IntList();

  /** Pairs of congruent applications that are still to be merged. */
  private final IntList congruences = new IntList();

  /** Triples to undo: [absorbed root][one end of the edge][its other end]. */
  private final IntList merges = new IntList();

  private final IntList duplicateTrail = new IntList();
  private final IntList levels = new IntList();

  /** Marks an application that is congruent to one in the table, which stands for both. */
  private boolean[] duplicates = new boolean[0];

  private int knownNodes;
  private int enteredNodes;
  private int enteredAtoms;
  private int enteredAxioms;
  private int enteredLiterals;
  private int mergedCongruences;
  private int work;

  EGraph(TheoryContext context, Nodes nodes, DynamicLemmas lemmas) {
    this.context = context;
    this.mergeCount = context.counter("euf.merges");
    this.nodes = nodes;
    this.signatures = new SignatureTable(nodes);
    this.groups = new AtomGroups(context, atoms, classes);
    this.explainer = new Explainer(nodes, atoms, forest, lemmas);
    node(Terms.FALSE);
  }

  /** The node of a term, made if need be. */
  public int node(Term term) {
    int result = nodes.intern(term);
    if (nodes.count() > duplicates.length) {
      reserve(Math.max(64, 2 * nodes.count()));
    }
    for (; knownNodes < nodes.count(); knownNodes++) {
      classes.addSingleton(knownNodes, knownNodes <= FALSE || nodes.term(knownNodes).isNumeral());
      for (int i = 0; i < nodes.arity(knownNodes); i++) {
        classes.addUse(nodes.argument(knownNodes, i));
      }
    }
    return result;
  }

  private void reserve(int capacity) {
    duplicates = Arrays.copyOf(duplicates, capacity);
    atoms.reserveNodes(capacity);
    classes.reserve(capacity);
    forest.reserve(capacity);
    shared.reserve(capacity);
    explainer.reserve(capacity);
  }

  /** The root of a node's class. */
  public int root(int node) {
    return classes.root(node);
  }

  /** The root of every node, in an array of the caller's own. */
  public int[] copyOfRoots() {
    return Arrays.copyOf(classes.roots(), knownNodes);
  }

  /** Whether a disequality or two values keep the classes of two nodes apart. */
  public boolean areApart(int one, int other) {
    return root(one) != root(other) && groups.separator(root(one), root(other)) != NONE;
  }

  /** Whether the negation of a registered atom's positive literal is assumed. */
  public boolean isAssumedFalse(int literal) {
    return atoms.isAssumedFalse(atoms.of(literal));
  }

  /** Says for good that two nodes are equal, with no literal as the reason. */
  public void addAxiom(int one, int other) {
    axioms.add(one);
    axioms.add(other);
  }

  /** Gives assumed literals that make two nodes of one class equal. */
  public void explainEquality(int one, int other, LiteralSink reasons) {
    explainer.require(one, other);
    explainer.explain(atoms.now(), reasons);
  }

  void addAtom(int left, int right, int literal) {
    groups.add(atoms.add(left, right, literal));
    classes.addUse(left);
    classes.addUse(right);
  }

  Atoms atoms() {
    return atoms;
  }

  Classes classes() {
    return classes;
  }

  SharedTerms shared() {
    return shared;
  }

  SignatureTable signatures() {
    return signatures;
  }

  /** Draws all consequences of what has arrived since the last call. */
  Verdict close() {
    enterNewcomers();
    boolean consistent = true;
    while (consistent) {
      if (work > WORK_BETWEEN_POLLS && reportWorkAndPoll()) {
        return Verdict.GAVE_UP;
      }
      // Literals go before congruences, because an edge with a literal is the cheaper to explain.
      if (enteredAxioms < axioms.size()) {
        enteredAxioms += 2;
        consistent = mergePair(axioms, enteredAxioms - 2, ProofForest.AXIOM);
      } else if (enteredLiterals < atoms.now()) {
        consistent = enterLiteral(atoms.assumedAt(enteredLiterals++));
      } else if (mergedCongruences < congruences.size()) {
        mergedCongruences += 2;
        consistent = mergePair(congruences, mergedCongruences - 2, ProofForest.CONGRUENCE);
      } else {
        break;
      }
    }
    dropCongruences();
    return consistent ? Verdict.CONSISTENT : Verdict.CONFLICT;
  }

  private boolean reportWorkAndPoll() {
    context.spend(work);
    work = 0;
    return context.shouldStop();
  }

  private void enterNewcomers() {
    work += knownNodes - enteredNodes + atoms.count() - enteredAtoms;
    for (; enteredNodes < knownNodes; enteredNodes++) {
      if (nodes.arity(enteredNodes) > 0) {
        lookUp(enteredNodes);
      }
    }
    for (; enteredAtoms < atoms.count(); enteredAtoms++) {
      groups.enter(enteredAtoms);
    }
    shared.enterNewcomers();
  }

  private boolean enterLiteral(int literal) {
    int atom = atoms.of(literal);
    int left = atoms.left(atom);
    int right = atoms.right(atom);
    work++;
    if (literal == atoms.literal(atom)) {
      shared.noteAssumedEquality(left, right);
      if (root(left) == root(right)) {
        explainer.addChord(atom);
        return true;
      }
      return merge(left, right, literal);
    }
    if (right == TRUE) {
      return merge(left, FALSE, literal);
    }
    if (root(left) != root(right)) {
      groups.separate(atom, root(left), root(right));
      return true;
    }
    LiteralSink conflict = context.conflict();
    conflict.add(literal);
    explainEquality(left, right, conflict);
    return false;
  }

  private boolean mergePair(IntList pairs, int at, int reason) {
    return merge(pairs.get(at), pairs.get(at + 1), reason);
  }

  /** Merges the classes of two nodes, or reports the conflict that forbids it. */
  private boolean merge(int one, int other, int reason) {
    if (root(one) == root(other)) {
      return true;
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
      return false;
    }
    forest.link(light, heavy, reason);
    merges.add(absorbed);
    merges.add(light);
    merges.add(heavy);
    mergeCount.increment();
    absorb(absorbed, root);
    return true;
  }

  private void absorb(int absorbed, int root) {
    classes.relabel(absorbed, root);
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
    int twin = signatures.findOrEnter(application, classes.roots(), duplicates);
    if (twin == application) {
      return;
    }
    duplicates[application] = true;
    duplicateTrail.add(application);
    if (root(twin) != root(application)) {
      congruences.add(application);
      congruences.add(twin);
    }
  }

  private void dropCongruences() {
    congruences.clear();
    mergedCongruences = 0;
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
    } else {
      boolean straight = root(one) == root(atoms.left(separator));
      explainer.require(straight ? one : other, atoms.left(separator));
      explainer.require(straight ? other : one, atoms.right(separator));
      reasons.add(Literals.negate(atoms.literal(separator)));
    }
    explainer.explain(time, reasons);
  }

  void pushLevel() {
    assert enteredLiterals == atoms.now() && congruences.isEmpty();
    levels.add(enteredNodes);
    levels.add(enteredAtoms);
    levels.add(enteredAxioms);
    levels.add(enteredLiterals);
    levels.add(signatures.size());
    levels.add(explainer.chordCount());
    levels.add(duplicateTrail.size());
    levels.add(merges.size());
    groups.pushLevel();
    shared.pushLevel();
  }

  void backtrackTo(int level) {
    levels.truncate(MARKS_PER_LEVEL * (level + 1));
    for (int end = levels.pop(); merges.size() > end; ) {
      forest.unlink(merges.pop(), merges.pop());
      classes.split(merges.pop());
    }
    for (int end = levels.pop(); duplicateTrail.size() > end; ) {
      duplicates[duplicateTrail.pop()] = false;
    }
    explainer.truncateChords(levels.pop());
    signatures.truncate(levels.pop());
    enteredLiterals = levels.pop();
    enteredAxioms = levels.pop();
    enteredAtoms = levels.pop();
    enteredNodes = levels.pop();
    atoms.rewindTo(enteredLiterals);
    groups.backtrackTo(level);
    shared.backtrackTo(level);
    dropCongruences();
  }
}
