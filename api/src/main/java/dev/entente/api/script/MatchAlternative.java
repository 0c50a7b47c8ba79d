package dev.entente.api.script;

import dev.entente.api.term.Term;
import java.util.List;

/**
 * One of the forms that the subject of a {@code match} can have.
 *
 * @param constructor the name by which a pattern chooses this form
 * @param test the formula that says that the subject has this form
 * @param fields the terms that the variables of such a pattern stand for
 */
public record MatchAlternative(String constructor, Term test, List<Term> fields) {
  /** Copies the fields. */
  public MatchAlternative {
    fields = List.copyOf(fields);
  }
}
