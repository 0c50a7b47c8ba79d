package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.internal.TermAllocation;
import dev.entente.api.script.MatchAlternative;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.input.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms of any depth, without recursion. Each open parenthesis is a {@link Frame} on an
 * explicit stack, and finished arguments wait on a second stack until their frame closes.
 *
 * <p>A {@code let} is expanded as it is read. Terms are shared, so this copies nothing.
 */
final class TermReader {
  private static final Term[] NO_ARGUMENTS = {};
  private static final Frame[] NO_FRAMES = {};
  private static final int LEAST_STACK = 64;

  /** What a frame is waiting for. */
  private enum Awaits {
    ARGUMENT,
    BOUND_TERM,
    LET_BODY,
    MATCH_SUBJECT,
    MATCH_BODY,
    ANNOTATED_TERM
  }

  private static final class Frame {
    Awaits awaits = Awaits.ARGUMENT;
    @Nullable FunctionBinding head;
    @Nullable MatchCases cases;
    long place;

    /** The height of the term stack when the frame was opened. */
    int base;
  }

  private final Lexer lexer;
  private final Declarations declarations;
  private final IdentifierReader identifiers;
  private final LocalBindings locals = new LocalBindings();
  private final List<FunctionBinding.Abbreviation> labels = new ArrayList<>();

  private final int maxDepth;
  private final int maxDistinct;

  /** Never longer than the depth limit, so the limit needs testing only when this array is full. */
  private Frame[] frames = NO_FRAMES;

  private int depth;
  private Term[] terms = NO_ARGUMENTS;
  private int height;

  /** Null until a script puts a function in the place of an array. */
  private @Nullable FunctionArrays functionArrays;

  /** Null unless terms are also kept as they are written. */
  @Nullable WrittenTerms written;

  TermReader(Lexer lexer, Declarations declarations, SortReader sorts) {
    this.lexer = lexer;
    this.declarations = declarations;
    this.identifiers = new IdentifierReader(lexer, declarations, sorts);
    maxDepth = Limits.asInt(ReadLimits.DEPTH, lexer.options());
    maxDistinct = Limits.asInt(ReadLimits.DISTINCT, lexer.options());
  }

  LocalBindings locals() {
    return locals;
  }

  /** The {@code :named} labels that the current command has introduced, innermost first. */
  List<FunctionBinding.Abbreviation> labels() {
    return labels;
  }

  /** Drops what the last command left behind, whether or not it was read to its end. */
  void clear() {
    locals.clear();
    labels.clear();
    if (written != null) {
      written.beginCommand();
    }
    depth = 0;
    height = 0;
  }

  /** Lets go of the stacks, which a refused command may have made huge. */
  void release() {
    frames = NO_FRAMES;
    terms = NO_ARGUMENTS;
  }

  /** Reads the term that starts with the current token, and stops at its last token. */
  Term read() {
    Token token = lexer.token();
    while (true) {
      Term term = step(token);
      while (term != null) {
        if (depth == 0) {
          return written == null ? term : written.finish(term);
        }
        term = deliver(term);
      }
      token = lexer.next();
    }
  }

  /**
   * Handles a token that starts a term or closes an application. Returns the term that this
   * finishes, if any.
   */
  private @Nullable Term step(Token token) {
    if (token == Token.SYMBOL) {
      Name name = lexer.name();
      return name.local != null ? name.local : constant(identifiers.plain(name, lexer.place()));
    }
    if (token == Token.OPEN) {
      return open();
    }
    if (token == Token.CLOSE && depth > 0 && frames[depth - 1].awaits == Awaits.ARGUMENT) {
      Frame frame = frames[--depth];
      Term[] arguments = new Term[height - frame.base];
      System.arraycopy(terms, frame.base, arguments, 0, arguments.length);
      height = frame.base;
      Term term = apply(Objects.requireNonNull(frame.head), arguments, frame.place);
      if (arguments.length > maxDistinct && term.is(Core.DISTINCT)) {
        throw ReadFailure.unsupported(
            frame.place,
            Limits.exceeded(
                "this distinct has too many arguments", ReadLimits.DISTINCT, maxDistinct));
      }
      return functionArrays == null ? term : resolved(functionArrays, term, frame.place);
    }
    Term value = literal(token);
    return written == null ? value : written.value(lexer.text(), value);
  }

