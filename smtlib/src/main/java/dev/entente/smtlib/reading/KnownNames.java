package dev.entente.smtlib.reading;

import dev.entente.api.script.Notation;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.SortSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions and sorts that a text may use without declaring them, because a program has made
 * them known. They hide the theories' names, and the text's own declarations hide them.
 */
final class KnownNames {
  private final Map<String, FunctionBinding> functions = new HashMap<>();
  private final Map<String, SortBinding> sorts = new HashMap<>();

  @Nullable FunctionBinding function(Name name) {
    return functions.get(name.text);
  }

  @Nullable SortBinding sort(Name name) {
    return sorts.get(name.text);
  }

  void add(FunctionSymbol function) {
    functions.put(function.spelling(), new FunctionBinding.Declared(function));
  }

  void add(String name, SortSymbol sort) {
    sorts.put(name, new SortBinding.Constructor(sort));
  }

  /** Keeps what a script has declared under a name. Definitions and labels are not kept. */
  void keep(Name name) {
    if (name.sort instanceof SortBinding.Constructor) {
      sorts.put(name.text, name.sort);
    }
    if (name.function instanceof FunctionBinding.Declared) {
      functions.put(name.text, name.function);
    } else if (name.function instanceof NotationBinding notation) {
      functions.put(name.text, overloading(notation, functions.get(name.text)));
    }
  }

  /** Two datatypes may have constructors or selectors of one name. */
  private static NotationBinding overloading(NotationBinding added, @Nullable FunctionBinding old) {
    if (!(old instanceof NotationBinding earlier)) {
      return added;
    }
    List<Notation> present = meaningsOf(earlier);
    NotationBinding all = earlier;
    for (Notation meaning : meaningsOf(added)) {
      all = present.contains(meaning) ? all : NotationBinding.of(meaning, all);
    }
    return all;
  }

  private static List<Notation> meaningsOf(NotationBinding binding) {
    List<Notation> meanings = new ArrayList<>();
    for (NotationBinding.Meanings next = binding.meanings(); next != null; next = next.rest()) {
      meanings.add(0, next.first());
    }
    return meanings;
  }

  /**
   * The known function that a script declares once more, or else the declared one. The two differ
   * if the known function is a fresh constant.
   */
  FunctionSymbol redeclared(FunctionSymbol declared) {
    return functions.get(declared.spelling()) instanceof FunctionBinding.Declared known
            && known.symbol().rank().equals(declared.rank())
        ? known.symbol()
        : declared;
  }
}
