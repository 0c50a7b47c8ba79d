package dev.entente.smtlib.reading;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The functions and sorts that a script has declared or defined. Each change goes on a trail, so
 * that {@code pop} or an error can undo it.
 */
final class Declarations {
  /** A name, and what it meant before. */
  private record Change(
      Name name,
      @Nullable FunctionBinding function,
      @Nullable SortBinding sort,
      boolean declares) {}

  private final List<Change> trail = new ArrayList<>();
  private final IntList scopeStarts = new IntList();
  private final KnownNames known;
  private TheorySymbols theorySymbols;
  private boolean global;

  /** Whether the script has ever declared a sort parameter. Until then nobody looks for one. */
  private boolean hasSortParameters;

  Declarations(TheorySymbols theorySymbols, KnownNames known) {
    this.theorySymbols = theorySymbols;
    this.known = known;
  }

  KnownNames known() {
    return known;
  }

  TheorySymbols theorySymbols() {
    return theorySymbols;
  }

  void setTheorySymbols(TheorySymbols theorySymbols) {
    this.theorySymbols = theorySymbols;
  }

  boolean hasSortParameters() {
    return hasSortParameters;
  }

  void bindSortParameter(Name name) {
    hasSortParameters = true;
    bindSort(name, new SortBinding.Constructor(SortParameters.named(name.text)));
  }

  /** Refuses a term that would stand for all its instances, as a quantifier over sorts does. */
  void requireNoSortParameter(Term term, long place) {
    if (hasSortParameters && SortParameters.occurIn(term)) {
      throw ReadFailure.unsupported(place, MissingFeatures.POLYMORPHIC_TERMS);
    }
  }

  boolean isGlobal() {
    return global;
  }

  /** Chooses whether declarations outlive their scope. */
  void setGlobal(boolean global) {
    this.global = global;
  }

  /** What a name means outside any {@code let}. The script's own names hide the signatures'. */
  @Nullable FunctionBinding function(Name name) {
    FunctionBinding binding = name.function != null ? name.function : known.function(name);
    return binding != null ? binding : theorySymbols.function(name);
  }

  @Nullable SortBinding sort(Name name) {
    SortBinding binding = name.sort != null ? name.sort : known.sort(name);
    return binding != null ? binding : theorySymbols.sort(name);
  }

  boolean isFreeFunction(Name name) {
    return name.function == null
        ? !theorySymbols.isCore(name)
        : name.function instanceof FunctionBinding.Unsupported;
  }

  boolean isFreeSort(Name name) {
    return name.sort == null
        ? !name.text.equals("Bool")
        : name.sort instanceof FunctionBinding.Unsupported;
  }

  void requireFreeFunction(Name name, long place) {
    if (!isFreeFunction(name)) {
      throw ReadFailure.malformed(place, name + " is already declared");
    }
  }

  void requireFreeSort(Name name, long place) {
    if (!isFreeSort(name)) {
      throw ReadFailure.malformed(place, "the sort " + name + " is already declared");
    }
  }

  void bindFunction(Name name, FunctionBinding binding) {
    trail.add(
        new Change(
            name, name.function, name.sort, !(binding instanceof FunctionBinding.Unsupported)));
    name.function = binding;
  }

  void bindSort(Name name, SortBinding binding) {
    trail.add(new Change(name, name.function, name.sort, false));
    name.sort = binding;
  }

  /** Marks a function whose declaration needed a missing feature, so that its uses say so too. */
  void refuseFunction(Name name, String reason) {
    if (isFreeFunction(name)) {
      bindFunction(name, refusal(name, reason));
    }
  }

  /** The same for a sort. */
  void refuseSort(Name name, String reason) {
    if (isFreeSort(name)) {
      bindSort(name, refusal(name, reason));
    }
  }

  private static FunctionBinding.Unsupported refusal(Name name, String reason) {
    String marker = " could not be declared: ";
    int inherited = reason.lastIndexOf(marker);
    return new FunctionBinding.Unsupported(
        name + (inherited < 0 ? marker + reason : reason.substring(inherited)));
  }

  /** The bindings of the script's functions, in the order of their declaration. */
  List<FunctionBinding> functions() {
    List<FunctionBinding> functions = new ArrayList<>();
    for (Change change : trail) {
      if (change.declares) {
        functions.add(Objects.requireNonNull(change.name.function));
      }
    }
    return functions;
  }

  /** The names that the script has bound. */
  List<Name> names() {
    return trail.stream().map(Change::name).distinct().toList();
  }

  /** A copy of the current declarations, for use with another lexer and its table of names. */
  Declarations copyFor(NameTable names) {
    Declarations copy = new Declarations(theorySymbols, known);
    for (Change change : trail) {
      Name name = names.intern(change.name.text);
      name.function = change.name.function;
      name.sort = change.name.sort;
    }
    return copy;
  }

  int mark() {
    return trail.size();
  }

  void undoTo(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      change.name.function = change.function;
      change.name.sort = change.sort;
    }
  }

  int scopes() {
    return scopeStarts.size();
  }

  void push(int count) {
    scopeStarts.growTo(scopes() + count, mark());
  }

  void pop(int count) {
    int remaining = scopes() - count;
    if (count > 0 && !global) {
      undoTo(scopeStarts.get(remaining));
    }
    scopeStarts.truncate(remaining);
  }

  /** Forgets the names of the innermost scope, or all names, but closes no scope. */
  void forget(boolean all) {
    undoTo(all || scopeStarts.isEmpty() ? 0 : scopeStarts.last());
  }

  /** Closes every scope, and empties the outermost one. */
  void popAll() {
    scopeStarts.clear();
    if (!global) {
      undoTo(0);
    }
  }
}
