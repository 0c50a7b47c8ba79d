package dev.entente.combination.common.purification;

import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which theory of a combination gets which atom, and finds the interface variables. The
 * atom {@code f(x + 1) <= y} goes to arithmetic, which treats {@code f(x + 1)} as a variable. EUF
 * gets that application, and treats {@code x + 1} as a variable. So both terms are shared.
 *
 * <p>Textbooks give such terms new names; here no term is renamed. A theory <em>sees</em> the terms
 * of its atoms down to the first symbol of another theory. That other theory, the symbol's
 * <em>owner</em>, sees the rest, and a term that two theories see is <em>shared</em>. All the
 * theories that share some term of a sort see every shared term of that sort, so that an interface
 * equality means the same to each.
 *
 * <p>An equality goes to the owner of each side's top symbol, and to every theory that sees both
 * sides, now or later. An equality between two variables that no theory sees together goes to the
 * owner of their sort.
 *
 * <p>Sets of members are bit masks. Work is queued until {@link #run}, so nothing is re-entrant.
 */
public final class Purification {
  /** The most theories that can be combined. */
  public static final int MAX_MEMBERS = 30;

  /** Stands where no member owns a signature. */
  public static final int NOBODY = -1;

  /** Stands for the theories outside, when this combination is itself a member of one. */
  private static final int OUTSIDE = 1 << MAX_MEMBERS;

  private static final int END = -1;

  /** Is told of each decision, once. */
  public interface Observer {
    /** A member is to decide an atom. */
    void routed(int member, Term atom, int variable);

    /** A term that a member sees is an interface variable. */
    void shared(int member, Term term);
  }

  /** The shared terms of one sort, and who shares them. */
  private static final class Interface {
    final IntList terms = new IntList();
    int bounding;
    int participants;
  }

  private final List<Theory> members;
  private final Observer observer;
  private final boolean prefersEquating;
  private final Map<Sort, Interface> interfaces = new HashMap<>();

  private final TermIndex terms = new TermIndex();
  private final IntList seenBy = new IntList();
  private final IntList toldShared = new IntList();

  /** For each term a linked list of its equalities: cells of variable, other side and next cell. */
  private final IntList firstEquality = new IntList();

  private final IntList equalityCells = new IntList();

  private final List<@Nullable Term> atoms = new ArrayList<>();
  private final IntList routes = new IntList();
  private final IntList requests = new IntList();

  private final IntList newAtoms = new IntList();
  private final IntList unowned = new IntList();

  /** Pairs of a member and a term that it is to see. */
  private final IntList sightings = new IntList();

  /**
   * Starts with no atom.
   *
   * @param prefersEquating whether an equality between variables goes to a theory that sees one of
   *     them, rather than draw both into the theory that owns their sort
   */
  public Purification(List<Theory> members, boolean prefersEquating, Observer observer) {
    this.members = members;
    this.prefersEquating = prefersEquating;
    this.observer = observer;
  }

  /** The first member that has a signature, or {@link #NOBODY}. */
  public static int ownerOf(Signature signature, List<Theory> members) {
    for (int member = 0; member < members.size(); member++) {
      if (members.get(member).signatures().contains(signature)) {
        return member;
      }
    }
    return NOBODY;
  }

  /** Queues an atom, known by the variable of its literal. */
  public void add(Term atom, int variable) {
    growTo(variable);
    atoms.set(variable, atom);
    newAtoms.add(variable);
  }

  /** Says that a member wants the atom of a variable, which may be added later. */
  public void request(int member, int variable) {
    growTo(variable);
    requests.set(variable, requests.get(variable) | (1 << member));
    if (has(variable) && (routes.get(variable) & (1 << member)) == 0) {
      newAtoms.add(variable);
    }
  }

  /** Says that a theory outside this combination sees the term. */
  public void shareOutside(Term term) {
    int id = idOf(term);
    seenBy.set(id, seenBy.get(id) | OUTSIDE);
    int owner = ownerOf(term);
    queueSighting(owner != NOBODY ? owner : ownerOfSort(term), id);
    shareIfSeenTwice(id);
  }

  private void growTo(int variable) {
    while (atoms.size() <= variable) {
      atoms.add(null);
      routes.add(0);
      requests.add(0);
    }
  }

  /** The members that decide the atom of a variable. */
  public int routes(int variable) {
    return variable < routes.size() ? routes.get(variable) : 0;
  }

  /** Whether {@link #run} has anything to do. */
  public boolean hasWork() {
    return !newAtoms.isEmpty() || !sightings.isEmpty();
  }

  /** Does the queued work. Equalities between variables come last, when most is known of them. */
  public void run() {
    while (hasWork()) {
      for (int i = 0; i < newAtoms.size(); i++) {
        classify(newAtoms.get(i));
      }
      newAtoms.clear();
      settleSightings();
      if (prefersEquating) {
        spreadEqualities();
      }
      for (int i = 0; i < unowned.size(); i++) {
        if (routes.get(unowned.get(i)) == 0) {
          route(ownerOfSort(atom(unowned.get(i)).argument(0)), unowned.get(i));
        }
      }
      unowned.clear();
      settleSightings();
    }
  }

  private void classify(int variable) {
    Term atom = atom(variable);
    boolean first = routes.get(variable) == 0;
    routeToAll(requests.get(variable), variable);
    if (!atom.is(Core.EQ)) {
      route(ownerOf(atom), variable);
    } else if (first && !atom.argument(0).sort().isBool()) {
      int left = idOf(atom.argument(0));
      int right = idOf(atom.argument(1));
      link(left, variable, right);
      link(right, variable, left);
      routeToAll(seenBy.get(left) & seenBy.get(right), variable);
      if (requests.get(variable) == 0) {
        route(ownerOf(atom.argument(0)), variable);
        route(ownerOf(atom.argument(1)), variable);
        unowned.add(variable);
      }
    }
  }

  /**
   * Gives each equality that has no theory yet to a theory that already sees one of its sides and
   * does not own their sort. That theory then sees the other side too, so the step is repeated from
   * there.
   */
  private void spreadEqualities() {
    IntList frontier = new IntList();
    frontier.addAll(unowned);
    while (!frontier.isEmpty()) {
      int variable = frontier.pop();
      if (routes.get(variable) != 0) {
        continue;
      }
      Term atom = atom(variable);
      int left = idOf(atom.argument(0));
      int right = idOf(atom.argument(1));
      int others =
          (seenBy.get(left) | seenBy.get(right)) & ~OUTSIDE & ~(1 << ownerOfSort(atom.argument(0)));
      if (others != 0) {
        int member = Integer.numberOfTrailingZeros(others);
        int unseen = (seenBy.get(left) & (1 << member)) == 0 ? left : right;
        route(member, variable);
        settleSightings();
        for (int cell = firstEquality.get(unseen);
            cell != END;
            cell = equalityCells.get(cell + 2)) {
          frontier.add(equalityCells.get(cell));
        }
      }
    }
  }

  private void link(int term, int variable, int otherSide) {
    int cell = equalityCells.size();
    equalityCells.add(variable);
    equalityCells.add(otherSide);
    equalityCells.add(firstEquality.get(term));
    firstEquality.set(term, cell);
  }

  private void routeToAll(int mask, int variable) {
    for (int rest = mask & ~OUTSIDE; rest != 0; rest &= rest - 1) {
      route(Integer.numberOfTrailingZeros(rest), variable);
    }
  }

  private void route(int member, int variable) {
    if (member == NOBODY || (routes.get(variable) & (1 << member)) != 0) {
      return;
    }
    routes.set(variable, routes.get(variable) | (1 << member));
    Term atom = atom(variable);
    if (atom.is(Core.EQ) || interprets(member, atom)) {
      queueArguments(member, atom);
    }
    observer.routed(member, atom, variable);
  }

  /** A foreign formula is an atom in its own right, and shares only its truth value. */
  private void queueArguments(int member, Term term) {
    for (int i = term.arity() - 1; i >= 0; i--) {
      Term argument = term.argument(i);
      if (!argument.sort().isBool() || interprets(member, argument)) {
        queueSighting(member, idOf(argument));
      }
    }
  }

  private void queueSighting(int member, int id) {
    if (member != NOBODY && (seenBy.get(id) & (1 << member)) == 0) {
      sightings.add(member);
      sightings.add(id);
    }
  }

  private void settleSightings() {
    while (!sightings.isEmpty()) {
      int id = sightings.pop();
      int member = sightings.pop();
      if ((seenBy.get(id) & (1 << member)) == 0) {
        see(member, id);
      }
    }
  }

  private void see(int member, int id) {
    Term term = terms.term(id);
    seenBy.set(id, seenBy.get(id) | (1 << member));
    if (interprets(member, term)) {
      queueArguments(member, term);
    }
    if (term.sort().isBool()) {
      return;
    }
    queueSighting(ownerOf(term), id);
    queueForAll(interfaceOf(term.sort()).bounding, id);
    shareIfSeenTwice(id);
    for (int cell = firstEquality.get(id); cell != END; cell = equalityCells.get(cell + 2)) {
      if ((seenBy.get(equalityCells.get(cell + 1)) & (1 << member)) != 0) {
        route(member, equalityCells.get(cell));
      }
    }
  }

  private void shareIfSeenTwice(int id) {
    if (Integer.bitCount(seenBy.get(id)) < 2) {
      return;
    }
    int seers = seenBy.get(id) & ~OUTSIDE;
    Interface shared = interfaceOf(terms.term(id).sort());
    if (toldShared.get(id) == 0) {
      shared.terms.add(id);
      queueForAll(shared.participants, id);
    }
    int joining = seers & ~shared.participants;
    shared.participants |= joining;
    for (int i = 0; joining != 0 && i < shared.terms.size(); i++) {
      queueForAll(joining, shared.terms.get(i));
    }
    for (int rest = seers & ~toldShared.get(id); rest != 0; rest &= rest - 1) {
      observer.shared(Integer.numberOfTrailingZeros(rest), terms.term(id));
    }
    toldShared.set(id, seers);
  }

  private void queueForAll(int mask, int id) {
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      queueSighting(Integer.numberOfTrailingZeros(rest), id);
    }
  }

  private Interface interfaceOf(Sort sort) {
    Interface found = interfaces.get(sort);
    if (found == null) {
      found = new Interface();
      for (int member = 0; member < members.size(); member++) {
        found.bounding |= members.get(member).bounds(sort) ? 1 << member : 0;
      }
      interfaces.put(sort, found);
    }
    return found;
  }

  /** The members that share the interface variables of a sort. */
  public int participants(Sort sort) {
    return interfaceOf(sort).participants;
  }

  private boolean interprets(int member, Term term) {
    return Ownership.interprets(members.get(member), term);
  }

  private int ownerOf(Term term) {
    return term.isVariable() ? NOBODY : ownerOf(Ownership.signatureOf(term), members);
  }

  /** Any theory can decide bare equalities, so the first stands in for a missing owner. */
  private int ownerOfSort(Term term) {
    return Math.max(0, ownerOf(term.sort().signature(), members));
  }

  /** Whether a term is an interface variable. */
  public boolean isShared(Term term) {
    int id = terms.find(term);
    return id != TermIndex.ABSENT && toldShared.get(id) != 0;
  }

  /** Whether the atom of a variable has been added. */
  public boolean has(int variable) {
    return variable < atoms.size() && atoms.get(variable) != null;
  }

  /** The atom of a variable that has been added. */
  public Term atom(int variable) {
    return Objects.requireNonNull(atoms.get(variable));
  }

  private int idOf(Term term) {
    int id = terms.add(term);
    if (id == seenBy.size()) {
      seenBy.add(0);
      toldShared.add(0);
      firstEquality.add(END);
    }
    return id;
  }
}