  /** The term for a name that has no arguments. */
  private Term constant(FunctionBinding binding) {
    if (binding instanceof Macro function && function.isUnary() && mayAwaitArray()) {
      functionArrays = functionArrays == null ? new FunctionArrays() : functionArrays;
      return function.asArray();
    }
    return apply(binding, NO_ARGUMENTS, lexer.place());
  }

  private boolean mayAwaitArray() {
    return depth > 0
        && FunctionArrays.mayBeArgument(frames[depth - 1].head, height - frames[depth - 1].base);
  }

  private Term resolved(FunctionArrays arrays, Term term, long place) {
    try {
      return arrays.isReadBy(plain(term)) ? arrays.resolved(plain(term)) : term;
    } catch (EntenteException refusal) {
      throw ReadFailure.at(place, refusal);
    }
  }

  private Term literal(Token token) {
    return switch (token) {
      case NUMERAL -> Terms.numeral(lexer.number(), declarations.theorySymbols().numeralSort());
      case DECIMAL -> Terms.real(lexer.number());
      case BITS -> identifiers.literal();
      case STRING -> throw ReadFailure.unsupported(lexer.place(), MissingFeatures.STRINGS);
      default -> throw lexer.unexpected("a term");
    };
  }

  /** Reads the rest of an identifier that starts with {@code (_} or {@code (as}, as a term. */
  private Term compoundConstant(long place) {
    if (written == null || !lexer.isWord("_")) {
      return apply(identifiers.compound(place), NO_ARGUMENTS, place);
    }
    StringBuilder outer = lexer.startInnerRecording();
    FunctionBinding binding = identifiers.compound(place);
    String text = "(_ " + lexer.stopInnerRecording(outer);
    return written.value(text, apply(binding, NO_ARGUMENTS, place));
  }

  private Term plain(Term term) {
    return written == null ? term : written.plain(term);
  }

  private Term apply(FunctionBinding binding, Term[] arguments, long place) {
    try {
      return written == null ? binding.apply(arguments) : written.apply(binding, arguments);
    } catch (EntenteException refusal) {
      throw ReadFailure.at(place, refusal);
    }
  }

  private @Nullable Term open() {
    long place = lexer.place();
    Token token = lexer.next();
    if (token == Token.OPEN) {
      lexer.next();
      pushFrame(Awaits.ARGUMENT, identifiers.compound(place), place);
      return null;
    }
    if (token != Token.SYMBOL) {
      throw lexer.unexpected("the name of a function");
    }
    Name name = lexer.name();
    switch (lexer.isQuoted() ? "" : name.text) {
      case "match" -> {
        // The word was not reserved before SMT-LIB 2.6, so a script may have declared it.
        if (declarations.function(name) == null) {
          pushFrame(Awaits.MATCH_SUBJECT, null, place);
        } else {
          pushFrame(Awaits.ARGUMENT, identifiers.plain(name, lexer.place()), place);
        }
      }
      case "let" -> {
        lexer.expect(Token.OPEN, "the bindings of let");
        nextBinding(pushFrame(Awaits.BOUND_TERM, null, place));
      }
      case "!" -> pushFrame(Awaits.ANNOTATED_TERM, null, place);
      case "_", "as" -> {
        return compoundConstant(place);
      }
      case "forall", "exists" -> throw ReadFailure.unsupported(place, MissingFeatures.QUANTIFIERS);
      default -> pushFrame(Awaits.ARGUMENT, identifiers.plain(name, lexer.place()), place);
    }
    return null;
  }

  private Frame pushFrame(Awaits awaits, @Nullable FunctionBinding head, long place) {
    if (depth == frames.length) {
      growFrames(place);
    }
    if (frames[depth] == null) {
      TermAllocation.announce(); // Open frames can fill the heap before any term is made.
      frames[depth] = new Frame();
    }
    Frame frame = frames[depth++];
    frame.awaits = awaits;
    frame.head = head;
    frame.place = place;
    frame.base = height;
    return frame;
  }

