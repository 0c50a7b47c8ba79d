package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.jspecify.annotations.Nullable;

/** What a name stands for in a term. */
interface Meaning {
  /**
   * The term that the name makes of these arguments.
   *
   * @throws SortException if they are of the wrong number or sorts
   */
  Term apply(Term[] arguments);

  /** The term as one of the wanted sort, if it is that or is an Int where a Real is wanted. */
  static Term convert(Term term, Sort wanted, String role) {
    if (term.sort().equals(wanted)) {
      return term;
    }
    if (term.sort().isInt() && wanted.isReal()) {
      return Terms.toReal(term);
    }
    throw new SortException(role + " has sort " + term.sort() + ", but " + wanted + " is needed");
  }

  /** A symbol that the script declared. */
  final class Declared implements Meaning {
    private final FunctionSymbol symbol;
    private @Nullable Term constant;

    Declared(FunctionSymbol symbol) {
      this.symbol = symbol;
    }

    FunctionSymbol symbol() {
      return symbol;
    }

    @Override
    public Term apply(Term[] arguments) {
      if (arguments.length > 0) {
        return Terms.apply(symbol, arguments);
      }
      if (constant == null) {
        constant = Terms.apply(symbol);
      }
      return constant;
    }
  }

  /** A symbol of a signature, and any that a later signature spells the same way. */
  record Interpreted(Symbol symbol, @Nullable Meaning overload) implements Meaning {
    @Override
    public Term apply(Term[] arguments) {
      try {
        return Terms.apply(symbol, arguments);
      } catch (SortException misfit) {
        if (overload == null) {
          throw misfit;
        }
        return overload.apply(arguments);
      }
    }
  }

  /** A name for one term: a definition without parameters, or a {@code :named} label. */
  record Abbreviation(Name name, Term term, boolean isLabel) implements Meaning {
    @Override
    public Term apply(Term[] arguments) {
      if (arguments.length > 0) {
        throw new SortException(name + " takes no argument");
      }
      return term;
    }
  }

  /** {@code (as name sort)}, for a name that is known without the sort. */
  record Ascribed(Name name, Meaning meaning, Sort sort) implements Meaning {
    @Override
    public Term apply(Term[] arguments) {
      return convert(meaning.apply(arguments), sort, name.toString());
    }
  }

  /** A function or sort that needs a feature that we lack. A declaration may replace it. */
  record Lacking(String reason) implements Meaning, SortMeaning {
    @Override
    public Term apply(Term[] arguments) {
      throw new UnsupportedFeatureException(reason);
    }

    @Override
    public Sort apply(Sort[] parameters) {
      throw new UnsupportedFeatureException(reason);
    }
  }
}
