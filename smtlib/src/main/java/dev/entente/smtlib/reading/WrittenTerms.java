package dev.entente.smtlib.reading;

import dev.entente.api.kit.TermMap;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Builds, for proofs, each term as it is written: with its defined functions, annotations and
 * spellings of numbers, as {@link WrittenSymbol}s. Only {@code let} is still expanded.
 *
 * <p>While this is on, the {@link TermReader} holds written terms. Each stands for the
 * <em>plain</em> term that the reader would have built otherwise, and only plain terms reach a
 * binding or leave the reader. A notation that this class does not know is taken in its plain form.
 */
final class WrittenTerms {
  private final IdentityHashMap<FunctionBinding, WrittenSymbol> definitions =
      new IdentityHashMap<>();

  /** The plain terms of the current command, where they differ from the written ones. */
  private TermMap<Term> plainTerms = new TermMap<>();

  /** The whole terms of the current command as they are written, by their plain forms. */
  private TermMap<Term> wholeTerms = new TermMap<>();

  private Term last = Terms.TRUE;

  /** How many cases of a {@code match} enclose the term that is being read. */
  private int openCases;

  void beginCommand() {
    openCases = 0;
    plainTerms = new TermMap<>();
    wholeTerms = new TermMap<>();
  }

  Term plain(Term written) {
    Term plain = plainTerms.get(written);
    return plain != null ? plain : written;
  }

  /** Notes that a whole term has been read, and gives its plain form. */
  Term finish(Term written) {
    last = written;
    wholeTerms.put(plain(written), written);
    return plain(written);
  }

  /** How a whole term of the current command is written. Any other term is returned as it is. */
  Term asWritten(Term plain) {
    Term written = wholeTerms.get(plain);
    return written != null ? written : plain;
  }

  /** The last whole term that has been read. */
  Term last() {
    return last;
  }

  private Term standingFor(Term plain, Term written) {
    if (!written.equals(plain)) {
      plainTerms.put(written, plain);
    }
    return written;
  }

  Term apply(FunctionBinding binding, Term[] arguments) {
    Term[] given = new Term[arguments.length];
    for (int i = 0; i < given.length; i++) {
      given[i] = plain(arguments[i]);
    }
    Term plain = plain(binding.apply(given));
    Symbol symbol = definitions.get(binding);
    if (symbol != null) {
      boolean fits = ((WrittenSymbol.Defined) symbol).takes(arguments);
      return fits ? standingFor(plain, Terms.apply(symbol, arguments)) : plain;
    }
    boolean isFolded = plain.isNumeral() && given.length > 0;
    if (isFolded && binding instanceof FunctionBinding.Interpreted interpreted) {
      symbol = interpreted.symbol();
    } else if (plain.arity() == given.length) {
      symbol = plain.symbol();
    } else {
      return plain;
    }
    boolean coerces = false;
    for (int i = 0; i < given.length; i++) {
      Term taken =
          !isFolded ? plain.argument(i) : plain.sort().isReal() ? Terms.toReal(given[i]) : given[i];
      if (!taken.equals(given[i])
          && !(given[i].sort().isInt() && taken.equals(Terms.toReal(given[i])))) {
        return plain;
      }
      coerces |= !taken.equals(given[i]);
    }
    if (!coerces && Arrays.equals(given, arguments)) {
      return plain;
    }
    Symbol written = coerces ? new WrittenSymbol.Coercing(symbol, plain.sort()) : symbol;
    return standingFor(plain, Terms.apply(written, arguments));
  }

  /** A term without arguments, with its spelling if it is a value that has several. */
  Term value(String text, Term term) {
    boolean hasSpellings = term.symbol().isValue() && term.symbol().declaration().isEmpty();
    return !hasSpellings || term.sort().isInt() || text.equals(Printer.term(term))
        ? term
        : standingFor(term, Terms.apply(new WrittenSymbol.Value(text, term)));
  }

  Term annotated(Term term, String attributes) {
    Symbol annotation = new WrittenSymbol.Annotation(attributes, term.sort());
    return standingFor(plain(term), Terms.apply(annotation, term));
  }

  void enterCase() {
    openCases++;
  }

  void leaveCase() {
    openCases--;
  }

  /** A variable of the pattern of the case that is entered next. */
  Term variable(Name name, Term meaning) {
    return standingFor(
        meaning, Terms.apply(new WrittenSymbol.Variable(name.text, meaning, openCases)));
  }

  /** A {@code match}, from its subject and the bodies of its cases. */
  Term match(List<WrittenSymbol.Pattern> patterns, List<Term> arguments, Term plain) {
    return standingFor(
        plain, Terms.apply(new WrittenSymbol.Match(patterns, plain.sort()), arguments));
  }

  /** Notes what a defined name, or a label, was written to stand for. */
  void define(Name name, FunctionBinding binding, List<Term> parameters, Term body) {
    definitions.put(binding, new WrittenSymbol.Defined(name.text, parameters, body));
  }
}
