package dev.entente.proof.equality;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Congruence closure over a few terms, which can say why two of them are equal (Nieuwenhuis and
 * Oliveras, "Proof-Producing Congruence Closure"). It never backtracks: make a new one for each set
 * of equalities.
 *
 * <p>Each merge adds one edge to a forest over the terms. An edge is a given equality, or joins two
 * applications whose arguments were equal before it was added.
 */
public final class Congruence {
  /**
   * A link in the path between two equal terms.
   *
   * @param reason what the equality was given with; null if the two terms are congruent
   */
  public record Edge(Term from, Term to, @Nullable Term reason) {}

  private static final class Node {
    final Term term;
    final int number;
    Node[] arguments = {};
    Node root = this;
    Node nextMember = this;
    int size = 1;

    /** Of a root: the applications that have an argument in its class. */
    final List<Node> parents = new ArrayList<>(0);

    /** The parent in the forest, and the reason of the edge to it. */
    @Nullable Node towards;

    @Nullable Term reason;
    int stamp;

    Node(Term term, int number) {
      this.term = term;
      this.number = number;
    }
  }

  /** A symbol, and the classes of its arguments. */
  private static final class Application {
    final Symbol symbol;
    final int[] classes;

    Application(Node node) {
      symbol = node.term.symbol();
      classes = new int[node.arguments.length];
      for (int i = 0; i < classes.length; i++) {
        classes[i] = node.arguments[i].root.number;
      }
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Application other
          && Arrays.equals(classes, other.classes)
          && symbol.equals(other.symbol);
    }

    @Override
    public int hashCode() {
      int hash = symbol.hashCode();
      for (int number : classes) {
        hash = hash * 0x01000193 + number;
      }
      return hash;
    }
  }

  private final List<Term> terms = new ArrayList<>();
  private final Map<Application, Node> applications = new HashMap<>();

  /** Pairs of applications that have become congruent, and are yet to be merged. */
  private final Deque<Node> congruent = new ArrayDeque<>();

  private final TermWalk<Node> nodes;
  private int stamp;

  /** Starts with no term. Only the terms that pass the test are applications; others are leaves. */
  public Congruence(Predicate<Term> isApplication) {
    nodes =
        new TermWalk<>() {
          @Override
          protected int childCount(Term term) {
            return term.arity() > 0 && isApplication.test(term) ? term.arity() : 0;
          }

          @Override
          protected Node leave(Term term) {
            Node node = new Node(term, terms.size());
            terms.add(term);
            if (childCount(term) > 0) {
              node.arguments = new Node[term.arity()];
              for (int i = 0; i < term.arity(); i++) {
                node.arguments[i] = known(term.argument(i));
                node.arguments[i].root.parents.add(node);
              }
              enterApplication(node);
            }
            return node;
          }
        };
  }

  /** The terms so far, each after its arguments. The list grows with them. */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** Adds a term and its subterms, unless they are known. */
  public void add(Term term) {
    node(term);
  }

  /** The one term that stands for all that equal a term. The term is added if it is new. */
  public Term representative(Term term) {
    return node(term).root.term;
  }

  /** Whether two terms are equal. They are added if they are new. */
  public boolean areEqual(Term one, Term other) {
    Node first = node(one);
    return node(other).root == first.root;
  }

  /** Makes two terms equal, for a reason that {@link #path} gives back. */
  public void merge(Term one, Term other, Term reason) {
    union(node(one), node(other), reason);
    close();
  }

  private Node node(Term term) {
    Node node = nodes.valueOf(term);
    close();
    return node;
  }

  private void close() {
    while (!congruent.isEmpty()) {
      Node application = congruent.remove();
      Node twin = congruent.remove();
      union(application, twin, null);
    }
  }

  private void enterApplication(Node node) {
    Node twin = applications.putIfAbsent(new Application(node), node);
    if (twin != null && twin.root != node.root) {
      congruent.add(node);
      congruent.add(twin);
    }
  }

  private void union(Node one, Node other, @Nullable Term reason) {
    if (one.root == other.root) {
      return;
    }
    Node smaller = one.root.size <= other.root.size ? one : other;
    Node larger = smaller == one ? other : one;
    link(smaller, larger, reason);
    Node absorbed = smaller.root;
    Node root = larger.root;
    for (Node member = absorbed; member.root != root; member = member.nextMember) {
      member.root = root;
    }
    Node next = root.nextMember;
    root.nextMember = absorbed.nextMember;
    absorbed.nextMember = next;
    root.size += absorbed.size;
    for (Node parent : absorbed.parents) {
      enterApplication(parent);
      root.parents.add(parent);
    }
  }

  /** Turns a node's tree round so that the node is its root, and hangs it below another node. */
  private static void link(Node node, Node parent, @Nullable Term reason) {
    for (Node at = node; at != null; ) {
      Node oldParent = at.towards;
      Term oldReason = at.reason;
      at.towards = parent;
      at.reason = reason;
      parent = at;
      reason = oldReason;
      at = oldParent;
    }
  }

  /** The edges that lead from a term to an equal one, in order. */
  public List<Edge> path(Term from, Term to) {
    stamp++;
    for (Node at = node(from); at != null; at = at.towards) {
      at.stamp = stamp;
    }
    Deque<Edge> down = new ArrayDeque<>();
    Node meeting = node(to);
    while (meeting.stamp != stamp) {
      Node above = Objects.requireNonNull(meeting.towards);
      down.push(new Edge(above.term, meeting.term, meeting.reason));
      meeting = above;
    }
    List<Edge> path = new ArrayList<>();
    for (Node at = node(from); at != meeting; ) {
      Node above = Objects.requireNonNull(at.towards);
      path.add(new Edge(at.term, above.term, at.reason));
      at = above;
    }
    path.addAll(down);
    return path;
  }
}
