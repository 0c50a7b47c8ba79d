package dev.entente.theory.euf.extension;

import dev.entente.api.kit.IntList;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;

/**
 * What one theory adds to an {@link EGraph}. With no method overridden, the theory's symbols are
 * uninterpreted functions.
 *
 * <p>An extension is told of every node and merge in the e-graph, those of other theories too, and
 * ignores what does not concern it. No call is re-entrant: what an extension asks of the e-graph is
 * queued, and is carried out after the call returns.
 *
 * <h2>What lasts, and what is undone</h2>
 *
 * <p>Nodes and atoms arrive at any level and stay for good. {@link #onNode}, {@link #onAtom} and
 * {@link #onShared} report them. Keep what these calls tell you in ordinary collections. They may
 * make nodes, axioms and lemmas, which last too, but may not merge or report a conflict.
 *
 * <p>Merges belong to a level, and backtracking undoes them. {@link #onEnter}, {@link #onMerge} and
 * {@link #onDisequality} report the events of the current level, and an event that was undone is
 * reported again when it happens again. Keep what these calls tell you in the kit's backtrackable
 * collections, or undo it through {@link TheoryContext#onBacktrack}. They, and {@link #check}, may
 * use all of the e-graph.
 *
 * <h2>The model</h2>
 *
 * <p>An extension may take the nodes of different classes to have different values, if their sort
 * is another theory's. In return it must give different values to the classes of its own sorts that
 * hold {@link #onShared shared} nodes, and to the two sides of each disequality. If a sort of its
 * own can run out of values, {@link #check} must notice.
 */
public interface Extension {
  /**
   * Reports a new node, once, and after its arguments. This is the place to list the nodes that
   * concern the theory, and to {@link EGraph#addAxiom add the axioms} about them.
   */
  default void onNode(int node) {}

  /**
   * Reports a new atom, once, and perhaps before {@link #onNode} reports its sides. Every atom is
   * an equality: a predicate {@code p} has the sides {@code p} and {@link EGraph#TRUE}. An atom of
   * another theory, which comes if some extension has asked for its literal, is a leaf.
   *
   * @param literal the literal that says that the sides are equal
   */
  default void onAtom(int left, int right, int literal) {}

  /**
   * Reports that another theory, on this e-graph or outside it, depends on which nodes this one
   * equals. The call may be repeated, and may come before {@link #onNode} reports the node.
   */
  default void onShared(int node) {}

  /**
   * Reports that a node joins the current level, as a class of its own. This follows {@link
   * #onNode}, and is repeated whenever the level is undone, since the node stays. Its arguments may
   * be in larger classes already, so this is the place to draw what follows for the node from
   * earlier merges.
   */
  default void onEnter(int node) {}

  /**
   * Reports that two classes have just become one. The former members of the absorbed class are
   * those from {@code nextMember(root)} up to and including {@code absorbed}.
   *
   * @param absorbed the root of one class, which is a root no longer
   * @param root the root of the other class, and now of both
   */
  default void onMerge(int absorbed, int root) {}

  /**
   * Reports that two nodes of different classes are assumed to differ. A false predicate is not
   * reported here: it is merged with {@link EGraph#FALSE}.
   *
   * @param literal the assumed literal, for use in a {@link Reason}
   */
  default void onDisequality(int one, int other, int literal) {}

  /**
   * Checks the laws that the other calls leave open. The classes are closed under congruence, and
   * satisfy the assumed literals. In a full check, every formula that is an argument of a node is
   * in the class of {@link EGraph#TRUE} or of {@link EGraph#FALSE}.
   *
   * <p>An extension that has merged, made a node, reported a conflict or queued a lemma may simply
   * answer {@code CONSISTENT}: the e-graph takes the change in, and checks the extension again. So
   * a full check is final only when it changes nothing, and then {@link #buildModel} must succeed.
   * After asking for a new atom without a lemma, answer {@code LEMMAS}.
   */
  default Verdict check(Effort effort) {
    return Verdict.CONSISTENT;
  }

  /**
   * Objects to unions of classes that another theory's model would bring about, as when arithmetic
   * happens to give two indices one value. The search then decides the equality of each pair named.
   * It is called after a consistent full check, and must not change the e-graph.
   *
   * <p>The default objects to every union, which is always right. Fewer objections are faster, but
   * if nobody objects, {@link #buildModel} must succeed with the united classes having one value.
   * The e-graph itself objects to whatever would break a disequality or congruence.
   */
  default void objections(Coarsening coarsening) {
    IntList moved = coarsening.moved();
    for (int i = 0; i < moved.size(); i++) {
      coarsening.objectTo(moved.get(i), coarsening.roots()[moved.get(i)]);
    }
  }

  /**
   * Gives values to the nodes of the theory's own sorts, and {@link ModelBuilder#tabulate
   * tabulates} the applications that the theory leaves open. The e-graph itself equates the members
   * of each class. It is called after a consistent full check, and must not change the e-graph.
   */
  default void buildModel(ModelBuilder model) {}

  /**
   * Whether the model must hear of a node. It is asked after {@link #buildModel}. An extension may
   * save work by leaving out a whole class of its own sort, if no member is shared and the value of
   * each follows from those of its arguments.
   */
  default boolean needsValue(int node) {
    return true;
  }
}
