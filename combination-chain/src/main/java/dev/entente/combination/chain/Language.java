package dev.entente.combination.chain;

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
 * The atoms that a link before the last is given: the paper's L_i.
 *
 * <p>It leaves out those in which the link would interpret an internal function. That may be a
 * witness of the last link, which is free to take it for a variable: a consequence of its
 * congruence would then be filtered, and yet be false in the model.
 */
final class Language extends TermWalk<Boolean> {
  private final Theory link;
  private final List<Signature> signatures;

  Language(Theory link) {
    this.link = link;
    this.signatures = link.signatures();
  }

  /** Whether an atom of the last link is in the language. */
  boolean has(Term atom) {
    return (atom.is(Core.EQ) || isInterpreted(atom))
        && link.covers(atom)
        && (!signatures.contains(Signatures.UNINTERPRETED) || valueOf(atom));
  }

  private boolean isInterpreted(Term term) {
    return signatures.contains(term.symbol().signature());
  }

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
