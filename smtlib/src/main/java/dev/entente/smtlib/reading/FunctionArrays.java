package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets a defined function of one parameter stand for the array of its values. The standard does not
 * allow that, but Z3 does, and bounded model checkers describe {@code memset} and {@code memcpy}
 * so.
 *
 * <p>Such an array may be chosen by {@code ite} and written by {@code store}. A {@code select} is
 * taken through both, and becomes a use of the function. So no theory meets the array, and an
 * assertion that does more with the array is refused.
 */
final class FunctionArrays {
  private final Finder finder = new Finder();

  /** Whether a function's argument at a position may be such an array. */
  static boolean mayBeArgument(@Nullable FunctionBinding head, int position) {
    return head instanceof FunctionBinding.Interpreted known
        && (position == 0 ? known.symbol() instanceof ArrayAccess : known.symbol() == Core.ITE);
  }

  /** The array of a function's values. */
  static Term of(Macro function, String name, Sort sort) {
    return Terms.apply(new Values(function, name, sort));
  }

  /** Whether a term is a {@code select} from an array that is made of a function's values. */
  boolean isReadBy(Term term) {
    return term.is(ArrayAccess.SELECT) && finder.valueOf(term.argument(0));
  }

  /** Such a {@code select}, with uses of the functions in the place of their arrays. */
  Term resolved(Term select) {
    return new Elements(select.argument(1)).valueOf(select.argument(0));
  }

  /** Goes from an array to those that it is made of by {@code ite} and {@code store}. */
  private abstract static class ArrayWalk<V> extends TermWalk<V> {
    @Override
    protected int childCount(Term array) {
      return array.is(Core.ITE) ? 2 : array.is(ArrayAccess.STORE) ? 1 : 0;
    }

    @Override
    protected Term child(Term array, int position) {
      return array.argument(array.is(Core.ITE) ? position + 1 : 0);
    }
  }

  /** Tells of each array whether it is made of a function's values. */
  private static final class Finder extends ArrayWalk<Boolean> {
    @Override
    protected Boolean leave(Term array) {
      boolean found = array.symbol() instanceof Values;
      for (int i = 0; i < childCount(array); i++) {
        found |= known(child(array, i));
      }
      return found;
    }
  }

  /** Gives each array its element at one index. */
  private final class Elements extends ArrayWalk<Term> {
    private final Term index;

    Elements(Term index) {
      this.index = index;
    }

    @Override
    protected @Nullable Term enter(Term array) {
      if (array.symbol() instanceof Values values) {
        return values.function.apply(new Term[] {index});
      }
      return finder.valueOf(array) ? null : Terms.select(array, index);
    }

    @Override
    protected Term leave(Term array) {
      return array.is(Core.ITE)
          ? Terms.ite(array.argument(0), known(array.argument(1)), known(array.argument(2)))
          : Terms.ite(
              Terms.eq(array.argument(1), index), array.argument(2), known(array.argument(0)));
    }
  }

  private static final class Values implements Symbol {
    private final Macro function;
    private final String name;
    private final Sort sort;

    Values(Macro function, String name, Sort sort) {
      this.function = function;
      this.name = name;
      this.sort = sort;
    }

    @Override
    public String spelling() {
      return name;
    }

    @Override
    public Signature signature() {
      return Signatures.ARRAYS;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(List.of(), sort);
    }

    @Override
    public Term rewrite(Term application, Rewriter rewriter) {
      throw refusal();
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      throw refusal();
    }

    private UnsupportedFeatureException refusal() {
      return new UnsupportedFeatureException(
          "the function " + name + " can stand for an array only where select reads it");
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Values other && function == other.function;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}
