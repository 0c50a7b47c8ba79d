package dev.entente.solver.pipeline;

import dev.entente.api.internal.Abbreviations;
import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The base of the two walks that find out which theories a formula needs: {@link Admission} and
 * {@link TheorySelection}. It visits each subterm once, and tells the subclass which signature must
 * have a theory, and which atoms and shared terms that theory must be able to decide. {@link
 * Ownership} says which signature a term belongs to.
 */
abstract class TheoryRequirements extends TermWalk<Term> {
  private final StopPoller poller;
  private final Map<Sort, List<Signature>> ownersOfFiniteSorts = new HashMap<>();

  TheoryRequirements(StopPoller poller) {
    this.poller = poller;
  }

  /**
   * Some theory must interpret a signature, because of a term.
   *
   * @param mustCover whether the term is an atom or a shared term, which the theory must also
   *     {@link Theory#covers cover}
   */
  abstract void require(Signature signature, Term term, boolean mustCover);

  /** Meets a constant, or a defined term such as an {@code ite}. */
  abstract void meetVariable(Term variable);

  @Override
  protected final Term leave(Term term) {
    poller.step();
    Abbreviations.requireNoneAtTop(term);
    Signature signature = term.symbol().signature();
    if (term.isVariable()) {
      meetVariable(term);
    } else if (term.is(Core.EQ)) {
      requireForEquality(term, Ownership.isMixed(term));
    } else if (!signature.equals(Signatures.CORE)) {
      requireForApplication(signature, term);
    }
    requireOwnersOfFiniteSorts(term.sort(), term);
    return term;
  }

  /** Whether a term is a defined one. An {@code ite} between formulas is a connective instead. */
  static boolean needsDefinition(Term term) {
    return term.symbol().isDefined() && !(term.is(Core.ITE) && term.sort().isBool());
  }

  private void requireOwnersOfFiniteSorts(Sort sort, Term term) {
    if (sort.isBool() || sort.isNumeric()) {
      return;
    }
    List<Signature> owners = ownersOfFiniteSorts.get(sort);
    if (owners == null) {
      owners = findOwnersOfFiniteSorts(sort);
      ownersOfFiniteSorts.put(sort, owners);
    }
    for (int i = 0; i < owners.size(); i++) {
      require(owners.get(i), term, false);
    }
  }

  /**
   * A sort's components count too: a theory may make up terms of those, such as array indices. A
   * sort with a declaration always counts, since it may be finite in just some models, as a record
   * of uninterpreted sorts is.
   */
  private static List<Signature> findOwnersOfFiniteSorts(Sort sort) {
    List<Signature> owners = new ArrayList<>();
    for (Sort part : sort.withComponents()) {
      if (!part.isBool()
          && !owners.contains(part.signature())
          && (part.symbol().declaration().isPresent()
              || Domains.UNBOUNDED.size(part) != Domains.INFINITE)) {
        owners.add(part.signature());
      }
    }
    return owners;
  }

  private void requireForApplication(Signature signature, Term term) {
    require(signature, term, term.sort().isBool());
    for (int i = 0; i < term.arity(); i++) {
      Term argument = term.argument(i);
      if (!argument.sort().isBool() && Ownership.isForeign(argument, signature)) {
        require(argument.symbol().signature(), argument, true);
      }
    }
  }

  /** An equality is an atom of the theory of its sort, unless its sides are shared terms. */
  final void requireForEquality(Term equality, boolean sharesSides) {
    if (Atoms.equatesFormulas(equality)) {
      return;
    }
    if (!sharesSides) {
      require(Ownership.signatureOf(equality), equality, true);
      return;
    }
    for (int i = 0; i < 2; i++) {
      Term side = equality.argument(i);
      if (!side.isVariable()) {
        require(side.symbol().signature(), side, true);
      }
    }
  }
}
