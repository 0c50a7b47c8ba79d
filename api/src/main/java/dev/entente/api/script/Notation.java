package dev.entente.api.script;

import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of a function's name that stands for no single symbol. It may abbreviate a larger
 * term, or choose among symbols by the sorts of its arguments.
 */
@FunctionalInterface
public interface Notation {
  /**
   * The term that one use of the name stands for.
   *
   * @param indices those of {@code (_ name index...)}; empty for a plain name
   * @param arguments empty if the name is used as a constant
   * @param result the sort of {@code (as name sort)}; null if the script gives none
   * @throws dev.entente.api.term.SortException if these do not fit. The next meaning of the name is
   *     then tried, if it has one.
   */
  Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result);
}
