package dev.entente.combination.chain;

import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which atoms one theory of a chain, a <em>link</em>, is given; Cotton and Maler call them
 * its language L_i. Difference logic, for example, gets {@code x - y ≤ 3} but not {@code x + y ≤
 * 3}. The last link gets every atom except the predicates of theories outside the chain, which
 * reach the chain only because some link has asked for them.
 *
 * <p>An earlier link gets the atoms that it can decide, except those in which it would interpret an
 * internal function, which is one that the solver has made up. Such a function {@code w} may be a
 * witness of the last link, which is free to treat {@code w(a)} and {@code w(b)} as unrelated
 * variables. If an earlier link deduced {@code w(a) = w(b)} from {@code a = b}, that equality would
 * be withheld from the last link, and could be false in its model.
 */
final class Language extends TermWalk<Boolean> {
  private final Theory link;
  private final List<Signature> signatures;
  private final boolean isLast;

  Language(Theory link, boolean isLast) {
    this.link = link;
    this.signatures = link.signatures();
    this.isLast = isLast;
  }

  /** Whether an atom of the chain is in the language. */
  boolean has(Term atom) {
    if (Ownership.isForeignPredicate(link, atom)) {
      return false;
    }
    return isLast
        || (link.covers(atom) && (!signatures.contains(Signatures.UNINTERPRETED) || valueOf(atom)));
  }

  /** Whether an atom is a stronger or another theory's, which the link gets by asking for it. */
  boolean admitsOnRequest(Term atom) {
    return Ownership.isForeignPredicate(link, atom) || (!isLast && !link.covers(atom));
  }

  private boolean isInterpreted(Term term) {
    return signatures.contains(term.symbol().signature());
  }

  /** The value of a term is whether the link would interpret no internal function in it. */
  @Override
  protected @Nullable Boolean enter(Term term) {
    if (term.arity() == 0 || !(term.is(Core.EQ) || isInterpreted(term))) {
      return true;
    }
    if (term.symbol() instanceof FunctionSymbol function && function.isInternal()) {
      return false;
    }
    return null;
  }

  @Override
  protected Boolean leave(Term term) {
    for (Term argument : term.arguments()) {
      if (!known(argument)) {
        return false;
      }
    }
    return true;
  }
}
