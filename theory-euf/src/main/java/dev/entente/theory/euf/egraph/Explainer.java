package dev.entente.theory.euf.egraph;

import static dev.entente.theory.euf.egraph.Nodes.NONE;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.LevelStack;
import java.util.Arrays;

/**
 * Finds the assumed literals that make two terms equal, for conflict sets and explanations. It
 * follows the path between the terms in the {@link ProofForest}, which has an edge for each merge.
 * An edge that congruence made is explained in turn by the equalities of the arguments.
 *
 * <p>An equality that was assumed when its sides were already equal is no edge of the forest, but a
 * <em>chord</em>: one literal that can replace several edges of a path. Chords make explanations
 * short, and bring the atoms of {@link DynamicLemmas} into learned clauses.
 */
final class Explainer {
  private final Nodes nodes;
  private final EqualityAtoms atoms;
  private final ProofForest forest;
  private final DynamicLemmas lemmas;
  private final MergeReasons mergeReasons;

  /** Each chord is listed at the side that has fewer atoms. */
  private final IntLists chords = new IntLists();

  private final IntList chordOwners = new IntList();
  private final LevelStack chordLevels = new LevelStack();
  private final IntList goals = new IntList();
  private final IntList path = new IntList();

  /** For each place on the path, the place that one step leads to, and the chord that it takes. */
  private int[] stepEnds = new int[0];

  private int[] stepChords = new int[0];
  private int[] places = new int[0];
  private long[] citedIn = new long[0];
  private long explanation;

  Explainer(
      Nodes nodes,
      EqualityAtoms atoms,
      ProofForest forest,
      DynamicLemmas lemmas,
      MergeReasons mergeReasons) {
    this.nodes = nodes;
    this.atoms = atoms;
    this.forest = forest;
    this.lemmas = lemmas;
    this.mergeReasons = mergeReasons;
  }

  void reserve(int capacity) {
    chords.reserve(capacity);
    places = Arrays.copyOf(places, capacity);
    citedIn = Arrays.copyOf(citedIn, capacity);
    stepEnds = new int[capacity];
    stepChords = new int[capacity];
  }

  void addChord(int atom) {
    int left = atoms.left(atom);
    int right = atoms.right(atom);
    int owner = atoms.uses().size(left) <= atoms.uses().size(right) ? left : right;
    chords.add(owner, atom);
    chordOwners.add(owner);
  }

  void pushLevel() {
    chordLevels.push(chordOwners.size());
  }

  void backtrackTo(int level) {
    for (int kept = chordLevels.popTo(level); chordOwners.size() > kept; ) {
      chords.removeLast(chordOwners.pop());
    }
  }

  /** Adds the equality of two nodes of one class to what is to be explained. */
  void require(int one, int other) {
    if (one != other) {
      goals.add(one);
      goals.add(other);
    }
  }

  /** Explains one step between two nodes, which need not be an edge of the forest yet. */
  void requireStep(int one, int other, int reason, LiteralSink reasons) {
    if (reason >= 0) {
      reasons.add(reason);
    } else if (reason == ProofForest.CONGRUENCE) {
      lemmas.noteCongruence(one, other);
      for (int i = nodes.arity(one) - 1; i >= 0; i--) {
        require(nodes.argument(one, i), nodes.argument(other, i));
      }
    } else if (MergeReasons.isCode(reason)) {
      requireFacts(reason, reasons);
    }
  }

  /** Explains the facts of a reason that an extension gave. */
  void requireFacts(int code, LiteralSink reasons) {
    for (int i = 0; i < mergeReasons.literalCount(code); i++) {
      reasons.add(mergeReasons.literal(code, i));
    }
    for (int i = 0; i < mergeReasons.sideCount(code); i += 2) {
      require(mergeReasons.side(code, i), mergeReasons.side(code, i + 1));
    }
  }

  /** Explains all that is required, taking only chords that were assumed before the given time. */
  void explain(int time, LiteralSink reasons) {
    explanation++;
    while (!goals.isEmpty()) {
      int one = goals.pop();
      int other = goals.pop();
      if (forest.areNeighbours(one, other) && forest.reason(forest.edge(one, other)) >= 0) {
        citeEdge(one, other, reasons);
      } else {
        forest.findPath(one, other, path);
        planSteps(time);
        citeSteps(reasons);
      }
    }
  }

  private void planSteps(int time) {
    for (int place = 0; place < path.size(); place++) {
      places[path.get(place)] = place;
      stepEnds[place] = place + 1;
      stepChords[place] = NONE;
    }
    for (int place = 0; place < path.size(); place++) {
      int node = path.get(place);
      int[] candidates = chords.items(node);
      for (int i = 0, size = chords.size(node); i < size && atoms.time(candidates[i]) < time; i++) {
        int other = atoms.left(candidates[i]) ^ atoms.right(candidates[i]) ^ node;
        int otherPlace = places[other];
        if (otherPlace < path.size() && path.get(otherPlace) == other) {
          offerChord(candidates[i], Math.min(place, otherPlace), Math.max(place, otherPlace));
        }
      }
    }
  }

  private void offerChord(int atom, int start, int end) {
    if (end > stepEnds[start]
        || (end == stepEnds[start]
            && end == start + 1
            && forest.reason(forest.edge(path.get(start), path.get(end)))
                == ProofForest.CONGRUENCE)) {
      stepEnds[start] = end;
      stepChords[start] = atom;
    }
  }

  private void citeSteps(LiteralSink reasons) {
    int previousNode = NONE;
    int previousReason = NONE;
    for (int place = 0; place < path.size() - 1; place = stepEnds[place]) {
      int node = path.get(place);
      int nextNode = path.get(stepEnds[place]);
      int reason;
      if (stepChords[place] == NONE) {
        reason = citeEdge(node, nextNode, reasons);
      } else {
        reason = atoms.literal(stepChords[place]);
        reasons.add(reason);
      }
      if (reason >= 0 && previousReason >= 0) {
        lemmas.noteTransitivity(previousNode, nextNode, previousReason, reason, path.size());
      }
      previousNode = node;
      previousReason = reason;
    }
  }

  private int citeEdge(int one, int other, LiteralSink reasons) {
    int edge = forest.edge(one, other);
    if (citedIn[edge] != explanation) {
      citedIn[edge] = explanation;
      requireStep(one, other, forest.reason(edge), reasons);
    }
    return forest.reason(edge);
  }
}
