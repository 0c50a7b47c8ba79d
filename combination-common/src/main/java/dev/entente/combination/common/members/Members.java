package dev.entente.combination.common.members;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.term.Core;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs several theories side by side over the literals of one context. It hands each its share of
 * the atoms and literals; how they come to agree on the interface variables is for a subclass.
 *
 * <p>An atom can reach a member after its literal was assumed, when its sides become shared. The
 * member then hears the literal <em>late</em>, at a higher level than its own, and must hear it
 * again whenever a backtrack lands between the two.
 */
public abstract class Members implements TheorySolver {
  private final TheoryContext context;
  private final Member[] members;
  private final Purification purification;

  private final TermIndex interfaceVariables = new TermIndex();
  private final IntList assumed = new IntList();
  private final IntList levelStarts = new IntList();
  private int dispatched;

  /** For each variable, its last position among the assumed literals. */
  private final IntList positions = new IntList();

  private final IntList propagators = new IntList();
  private boolean propagated;
  private final IntList conflictSet = new IntList();
  private int refuter;

  /** Triples of a member, a literal, and the level at which the member heard it. */
  private final IntList late = new IntList();

  /**
   * Starts a solver of each theory.
   *
   * @param prefersEquating see {@link Purification#Purification}
   */
  protected Members(List<Theory> theories, TheoryContext context, boolean prefersEquating) {
    this.context = context;
    this.members = new Member[theories.size()];
    this.purification = new Purification(theories, prefersEquating, new Delivery());
    for (int i = 0; i < members.length; i++) {
      members[i] = new Member(this, i, theories.get(i), context);
    }
  }

  /** The members, in the order of the theories. */
  public final List<Member> members() {
    return List.of(members);
  }

  /** The members that share the interface variables of a sort; its owner first, if it does. */
  public final List<Member> participants(Sort sort) {
    List<Member> participants = new ArrayList<>();
    boolean ownerFound = false;
    for (int rest = purification.participants(sort); rest != 0; rest &= rest - 1) {
      Member member = members[Integer.numberOfTrailingZeros(rest)];
      boolean owns = !ownerFound && member.theory().signatures().contains(sort.signature());
      participants.add(owns ? 0 : participants.size(), member);
      ownerFound |= owns;
    }
    return participants;
  }

  /** The literal of the equality between two shared terms, which reaches all who share them. */
  public final int interfaceEquality(Term one, Term other) {
    int first = Integer.numberOfTrailingZeros(purification.participants(one.sort()));
    return request(first, Terms.eq(one, other));
  }

  /** Gives each member the atoms and literals that it has not had yet. */
  public final void dispatch() {
    propagated = false;
    purification.run();
    for (; dispatched < assumed.size(); dispatched++) {
      int literal = assumed.get(dispatched);
      for (int rest = purification.routes(Literals.variable(literal));
          rest != 0;
          rest &= rest - 1) {
        members[Integer.numberOfTrailingZeros(rest)].assume(literal);
      }
    }
  }

  /**
   * Whether, since the last dispatch, a member has propagated or asked for an atom of another's.
   */
  public final boolean hasNews() {
    return propagated || purification.hasWork();
  }

  /**
   * Checks the members in turn, for as long as they are consistent. It answers {@code LEMMAS} as
   * soon as one {@link #hasNews has news}, which the engine and the others must take in first.
   */
  protected final Verdict checkEach(Effort effort) {
    for (Member member : members) {
      Verdict verdict = checkMember(member, effort);
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
      if (hasNews()) {
        return Verdict.LEMMAS;
      }
    }
    return Verdict.CONSISTENT;
  }

  /** One step of {@link #checkEach}. */
  protected Verdict checkMember(Member member, Effort effort) {
    return member.check(effort);
  }

  /**
   * Whether a member's propagation of a literal is to take effect. An atom that the member has just
   * asked for is not registered yet, and may prove to be an interface equality.
   */
  protected boolean mayPropagate(int member, int literal) {
    return members[member].deduces()
        || (purification.has(Literals.variable(literal)) && !isInterfaceEquality(literal));
  }

  /** The literals assumed so far. */
  public final IntList assumed() {
    return assumed;
  }

  /** How many of the assumed literals are of level 0. */
  public final int factCount() {
    return levelStarts.isEmpty() ? assumed.size() : levelStarts.get(0);
  }

  /** The conflict set that a member gave last. */
  public final IntList conflictSet() {
    return conflictSet;
  }

