package dev.entente.combination.common;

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
import dev.entente.api.theory.ObjectiveMinimisation;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.common.probing.Prover;
import dev.entente.combination.common.purification.Purification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The base class of every combination's solver. It runs several theories side by side and does the
 * bookkeeping, so that a subclass only has to make the theories agree on their shared terms.
 *
 * <p>The bookkeeping starts with purification: each new atom goes to the {@link Member members}
 * that must decide it, and a term that two members see becomes an <em>interface variable</em>. This
 * class also hands the assumed literals to the members, keeps their decision levels in step, routes
 * explanations and lemmas, and joins the members' models.
 *
 * <p>A subclass implements {@link #search}. In a full check, that method must establish that every
 * member is consistent, and that their models can agree on which interface variables are equal. The
 * simplest way is to ask for each {@link #interfaceEquality interface equality}, so that the engine
 * gives it a value. To try such values without the engine, extend {@link CaseSplittingSolver}.
 */
public abstract class CombinedSolver implements TheorySolver {
  private final TheoryContext context;
  private final Member[] members;
  private final Purification purification;
  private final TermIndex interfaceVariables = new TermIndex();
  private final List<Term> interfaceVariablesView = interfaceVariables.asList();
  private final LiteralDispatch literals;

  /** For each variable, the member that last propagated it. */
  private final IntList propagators = new IntList();

  /** Whether, in the current check, a member has propagated or given a lemma with new variables. */
  private boolean engineHasWork;

  private final IntList conflictSet = new IntList();

  /** Whether the current check has passed {@link #confirmAgreement}. */
  private boolean confirmed;

  /** Starts a solver of each theory. */
  protected CombinedSolver(List<Theory> theories, TheoryContext context) {
    this(theories, context, false);
  }

  /**
   * Starts a solver of each theory.
   *
   * @param sharesLittle whether an equality between two variables goes to a theory that sees one of
   *     them, rather than to the theory of their sort. That makes fewer interface variables.
   */
  protected CombinedSolver(List<Theory> theories, TheoryContext context, boolean sharesLittle) {
    this.context = context;
    members = new Member[theories.size()];
    purification = new Purification(theories, sharesLittle, new Delivery());
    literals = new LiteralDispatch(members, purification);
    for (int i = 0; i < members.length; i++) {
      members[i] = new Member(this, i, theories.get(i), context);
    }
  }

  /**
   * Does the work of {@link TheorySolver#check}, when the members have been told all that is new.
   * After asking for a new interface equality, answer {@link Verdict#LEMMAS}.
   */
  protected abstract Verdict search(Effort effort);

  /** The members, in the order of the theories. */
  public final List<Member> members() {
    return List.of(members);
  }

  /**
   * The interface variables, in the order in which they were found. This is a view, in which {@code
   * indexOf} takes constant time. It grows as atoms arrive.
   */
  public final List<Term> interfaceVariables() {
    return interfaceVariablesView;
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

  /**
   * The literal of the equality between two interface variables of one sort. Its value reaches
   * every member that shares them.
   */
  public final int interfaceEquality(Term one, Term other) {
    int literal = equalityLiteral(Terms.eq(one, other));
    request(Integer.numberOfTrailingZeros(purification.participants(one.sort())), literal);
    return literal;
  }

  int equalityLiteral(Term equality) {
    return context.literal(equality);
  }

  /**
   * Whether a literal that the members have been told is an interface equality, or its negation.
   */
  public final boolean isInterfaceEquality(int literal) {
    Term atom = purification.atom(Literals.variable(literal));
    return atom.is(Core.EQ)
        && purification.isShared(atom.argument(0))
        && purification.isShared(atom.argument(1));
  }

  /** The atom of a registered literal, negated if the literal is. */
  public final Term formula(int literal) {
    Term atom = purification.atom(Literals.variable(literal));
    return Literals.isPositive(literal) ? atom : Terms.not(atom);
  }

  /** The literals assumed so far, in order. Do not change the list. */
  public final IntList assumed() {
    return literals.assumed;
  }

  /** The conflict set that a member gave last. Do not change the list. */
  public final IntList conflictSet() {
    return conflictSet;
  }

  /**
   * Whether a member has propagated or given a formula as a lemma, or an atom waits to be handed to
   * a member. The search should then answer {@link Verdict#LEMMAS}, so that the engine and the
   * other members catch up first.
   */
  protected final boolean hasNews() {
    return engineHasWork || purification.hasWork();
  }

  /** Checks the members in turn, until one is not consistent or there {@link #hasNews is news}. */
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

  /** One step of {@link #checkEach}. Override it to count the checks. */
  protected Verdict checkMember(Member member, Effort effort) {
    return member.check(effort);
  }

  /**
   * Whether a member's propagation is to take effect. By default only a member that may not {@link
   * Member#deduces deduce} is refused, and only what is or may become an interface equality.
   */
  protected boolean mayPropagate(Member member, int literal) {
    return member.deduces()
        || (purification.has(Literals.variable(literal)) && !isInterfaceEquality(literal));
  }

  /**
   * Is told that a member has {@link TheoryContext#literal asked for} a literal. A combination that
   * steers the engine must see to it that the literal gets a value.
   */
  protected void splitRequested(int literal) {}

  /**
   * The last step of a full check in which the members have agreed: those that want to read the
   * others' {@link TheoryContext#proposedValue values} are checked against them. This is done after
   * {@link #search} anyway; call it earlier to learn whether an agreement is final.
   */
  protected final Verdict confirmAgreement() {
    if (confirmed) {
      return Verdict.CONSISTENT;
    }
    for (Member member : members) {
      Optional<Prover> prover = member.capability(Prover.class);
      Verdict verdict = prover.isPresent() ? prover.get().prepareModel() : Verdict.CONSISTENT;
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
    }
    for (Member member : members) {
      Verdict verdict =
          member.readsValues() ? member.checkAgainst(modelWithout(member)) : Verdict.CONSISTENT;
      if (verdict != Verdict.CONSISTENT) {
        return verdict;
      }
    }
    confirmed = !hasNews();
    return confirmed ? Verdict.CONSISTENT : Verdict.LEMMAS;
  }

  private ModelBuilder modelWithout(Member reader) {
    ModelBuilder model = new ModelBuilder();
    for (Member member : members) {
      if (!member.equals(reader)) {
        member.solver().buildModel(model);
      }
    }
    return model;
  }

  /** Gives each member the atoms and literals that it has not had yet. */
  final void dispatch() {
    engineHasWork = false;
    confirmed = false;
    purification.run();
    literals.dispatch();
  }

  final LiteralSink startConflict() {
    conflictSet.clear();
    return conflictSet;
  }

  final void reportConflict() {
    LiteralSink sink = context.conflict();
    for (int i = 0; i < conflictSet.size(); i++) {
      sink.add(conflictSet.get(i));
    }
  }

  final void request(int member, int literal) {
    purification.request(member, Literals.variable(literal));
  }

  final void noteLemma() {
    engineHasWork = true;
  }

  /** A member may propagate an atom that it has asked for before the engine registers it here. */
  final void notePropagation(int literal, int member) {
    propagators.growTo(Literals.variable(literal) + 1, 0);
    propagators.set(Literals.variable(literal), member);
    engineHasWork = true;
  }

  @Override
  public void register(Term atom, int literal) {
    literals.reserve(Literals.variable(literal));
    purification.add(atom, Literals.variable(literal));
  }

  @Override
  public void share(Term term) {
    purification.shareOutside(term);
  }

  @Override
  public void assume(int literal) {
    literals.assume(literal);
  }

  /** Tells the members what is new, and runs the {@link #search}. */
  @Override
  public Verdict check(Effort effort) {
    dispatch();
    if (engineHasWork && effort == Effort.FULL) {
      return Verdict.LEMMAS; // A full check must find a lemma from register or assume satisfied.
    }
    Verdict verdict = search(effort);
    return verdict == Verdict.CONSISTENT && effort == Effort.FULL ? confirmAgreement() : verdict;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    members[propagators.get(Literals.variable(literal))].solver().explain(literal, reasons);
  }

  @Override
  public void pushLevel() {
    literals.pushLevel();
  }

  @Override
  public void backtrackTo(int level) {
    literals.backtrackTo(level);
  }

  /**
   * Asks each member that decides the atom in turn. The last member has the final say, as the most
   * expensive theory loses most from a bad sign.
   */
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

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return type == ObjectiveMinimisation.class
        ? Optional.of(type.cast(new MemberMinimisation(members())))
        : TheorySolver.super.capability(type);
  }

  /** Carries out what purification decides. */
  private final class Delivery implements Purification.Observer {
    @Override
    public void routed(int member, Term atom, int variable) {
      members[member].changedSolver().register(atom, Literals.positive(variable));
      literals.catchUp(member, variable);
    }

    @Override
    public void shared(int member, Term term) {
      interfaceVariables.add(term);
      members[member].share(term);
    }
  }
}
