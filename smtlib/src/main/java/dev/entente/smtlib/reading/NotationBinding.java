package dev.entente.smtlib.reading;

import dev.entente.api.script.Notation;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that script extensions give one or more meanings. The first meaning that fits is taken.
 *
 * @param indices those of {@code (_ name index...)}
 * @param result the sort of {@code (as name sort)}
 */
record NotationBinding(Meanings meanings, List<String> indices, @Nullable Sort result)
    implements FunctionBinding {
  /** A linked list, so that an overload shares the earlier meanings. */
  record Meanings(Notation first, @Nullable Meanings rest) {}

  /** The binding of a plain name, which tries the notation before any earlier ones. */
  static NotationBinding of(Notation notation, @Nullable NotationBinding earlier) {
    return new NotationBinding(
        new Meanings(notation, earlier == null ? null : earlier.meanings), List.of(), null);
  }

  NotationBinding withIndices(List<String> given) {
    return new NotationBinding(meanings, List.copyOf(given), result);
  }

  NotationBinding withResult(Sort given) {
    return new NotationBinding(meanings, indices, given);
  }

  @Override
  public Term apply(Term[] arguments) {
    List<Term> given = List.of(arguments);
    for (Meanings next = meanings; ; next = next.rest) {
      try {
        return next.first.apply(indices, given, result);
      } catch (SortException mismatch) {
        if (next.rest == null) {
          throw mismatch;
        }
      }
    }
  }
}
