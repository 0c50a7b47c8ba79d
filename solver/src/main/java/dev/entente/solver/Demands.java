package dev.entente.solver;

import dev.entente.api.internal.Abbreviations;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.List;

/** Walks formulas, and tells what each new subterm demands of the theories. */
abstract class Demands extends TermWalk<Term> {
  private final Pulse pulse;

  Demands(Pulse pulse) {
    this.pulse = pulse;
  }

  /** Some theory must interpret the signature, because of this term. */
  abstract void needs(Signature signature, Term term);

  /** That theory must also {@link Theory#covers cover} this atom or shared term. */
  abstract void mustCover(Signature signature, Term term);

  /** The term {@link #needsDefinition needs a definition}. */
  abstract void defines(Term term);

  @Override
  protected final Term leave(Term term) {
    pulse.beat();
    Abbreviations.requireNoneAtTop(term);
    Sort sort = term.sort();
    Signature signature = term.symbol().signature();
    if (term.isVariable()) {
      if (needsDefinition(term)) {
        defines(term);
      }
    } else if (term.is(Core.EQ)) {
      equality(term);
    } else if (!signature.equals(Signatures.CORE)) {
      application(signature, term);
    }
    needsOwnersOfFiniteParts(sort, term);
    return term;
  }

  /** A choice between formulas needs none, as it is a connective. */
  static boolean needsDefinition(Term term) {
    return term.symbol().isDefined() && !(term.is(Core.ITE) && term.sort().isBool());
  }

  /** A sort's parameters count too: a theory may make up terms of those, such as array indices. */
  private void needsOwnersOfFiniteParts(Sort sort, Term term) {
    if (sort.isBool() || sort.isNumeric()) {
      return;
    }
    if (Domains.UNBOUNDED.size(sort) != Domains.INFINITE) {
      needs(sort.signature(), term);
    }
    for (Sort parameter : sort.parameters()) {
      needsOwnersOfFiniteParts(parameter, term);
    }
  }

  private void application(Signature signature, Term term) {
    if (term.sort().isBool()) {
      mustCover(signature, term);
    } else {
      needs(signature, term);
    }
    for (int i = 0; i < term.arity(); i++) {
      Term argument = term.argument(i);
      if (!argument.sort().isBool() && isForeign(argument, signature)) {
        mustCover(argument.symbol().signature(), argument);
      }
    }
  }

  /**
   * An equality is the sort's owner's, unless another theory has a side; then the sides are shared.
   */
  private void equality(Term atom) {
    Term left = atom.argument(0);
    Term right = atom.argument(1);
    Signature owner = left.sort().signature();
    if (left.sort().isBool()) {
      return;
    }
    if (!isForeign(left, owner) && !isForeign(right, owner)) {
      mustCover(owner, atom);
      return;
    }
    for (Term side : List.of(left, right)) {
      if (!side.isVariable()) {
        mustCover(side.symbol().signature(), side);
      }
    }
  }

  private static boolean isForeign(Term term, Signature signature) {
    return !term.isVariable() && !term.belongsTo(signature);
  }
}
