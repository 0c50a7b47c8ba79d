package dev.entente.smtlib.reading;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.script.MatchAlternative;
import dev.entente.api.script.Notation;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The predefined sorts and symbols of a logic, such as {@code Int}, {@code +} and {@code select}.
 * They come from the theories' signatures.
 */
final class TheorySymbols {
  private final Set<Signature> signatures =
      new LinkedHashSet<>(List.of(Signatures.CORE, Signatures.ARITHMETIC, Signatures.ARRAYS));
  private final List<Signature> enabled = new ArrayList<>();
  private final Map<String, FunctionBinding> functions = new HashMap<>();
  private final Map<String, SortBinding> sorts = new HashMap<>();
  private final Map<String, NotationBinding> notations = new HashMap<>();
  private final List<ScriptInterpreter> interpreters;
  private final String logic;
  private Sort numeralSort;

  /** The symbols of the logic {@code ALL}: the standard signatures, and then the given ones. */
  TheorySymbols(Collection<Signature> more) {
    this(more, List.of(), Logic.ALL);
  }

  private TheorySymbols(
      Collection<Signature> more, List<ScriptInterpreter> interpreters, String logic) {
    this.interpreters = List.copyOf(interpreters);
    this.logic = logic;
    for (int i = interpreters.size() - 1; i >= 0; i--) {
      for (Map.Entry<String, Notation> entry : interpreters.get(i).notations().entrySet()) {
        notations.put(
            entry.getKey(), NotationBinding.of(entry.getValue(), notations.get(entry.getKey())));
      }
    }
    signatures.addAll(more);
    numeralSort = Logic.hasRealNumerals(logic) ? Sort.REAL : Sort.INT;
    for (Signature signature : signatures) {
      if (signature.isEnabledBy(logic)) {
        enabled.add(signature);
      } else {
        exclude(signature);
      }
    }
    // Backwards, so that of two symbols with one spelling the earlier is tried first.
    Map<String, FunctionBinding> interpreted = new HashMap<>(notations);
    for (int i = enabled.size() - 1; i >= 0; i--) {
      for (SortSymbol sort : enabled.get(i).sorts()) {
        sorts.put(sort.name(), new SortBinding.Predefined(sort, this.interpreters));
      }
      for (Symbol symbol : enabled.get(i).symbols()) {
        String spelling = symbol.spelling();
        interpreted.put(
            spelling, new FunctionBinding.Interpreted(symbol, interpreted.get(spelling)));
      }
    }
    for (Map.Entry<String, FunctionBinding> entry : interpreted.entrySet()) {
      // A notation does not bring back a symbol that the logic excludes.
      if (entry.getValue() instanceof FunctionBinding.Interpreted
          || !functions.containsKey(entry.getKey())) {
        functions.put(entry.getKey(), entry.getValue());
      }
    }
  }

  /** The symbols of the same signatures in another logic. */
  TheorySymbols inLogic(String logic) {
    return new TheorySymbols(signatures, interpreters, logic);
  }

  /** The symbols of the logic {@code ALL}, with these interpreters' notations and no others. */
  TheorySymbols withNotationsOf(List<ScriptInterpreter> interpreters) {
    return new TheorySymbols(signatures, interpreters, Logic.ALL);
  }

  @Nullable NotationBinding notation(Name name) {
    NotationBinding listed = notations.get(name.text);
    for (int i = 0; listed == null && i < interpreters.size(); i++) {
      Optional<Notation> notation = interpreters.get(i).notationFor(name.text);
      if (notation.isPresent()) {
        return NotationBinding.of(notation.get(), null);
      }
    }
    return listed;
  }

  /** The forms that {@code match} can tell apart in a term; empty if no extension knows any. */
  List<MatchAlternative> alternatives(Term subject) {
    for (ScriptInterpreter interpreter : interpreters) {
      List<MatchAlternative> forms = interpreter.alternatives(subject);
      if (!forms.isEmpty()) {
        return forms;
      }
    }
    return List.of();
  }

  private String exclusionOf(Signature signature) {
    return "the logic " + logic + " does not include " + signature.name();
  }

  private void exclude(Signature signature) {
    FunctionBinding.Unsupported excluded = new FunctionBinding.Unsupported(exclusionOf(signature));
    for (SortSymbol sort : signature.sorts()) {
      sorts.put(sort.name(), excluded);
    }
    for (Symbol symbol : signature.symbols()) {
      functions.put(symbol.spelling(), excluded);
    }
  }

  @Nullable FunctionBinding function(Name name) {
    return functions.get(name.text);
  }

  @Nullable SortBinding sort(Name name) {
    return sorts.get(name.text);
  }

  /** Whether a name is one of Core's, which no script may declare. */
  boolean isCore(Name name) {
    return function(name) instanceof FunctionBinding.Interpreted binding
        && binding.symbol() instanceof Core;
  }

  Optional<Symbol> indexedSymbol(Name name, List<String> indices) {
    for (Signature signature : enabled) {
      Optional<Symbol> symbol = signature.indexedSymbol(name.text, indices);
      if (symbol.isPresent()) {
        return symbol;
      }
    }
    for (Signature signature : signatures) {
      if (!enabled.contains(signature) && !notations.containsKey(name.text)) {
        refuseIfPresent(signature.indexedSymbol(name.text, indices), signature);
      }
    }
    return Optional.empty();
  }

  Optional<Sort> indexedSort(Name name, List<String> indices) {
    for (Signature signature : signatures) {
      Optional<Sort> sort = signature.indexedSort(name.text, indices);
      if (sort.isPresent() && enabled.contains(signature)) {
        return sort;
      }
      refuseIfPresent(sort, signature);
    }
    return Optional.empty();
  }

  Optional<Term> literal(String text) {
    for (Signature signature : signatures) {
      Optional<Term> value = signature.literal(text);
      if (value.isPresent() && enabled.contains(signature)) {
        return value;
      }
      refuseIfPresent(value, signature);
    }
    return Optional.empty();
  }

  /** Whether some installed signature, enabled or not, gives a value to {@code #b0}. */
  boolean knowsBinaryLiterals() {
    return signatures.stream().anyMatch(signature -> signature.literal("#b0").isPresent());
  }

  private void refuseIfPresent(Optional<?> found, Signature excluded) {
    if (found.isPresent()) {
      throw new UnsupportedFeatureException(exclusionOf(excluded));
    }
  }

  Optional<Symbol> qualifiedSymbol(Name name, Sort sort) {
    for (Signature signature : enabled) {
      Optional<Symbol> symbol = signature.qualifiedSymbol(name.text, sort);
      if (symbol.isPresent()) {
        return symbol;
      }
    }
    return Optional.empty();
  }

  /** The sort of a numeral such as {@code 1}. */
  Sort numeralSort() {
    return numeralSort;
  }

  /**
   * Notes that the script uses the sort Int, so that numerals are integers whatever the logic says.
   */
  void admitIntegers() {
    numeralSort = Sort.INT;
  }
}