  private void growFrames(long place) {
    if (depth == maxDepth) {
      throw ReadFailure.unsupported(
          place, Limits.exceeded("this term is nested too deeply", ReadLimits.DEPTH, maxDepth));
    }
    frames = Arrays.copyOf(frames, Math.min(maxDepth, Math.max(LEAST_STACK, 2 * depth)));
  }

  /** Hands a finished term to the innermost frame. Gives a term if that finishes the frame too. */
  private @Nullable Term deliver(Term term) {
    Frame frame = frames[depth - 1];
    if (frame.awaits == Awaits.LET_BODY) {
      lexer.expect(Token.CLOSE, ") after the body of let");
      locals.leave();
    } else if (frame.awaits == Awaits.ANNOTATED_TERM) {
      term = annotated(term);
    } else if (frame.awaits == Awaits.MATCH_SUBJECT) {
      frame.cases = startCases(term, frame.place);
      frame.awaits = Awaits.MATCH_BODY;
      return nextCase(frame);
    } else if (frame.awaits == Awaits.MATCH_BODY) {
      Objects.requireNonNull(frame.cases).endCase(term);
      return nextCase(frame);
    } else {
      if (height == terms.length) {
        terms = Arrays.copyOf(terms, Math.max(LEAST_STACK, height + (height >> 1)));
      }
      terms[height++] = term;
      if (frame.awaits == Awaits.BOUND_TERM) {
        lexer.expect(Token.CLOSE, ") after a binding");
        nextBinding(frame);
      }
      return null;
    }
    depth--;
    return term;
  }

  private MatchCases startCases(Term subject, long place) {
    List<MatchAlternative> forms = declarations.theorySymbols().alternatives(plain(subject));
    if (forms.isEmpty()) {
      throw ReadFailure.unsupported(
          place, "match takes apart terms of datatypes, and not of the sort " + subject.sort());
    }
    lexer.expect(Token.OPEN, "the cases of match");
    return new MatchCases(lexer, locals, subject, forms, written);
  }

  /** Starts the next case of a {@code match}; after the last, gives the whole term. */
  private @Nullable Term nextCase(Frame frame) {
    MatchCases cases = Objects.requireNonNull(frame.cases);
    if (cases.startCase()) {
      return null;
    }
    lexer.expect(Token.CLOSE, ") after the cases of match");
    frame.cases = null;
    depth--;
    return cases.result(frame.place);
  }

  /** Starts the next binding of a {@code let}; after the last, puts them all in force at once. */
  private void nextBinding(Frame frame) {
    if (lexer.next() == Token.OPEN) {
      locals.announce(lexer.expectName("the name to bind"));
    } else if (lexer.token() == Token.CLOSE) {
      locals.enter(terms, frame.base, height);
      height = frame.base;
      frame.awaits = Awaits.LET_BODY;
    } else {
      throw lexer.unexpected("a binding");
    }
  }

  private Term annotated(Term term) {
    if (written == null) {
      readAttributes(term);
      return term;
    }
    StringBuilder outer = lexer.startInnerRecording();
    readAttributes(term);
    String attributes = lexer.stopInnerRecording(outer);
    return written.annotated(term, attributes.substring(0, attributes.length() - 1));
  }

  private void readAttributes(Term term) {
    lexer.next();
    while (lexer.token() != Token.CLOSE) {
      if (lexer.token() != Token.KEYWORD) {
        throw lexer.unexpected("an attribute");
      }
      if (lexer.text().equals(":named")) {
        label(lexer.expectName("a name"), term);
        lexer.next();
      } else if (lexer.next() != Token.KEYWORD && lexer.token() != Token.CLOSE) {
        lexer.skipExpression();
        lexer.next();
      }
    }
  }

  private void label(Name name, Term term) {
    declarations.requireFreeFunction(name, lexer.place());
    if (locals.hasParameterIn(plain(term))) {
      throw ReadFailure.malformed(
          lexer.place(), "the term named " + name + " has a parameter in it");
    }
    FunctionBinding.Abbreviation label = new FunctionBinding.Abbreviation(name, plain(term), true);
    if (written != null) {
      written.define(name, label, List.of(), term);
    }
    declarations.bindFunction(name, label);
    labels.add(label);
  }
}
