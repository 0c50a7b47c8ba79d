package dev.entente.proof.steps;

import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Finds where a variable of a {@code match} would capture a symbol of the same spelling, once the
 * terms of a proof are printed. That can happen because the reader has expanded each {@code let},
 * which may have moved a term into the scope of a pattern.
 *
 * <p>A term is <em>closed</em> if no variable is free in it. Such a term escapes capture by getting
 * a name outside all patterns. An open term cannot, so the variable that would capture one of its
 * symbols is renamed. Other variables keep their names, since a checker compares the assumptions of
 * a proof with the assertions as they were written.
 */
final class PatternVariables {
  /** The free variables of each open term. */
  private final TermMap<Set<Term>> freeVariables = new TermMap<>();

  private final Set<String> spellingsOfVariables = new HashSet<>();

  /** The spellings of the symbols that are applied to open terms. */
  private final Set<String> spellingsOfOpenApplications = new HashSet<>();

  private final Set<Symbol> capturing = new LinkedHashSet<>();

  /** The variables that a term's top symbol binds in one of its arguments. */
  static List<Term> boundIn(Term term, int argument) {
    return term.symbol() instanceof WrittenSymbol.Match match
        ? match.variablesBoundIn(argument)
        : List.of();
  }

  /** Notes a term, after its arguments. */
  void add(Term term) {
    if (term.symbol() instanceof WrittenSymbol.Variable) {
      freeVariables.put(term, Set.of(term));
      return;
    }
    Set<Term> free = new HashSet<>();
    for (int i = 0; i < term.arity(); i++) {
      List<Term> bound = boundIn(term, i);
      if (!bound.isEmpty() || !isClosed(term.argument(i))) {
        Set<Term> outer = new HashSet<>(freeIn(term.argument(i)));
        outer.removeAll(bound);
        notePattern(bound, outer);
        free.addAll(outer);
      }
    }
    if (!free.isEmpty()) {
      freeVariables.put(term, free);
      spellingsOfOpenApplications.add(term.symbol().spelling());
    }
  }

  /** Notes the variables of a pattern, given those of outer patterns that its case uses. */
  private void notePattern(List<Term> bound, Set<Term> outer) {
    for (Term variable : bound) {
      String spelling = variable.symbol().spelling();
      spellingsOfVariables.add(spelling);
      for (Term other : outer) {
        if (spelling.equals(other.symbol().spelling())
            || spellingsOfOpenApplications.contains(spelling)) {
          capturing.add(variable.symbol());
        }
      }
    }
  }

  private Set<Term> freeIn(Term term) {
    return Objects.requireNonNullElse(freeVariables.get(term), Set.of());
  }

  boolean isClosed(Term term) {
    return freeVariables.get(term) == null;
  }

  boolean includesOneSpelledLike(Symbol symbol) {
    return spellingsOfVariables.contains(symbol.spelling());
  }

  /** The variables that must be renamed. */
  Set<Symbol> capturing() {
    return capturing;
  }
}
