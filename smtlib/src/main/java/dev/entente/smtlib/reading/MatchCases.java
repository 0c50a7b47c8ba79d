package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.script.Alternative;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cases of one {@code match}. This class reads the patterns, and the {@link TermReader} the
 * bodies. The result is a chain of {@code ite}s, in which the first case that fits is taken.
 */
final class MatchCases {
  private final Lexer lexer;
  private final LocalBindings locals;
  private final Term subject;
  private final Map<String, Alternative> alternatives = new HashMap<>();

  /** The constructors that no pattern has covered yet. */
  private final Set<String> uncovered = new LinkedHashSet<>();

  private final List<Term> tests = new ArrayList<>();
  private final List<Term> bodies = new ArrayList<>();

  MatchCases(Lexer lexer, LocalBindings locals, Term subject, List<Alternative> forms) {
    this.lexer = lexer;
    this.locals = locals;
    this.subject = subject;
    for (Alternative form : forms) {
      alternatives.put(form.constructor(), form);
      uncovered.add(form.constructor());
    }
  }

  /** Reads the next pattern and binds its variables. Tells whether there was another case. */
  boolean startCase() {
    if (lexer.next() == Token.CLOSE) {
      return false;
    }
    if (lexer.token() != Token.OPEN) {
      throw lexer.unexpected("a case of match");
    }
    List<Term> bound = lexer.next() == Token.OPEN ? application() : symbol();
    locals.enter(bound.toArray(new Term[0]), 0, bound.size());
    return true;
  }

  /** A lone symbol is a constructor without fields, or else a variable that matches anything. */
  private List<Term> symbol() {
    if (lexer.token() != Token.SYMBOL) {
      throw lexer.unexpected("a pattern");
    }
    Alternative form = alternatives.get(lexer.name().text);
    if (form != null && form.fields().isEmpty()) {
      return cover(form);
    }
    locals.announce(lexer.name());
    tests.add(Terms.TRUE);
    uncovered.clear();
    return List.of(subject);
  }

  private List<Term> application() {
    Name name = lexer.expectName("a constructor");
    Alternative form = alternatives.get(name.text);
    if (form == null) {
      throw ReadFailure.malformed(lexer.place(), name + " is no constructor of " + subject.sort());
    }
    for (int i = 0; i < form.fields().size(); i++) {
      locals.announce(lexer.expectName("a variable for each field of " + name));
    }
    lexer.expect(Token.CLOSE, ") after a variable for each field of " + name);
    return cover(form);
  }

  private List<Term> cover(Alternative form) {
    tests.add(form.test());
    uncovered.remove(form.constructor());
    return form.fields();
  }

  /** Takes the body of the current case, and reads the parenthesis that ends the case. */
  void endCase(Term body) {
    lexer.expect(Token.CLOSE, ") after a case of match");
    locals.leave();
    bodies.add(body);
  }

  /** The term that the whole {@code match} stands for. */
  Term result(long place) {
    if (!uncovered.isEmpty()) {
      throw ReadFailure.malformed(
          place, "this match has no case for " + uncovered.iterator().next());
    }
    Term result = bodies.get(bodies.size() - 1);
    for (int i = bodies.size() - 2; i >= 0; i--) {
      try {
        result = Terms.ite(tests.get(i), bodies.get(i), result);
      } catch (EntenteException mismatch) {
        throw ReadFailure.malformed(
            place,
            "the cases of this match have the sorts "
                + bodies.get(i).sort()
                + " and "
                + result.sort());
      }
    }
    return result;
  }
}