  /** The member that gave the last conflict set. */
  final Member refuter() {
    return members[refuter];
  }

  /** The atom of a registered literal, negated if the literal is. */
  public final Term formula(int literal) {
    Term atom = purification.atom(Literals.variable(literal));
    return Literals.isPositive(literal) ? atom : Terms.not(atom);
  }

  /** Whether a dispatched literal is an interface equality, or the negation of one. */
  public final boolean isInterfaceEquality(int literal) {
    Term atom = purification.atom(Literals.variable(literal));
    return atom.is(Core.EQ)
        && purification.isShared(atom.argument(0))
        && purification.isShared(atom.argument(1));
  }

  /** The interface variables, in the order in which they were found. */
  public final TermIndex interfaceVariables() {
    return interfaceVariables;
  }

  final LiteralSink startConflict() {
    conflictSet.clear();
    return conflictSet;
  }

  final void reportConflict(int member) {
    refuter = member;
    LiteralSink sink = context.conflict();
    for (int i = 0; i < conflictSet.size(); i++) {
      sink.add(conflictSet.get(i));
    }
  }

  final int request(int member, Term atom) {
    int literal = context.literal(atom);
    purification.request(member, Literals.variable(literal));
    return literal;
  }

  /** A member may propagate an atom that it has asked for before the engine registers it here. */
  final void notePropagation(int literal, int member) {
    propagators.growTo(Literals.variable(literal) + 1, 0);
    propagators.set(Literals.variable(literal), member);
    propagated = true;
  }

  @Override
  public void register(Term atom, int literal) {
    int variable = Literals.variable(literal);
    positions.growTo(variable + 1, Integer.MAX_VALUE);
    propagators.growTo(variable + 1, 0);
    purification.add(atom, variable);
  }

  @Override
  public final void share(Term term) {
    purification.shareOutside(term);
  }

  @Override
  public void assume(int literal) {
    positions.set(Literals.variable(literal), assumed.size());
    assumed.add(literal);
  }

  /** The literal of a variable that has been dispatched, or {@link Literals#NONE}. */
  private int dispatchedLiteral(int variable) {
    int position = positions.get(variable);
    boolean current = position < dispatched && Literals.variable(assumed.get(position)) == variable;
    return current ? assumed.get(position) : Literals.NONE;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    members[propagators.get(Literals.variable(literal))].solver().explain(literal, reasons);
  }

  @Override
  public void pushLevel() {
    levelStarts.add(assumed.size());
    for (Member member : members) {
      member.solver().pushLevel();
    }
  }

  @Override
  public void backtrackTo(int level) {
    assumed.truncate(levelStarts.get(level));
    levelStarts.truncate(level);
    dispatched = Math.min(dispatched, assumed.size());
    for (Member member : members) {
      member.backtrackTo(level);
    }
    repeatLateLiterals(level);
  }

  private void repeatLateLiterals(int level) {
    int first = late.size();
    while (first > 0 && late.get(first - 1) > level) {
      first -= 3;
    }
    int kept = first;
    for (int i = first; i < late.size(); i += 3) {
      int member = late.get(i);
      int literal = late.get(i + 1);
      if (dispatchedLiteral(Literals.variable(literal)) == literal) {
        members[member].assume(literal);
        late.set(kept++, member);
        late.set(kept++, literal);
        late.set(kept++, level);
      }
    }
    late.truncate(kept);
  }

  /** The last member has the say, as the dearest theory has the most to lose from a bad sign. */
  @Override
  public int preferredSign(int literal) {
    int sign = literal;
    for (int rest = purification.routes(Literals.variable(literal)); rest != 0; rest &= rest - 1) {
      sign = members[Integer.numberOfTrailingZeros(rest)].solver().preferredSign(sign);
    }
    return sign;
  }

  @Override
  public final void buildModel(ModelBuilder model) {
    for (Member member : members) {
      member.solver().buildModel(model);
    }
  }

  private final class Delivery implements Purification.Observer {
    @Override
    public void routed(int member, Term atom, int variable) {
      members[member].register(atom, Literals.positive(variable));
      int literal = dispatchedLiteral(variable);
      if (literal != Literals.NONE) {
        members[member].assume(literal);
        late.add(member);
        late.add(literal);
        late.add(levelStarts.size());
      }
    }

    @Override
    public void shared(int member, Term term) {
      interfaceVariables.add(term);
      members[member].share(term);
    }
  }
}
