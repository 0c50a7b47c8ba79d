package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.script.MatchAlternative;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cases of one {@code match}. This class reads the patterns, and the {@link TermReader} the
 * bodies. The result is a chain of {@code ite}s, in which the first case that fits is taken.
 */
final class MatchCases {
  private final Lexer lexer;
  private final LocalBindings locals;
  private final Term subject;
  private final Map<String, MatchAlternative> alternatives = new HashMap<>();

  /** The constructors that no pattern has covered yet. */
  private final Set<String> uncovered = new LinkedHashSet<>();

  private final List<Term> tests = new ArrayList<>();
  private final List<Term> bodies = new ArrayList<>();

  // The match as it is written, if that is kept.
  private final @Nullable WrittenTerms written;
  private final List<WrittenSymbol.Pattern> patterns = new ArrayList<>();
  private final List<Term> writtenArguments = new ArrayList<>();

  /** The names in the current pattern: its constructor if it has one, and then its variables. */
  private final List<Name> names = new ArrayList<>();

  MatchCases(
      Lexer lexer,
      LocalBindings locals,
      Term subject,
      List<MatchAlternative> forms,
      @Nullable WrittenTerms written) {
    this.written = written;
    writtenArguments.add(subject);
    this.lexer = lexer;
    this.locals = locals;
    this.subject = written == null ? subject : written.plain(subject);
    for (MatchAlternative form : forms) {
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
    names.clear();
    List<Term> bound = lexer.next() == Token.OPEN ? application() : symbol();
    if (written != null) {
      bound = variablesFor(bound, written);
      written.enterCase();
    }
    locals.enter(bound.toArray(new Term[0]), 0, bound.size());
    return true;
  }

  /**
   * Notes the current pattern as it is written, and gives the variables that stand for its parts.
   */
  private List<Term> variablesFor(List<Term> parts, WrittenTerms terms) {
    boolean hasConstructor = names.size() > parts.size();
    List<Term> variables = new ArrayList<>();
    List<Symbol> selectors = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Name name = names.get(hasConstructor ? i + 1 : i);
      variables.add(terms.variable(name, parts.get(i)));
      selectors.add(parts.get(i).symbol());
    }
    String constructor = hasConstructor ? names.get(0).text : null;
    Symbol tester = hasConstructor ? tests.get(tests.size() - 1).symbol() : null;
    patterns.add(new WrittenSymbol.Pattern(constructor, tester, variables, selectors));
    return variables;
  }

  /** A lone symbol is a constructor without fields, or else a variable that matches anything. */
  private List<Term> symbol() {
    if (lexer.token() != Token.SYMBOL) {
      throw lexer.unexpected("a pattern");
    }
    names.add(lexer.name());
    MatchAlternative form = alternatives.get(lexer.name().text);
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
    names.add(name);
    MatchAlternative form = alternatives.get(name.text);
    if (form == null) {
      throw ReadFailure.malformed(lexer.place(), name + " is no constructor of " + subject.sort());
    }
    for (int i = 0; i < form.fields().size(); i++) {
      locals.announce(lexer.expectName("a variable for each field of " + name));
      names.add(lexer.name());
    }
    lexer.expect(Token.CLOSE, ") after a variable for each field of " + name);
    return cover(form);
  }

  private List<Term> cover(MatchAlternative form) {
    tests.add(form.test());
    uncovered.remove(form.constructor());
    return form.fields();
  }

  /** Takes the body of the current case, and reads the parenthesis that ends the case. */
  void endCase(Term body) {
    lexer.expect(Token.CLOSE, ") after a case of match");
    locals.leave();
    if (written != null) {
      written.leaveCase();
    }
    writtenArguments.add(body);
    bodies.add(written == null ? body : written.plain(body));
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
    return written == null ? result : written.match(patterns, writtenArguments, result);
  }
}
