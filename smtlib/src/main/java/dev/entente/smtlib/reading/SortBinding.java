package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import java.util.List;
import java.util.Optional;

/** What a name in a sort is bound to: a sort constructor, or an alias from {@code define-sort}. */
interface SortBinding {
  /**
   * Applies the constructor or alias to these parameters.
   *
   * @throws SortException if their number is wrong
   */
  Sort apply(Sort[] parameters);

  /** A declared constructor. */
  record Constructor(SortSymbol symbol) implements SortBinding {
    @Override
    public Sort apply(Sort[] parameters) {
      return Sort.of(symbol, parameters);
    }
  }

  /** A signature's constructor, to which extensions may give a meaning at other arities. */
  record Predefined(SortSymbol symbol, List<ScriptInterpreter> interpreters)
      implements SortBinding {
    @Override
    public Sort apply(Sort[] parameters) {
      if (parameters.length != symbol.arity()) {
        for (ScriptInterpreter interpreter : interpreters) {
          Optional<Sort> sort = interpreter.sortWithOtherArity(symbol, List.of(parameters));
          if (sort.isPresent()) {
            return sort.get();
          }
        }
        if (parameters.length > symbol.arity() && symbol.signature().equals(Signatures.ARRAYS)) {
          throw new UnsupportedFeatureException(MissingFeatures.SEVERAL_INDICES);
        }
      }
      return Sort.of(symbol, parameters);
    }
  }

  /** What {@code define-sort} makes: a sort in which placeholders stand for the parameters. */
  record Alias(Name name, List<Sort> placeholders, Sort body) implements SortBinding {
    /** A sort that no script can name, since no symbol holds a bar. */
    static Sort placeholder(int index) {
      return Sort.declare("|" + index);
    }

    @Override
    public Sort apply(Sort[] parameters) {
      if (parameters.length != placeholders.size()) {
        throw new SortException(
            "the sort "
                + name
                + " has arity "
                + placeholders.size()
                + ", not "
                + parameters.length);
      }
      return parameters.length == 0 ? body : instantiate(body, parameters);
    }

    private Sort instantiate(Sort sort, Sort[] parameters) {
      int index = placeholders.indexOf(sort);
      if (index >= 0) {
        return parameters[index];
      }
      Sort[] inner = new Sort[sort.parameters().size()];
      for (int i = 0; i < inner.length; i++) {
        inner[i] = instantiate(sort.parameters().get(i), parameters);
      }
      return Sort.of(sort.symbol(), inner);
    }
  }
}
