package dev.entente.smtlib.reading;

import dev.entente.api.kit.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names that a script has introduced, on a trail that {@code pop} and errors undo. */
final class Declarations {
  /** A name, and what it meant before. */
  private record Change(
      Name name, @Nullable Meaning function, @Nullable SortMeaning sort, boolean declares) {}

  private final List<Change> trail = new ArrayList<>();
  private final IntList scopeStarts = new IntList();
  private Vocabulary vocabulary;
  private boolean global;

  Declarations(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  void setVocabulary(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  boolean isGlobal() {
    return global;
  }

  /** Chooses whether declarations outlive their scope. */
  void setGlobal(boolean global) {
    this.global = global;
  }

  /** What a name means outside any {@code let}. The script's own names hide the signatures'. */
  @Nullable Meaning function(Name name) {
    return name.function != null ? name.function : vocabulary.function(name);
  }

  @Nullable SortMeaning sort(Name name) {
    return name.sort != null ? name.sort : vocabulary.sort(name);
  }

  boolean isFreeFunction(Name name) {
    return name.function == null
        ? !vocabulary.isCore(name)
        : name.function instanceof Meaning.Lacking;
  }

  boolean isFreeSort(Name name) {
    return name.sort == null ? !name.text.equals("Bool") : name.sort instanceof Meaning.Lacking;
  }

  void requireFreeFunction(Name name, long place) {
    if (!isFreeFunction(name)) {
      throw ReadFailure.malformed(place, name + " is already declared");
    }
  }

  void bindFunction(Name name, Meaning meaning) {
    trail.add(new Change(name, name.function, name.sort, !(meaning instanceof Meaning.Lacking)));
    name.function = meaning;
  }

  void bindSort(Name name, SortMeaning meaning) {
    trail.add(new Change(name, name.function, name.sort, false));
    name.sort = meaning;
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

  private static Meaning.Lacking refusal(Name name, String reason) {
    String marker = " could not be declared: ";
    int inherited = reason.lastIndexOf(marker);
    return new Meaning.Lacking(
        name + (inherited < 0 ? marker + reason : reason.substring(inherited)));
  }

  /** The meanings of the script's functions, in the order of their introduction. */
  List<Meaning> functions() {
    List<Meaning> functions = new ArrayList<>();
    for (Change change : trail) {
      if (change.declares) {
        functions.add(Objects.requireNonNull(change.name.function));
      }
    }
    return functions;
  }

  /** The names that are in force, for the text of another lexer. */
  Declarations copyFor(NameTable names) {
    Declarations copy = new Declarations(vocabulary);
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
