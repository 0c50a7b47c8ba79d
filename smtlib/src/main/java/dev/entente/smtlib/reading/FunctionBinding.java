package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * What a name in a term is bound to: a declared function, a theory's symbol, a definition, or a
 * feature that we lack.
 */
interface FunctionBinding {
  /**
   * Applies the function to these arguments.
   *
   * @throws SortException if they are of the wrong number or sorts
   */
  Term apply(Term[] arguments);

  /**
   * Returns a term of the wanted sort, converting an Int to a Real if need be. Any other mismatch
   * is an error.
   */
  static Term convert(Term term, Sort wanted, String role) {
    if (term.sort().equals(wanted)) {
      return term;
    }
    if (term.sort().isInt() && wanted.isReal()) {
      return Terms.toReal(term);
    }
    boolean lookAlike = term.sort().toString().equals(wanted.toString());
    String needed = lookAlike ? "another sort of the same name" : wanted.toString();
    throw new SortException(role + " has sort " + term.sort() + ", but " + needed + " is needed");
  }

  /** A symbol that the script declared. */
  final class Declared implements FunctionBinding {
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

  /**
   * A theory's symbol. If it does not fit the arguments, the overload is tried: a later signature's
   * symbol with the same spelling.
   */
  record Interpreted(Symbol symbol, @Nullable FunctionBinding overload) implements FunctionBinding {
    @Override
    public Term apply(Term[] arguments) {
      try {
        Term numeral = WrittenNumerals.read(symbol, arguments);
        return numeral != null ? numeral : Terms.apply(symbol, arguments);
      } catch (SortException mismatch) {
        if (overload == null) {
          throw mismatch;
        }
        return overload.apply(arguments);
      }
    }
  }

  /** A name for one term: a definition without parameters, or a {@code :named} label. */
  record Abbreviation(Name name, Term term, boolean isLabel) implements FunctionBinding {
    @Override
    public Term apply(Term[] arguments) {
      if (arguments.length > 0) {
        throw new SortException(name + " takes no argument");
      }
      return term;
    }
  }

  /** {@code (as name sort)}, for a name that is known without the sort. */
  record Ascribed(Name name, FunctionBinding binding, Sort sort) implements FunctionBinding {
    @Override
    public Term apply(Term[] arguments) {
      return convert(binding.apply(arguments), sort, name.toString());
    }
  }

  /** A function or sort that needs a feature that we lack. A declaration may replace it. */
  record Unsupported(String reason) implements FunctionBinding, SortBinding {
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
