package dev.entente.proof.steps;

import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Justifier;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.writing.Identifiers;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the terms of a proof, without recursion. All uses are counted first. A term that is used
 * more than once then gets a name, unless it is short or holds a variable of a {@code match}. So
 * does a term that such a variable might {@link PatternVariables capture}. An internal function
 * gets a name and a declaration, since the script does not know it.
 */
final class SharedTerms {
  /** A constant with a longer name is worth abbreviating. */
  private static final int LONGEST_UNNAMED = 6;

  /** RESOLUTE reserves this word, and SMT-LIB does not. */
  private static final String RESERVED_WORD = "choose";

  private static final class Entry {
    final Term term;
    int uses;

    /** How many groups of bindings must come before the term can be written. */
    int level;

    /** What is written for the term: its name, or the whole of a constant. */
    @Nullable String name;

    Entry(Term term) {
      this.term = term;
    }
  }

  private final List<Justifier> justifiers;
  private final StringBuilder text;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Symbol, String> heads = new HashMap<>();
  private final List<FunctionSymbol> internalFunctions = new ArrayList<>();
  private final PatternVariables variables = new PatternVariables();

  /** The applications that are being written, and how many arguments of each are done. */
  private final List<Term> open = new ArrayList<>();

  private final IntList written = new IntList();

  /** No symbol of the proof starts with this. */
  private String prefix = "%";

  private int nameCount;

  private final TermWalk<Entry> walk =
      new TermWalk<>() {
        @Override
        protected Entry leave(Term term) {
          Entry entry = new Entry(term);
          entries.add(entry);
          for (int i = 0; i < term.arity(); i++) {
            known(term.argument(i)).uses++;
            for (Term variable : PatternVariables.boundIn(term, i)) {
              meetSymbolOf(variable);
            }
          }
          meetSymbolOf(term);
          variables.add(term);
          return entry;
        }
      };

  SharedTerms(List<Justifier> justifiers, StringBuilder text) {
    this.justifiers = justifiers;
    this.text = text;
  }

  private void meetSymbolOf(Term term) {
    Symbol symbol = term.symbol();
    if (heads.containsKey(symbol)) {
      return;
    }
    String head = null;
    if (symbol instanceof FunctionSymbol function && function.isInternal()) {
      for (Justifier justifier : justifiers) {
        head = justifier.nameInAxioms(function).orElse(head);
      }
      if (head == null) {
        internalFunctions.add(function);
      }
    }
    heads.put(symbol, head != null ? head : headOf(term));
    while (symbol.spelling().startsWith(prefix)) {
      prefix += "%";
    }
  }

  private static String headOf(Term term) {
    String head =
        term.symbol() instanceof WrittenSymbol symbol
            ? symbol.head()
            : term.arity() == 0 ? Printer.term(term) : Identifiers.of(term);
    return head.equals(RESERVED_WORD) ? "|" + head + "|" : head;
  }

  void use(Term term) {
    walk.valueOf(term).uses++;
  }

  /** Counts a use in which the top symbol is written out. */
  void useSpelled(Term term) {
    walk.valueOf(term);
    for (int i = 0; i < term.arity(); i++) {
      use(term.argument(i));
    }
  }

  String newName() {
    return prefix + Integer.toString(nameCount++, Character.MAX_RADIX);
  }

  /** Gives a new name to each variable of a pattern that would capture a symbol otherwise. */
  void renameCapturingVariables() {
    for (Symbol variable : variables.capturing()) {
      heads.put(variable, newName());
    }
  }

  /** Opens a binder for each internal function, and tells how many there are. */
  int declareInternalFunctions() {
    for (FunctionSymbol function : internalFunctions) {
      String name = newName();
      heads.put(function, name);
      String result = Printer.sort(function.rank().result());
      Arithmetic division = DivisionByZero.divisionOf(function);
      if (division != null) {
        String zero = Printer.term(Terms.numeral(Rational.ZERO, function.rank().result()));
        String parameter = newName();
        text.append("((define-fun " + name + " ((" + parameter + " " + result + "))");
        text.append(" (" + division.spelling() + " " + parameter + " " + zero + "))\n");
      } else {
        text.append("((declare-fun ").append(name).append(" (");
        for (Sort parameter : function.rank().parameters()) {
          text.append(' ').append(Printer.sort(parameter));
        }
        text.append(") ").append(result).append(")\n");
      }
    }
    return internalFunctions.size();
  }

  /** The terms that are to be named, in groups of which each rests on the earlier groups only. */
  List<List<Term>> levels() {
    List<List<Term>> levels = new ArrayList<>();
    for (Entry entry : entries) {
      Term term = entry.term;
      for (int i = 0; i < term.arity(); i++) {
        entry.level = Math.max(entry.level, walk.valueOf(term.argument(i)).level);
      }
      if (term.arity() == 0) {
        entry.name = heads.get(term.symbol());
      }
      boolean isShort = entry.name != null && entry.name.length() <= LONGEST_UNNAMED;
      boolean mayBeCaptured = variables.includesOneSpelledLike(term.symbol());
      if (((entry.uses > 1 && !isShort) || mayBeCaptured) && variables.isClosed(term)) {
        if (entry.level == levels.size()) {
          levels.add(new ArrayList<>());
        }
        levels.get(entry.level++).add(term);
      }
    }
    return levels;
  }

  /** Writes one binding of a {@code let}. */
  void bind(Term term) {
    String name = newName();
    text.append('(').append(name).append(' ');
    appendSpelled(term);
    text.append(")\n");
    walk.valueOf(term).name = name;
  }

  void append(Term term) {
    String name = walk.valueOf(term).name;
    if (name != null) {
      text.append(name);
    } else {
      appendSpelled(term);
    }
  }

  void appendSpelled(Term root) {
    begin(root);
    while (!open.isEmpty()) {
      Term term = open.get(open.size() - 1);
      int index = written.pop();
      if (term.symbol() instanceof WrittenSymbol symbol) {
        text.append(symbol.textBefore(index, term.arity(), heads));
      } else {
        text.append(index < term.arity() ? ' ' : ')');
      }
      if (index == term.arity()) {
        open.remove(open.size() - 1);
        continue;
      }
      written.add(index + 1);
      String name = walk.valueOf(term.argument(index)).name;
      if (name != null) {
        text.append(name);
      } else {
        begin(term.argument(index));
      }
    }
  }

  private void begin(Term term) {
    if (term.arity() > 0) {
      text.append('(');
      open.add(term);
      written.add(0);
    }
    text.append(heads.get(term.symbol()));
  }
}
