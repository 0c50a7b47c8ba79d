package dev.entente.api.internal;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists the subterms of several terms. */
public final class Subterms extends TermWalk<Term> {
  private final List<Term> found = new ArrayList<>();

  private Subterms() {}

  /** The terms and all their subterms, each once, arguments before their applications. */
  public static List<Term> of(Collection<Term> terms) {
    Subterms walk = new Subterms();
    for (Term term : terms) {
      walk.valueOf(term);
    }
    return walk.found;
  }

  @Override
  protected Term leave(Term term) {
    found.add(term);
    return term;
  }
}
