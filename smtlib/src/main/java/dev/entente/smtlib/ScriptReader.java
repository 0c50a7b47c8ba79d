package dev.entente.smtlib;

import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads an SMT-LIB 2.6 script, one command at a time, and keeps track of the names in scope.
 *
 * <pre>{@code
 * ScriptReader reader = new ScriptReader(input, factory.signatures());
 * for (Optional<Command> next = reader.next(); next.isPresent(); next = reader.next()) {
 *   if (next.get() instanceof Command.Assert assertion) {
 *     solver.add(assertion.formula());
 *   }
 * }
 * }</pre>
 *
 * <p>A command is returned as soon as its last parenthesis has arrived. The input may be UTF-8,
 * UTF-16 or Latin-1, and may be compressed with gzip. A reader is not thread-safe.
 */
public final class ScriptReader {

  private final List<Signature> signatures;
  private final Lexer lexer;
  private final Declarations declarations;
  private final TermReader terms;
  private final DeclarationReader declarationReader;

  private final int maxScopes;
  private final Abandonment abandonment = new Abandonment();
  private boolean logicIsSet;

  /** Whether a command has used the names in scope, which fixes the logic. */
  private boolean started;

  private boolean keepsAssertionText;
  private boolean amongStrayTokens;
  private boolean ended;

  /** The place of the command at hand, and the declarations before it. */
  private long place;

  private int mark;

  /** The name of the command at hand; empty until it has been read. */
  private String commandName = "";

  /**
   * Prepares to read, within the default {@link ReadLimits}. The caller closes the stream.
   *
   * @param signatures the sorts and symbols that scripts may use beside the standard ones
   */
  public ScriptReader(InputStream input, Collection<Signature> signatures) {
    this(input, signatures, Options.DEFAULTS);
  }

  /**
   * Prepares to read, within the {@link ReadLimits} that the options set. Other options are ignored.
   */
  public ScriptReader(InputStream input, Collection<Signature> signatures, Options options) {
    Set<Signature> all =
        new LinkedHashSet<>(List.of(Signatures.CORE, Signatures.ARITHMETIC, Signatures.ARRAYS));
    all.addAll(signatures);
    this.signatures = new ArrayList<>(all);
    lexer = new Lexer(input, options);
    maxScopes = ReadLimits.small(ReadLimits.SCOPES, options);
    declarations = new Declarations(new Vocabulary(this.signatures, Logic.ALL));
    SortReader sorts = new SortReader(lexer, declarations);
    terms = new TermReader(lexer, declarations, sorts);
    declarationReader = new DeclarationReader(lexer, declarations, sorts, terms);
  }

  /**
   * The next command, or nothing at the end of the input.
   *
   * @throws ReadException if the command cannot be read. It is skipped and changes nothing, and the
   *     next call goes on after it.
   */
  public Optional<Command> next() {
    commandName = "";
    terms.clear();
    declarationReader.clear();
    lexer.names().sweep();
    mark = declarations.mark();
    try {
      return ended || !findCommand() ? Optional.empty() : Optional.of(command());
    } catch (ReadException failure) {
      throw recoverFrom(failure);
    }
  }

  /** The line on which the last command starts, counted from 1. */
  public int line() {
    return Lexer.lineOf(place);
  }

  /** The column at which the last command starts, counted from 1. */
  public int column() {
    return Lexer.columnOf(place);
  }

  /**
   * Takes back the {@code :named} labels of the last command, which could not be carried out.
   *
   * @param reason why not
   * @param isLasting whether a later use of one of the labels should fail for the same reason, as a
   *     missing feature, rather than as an unknown symbol
   */
  public void retract(String reason, boolean isLasting) {
    undo(isLasting ? reason : null);
  }

  /**
   * Gives up the innermost scope, because memory ran out while the last command was read or carried
   * out. Until the scope is closed, declarations and assertions are {@link Command.Simple#SKIPPED}
   * and checks come without their assumptions, so the only true answer to a check is unknown. If
   * declarations are global, or the command may have been one that opens or closes scopes, this
   * lasts until {@code reset}.
   *
   * @throws ReadException if the rest of the command cannot be read, and so nothing more can
   */
  public void abandonScope() {
    terms.release();
    terms.clear();
    boolean isLocal =
        !declarations.isGlobal()
            && (commandName.isEmpty() ? lexer.depth() == 0 : Abandonment.isLocal(commandName));
    abandonment.begin(isLocal ? declarations.scopes() : Abandonment.GLOBAL_SCOPE);
    declarations.forget(!isLocal);
    lexer.names().sweepSoon();
    lexer.dropRecording();
    passRest(false);
  }

  /** Whether the scope that was {@link #abandonScope abandoned} is still open. */
  public boolean isInAbandonedScope() {
    return abandonment.isInForce();
  }

  /**
   * The term that a text spells, with the names that the script has in scope.
   *
   * @throws ReadException unless the text is exactly one well-sorted term
   */
  public Term term(String text) {
    declarationReader.clear();
    Lexer other = Parser.start(text, lexer.options());
    return Parser.wholeTerm(other, declarations.copyFor(other.names()));
  }

  /** The declared functions and constants in scope, in the order of their declaration. */
  public List<FunctionSymbol> declaredSymbols() {
    List<FunctionSymbol> symbols = new ArrayList<>();
    for (Meaning meaning : declarations.functions()) {
      if (meaning instanceof Meaning.Declared declared) {
        symbols.add(declared.symbol());
      }
    }
    return symbols;
  }

  /** The {@code :named} terms in scope, in the order of their naming. */
  public Map<String, Term> namedTerms() {
    Map<String, Term> named = new LinkedHashMap<>();
    for (Meaning meaning : declarations.functions()) {
      if (meaning instanceof Meaning.Abbreviation label && label.isLabel()) {
        named.put(label.name().text, label.term());
      }
    }
    return named;
  }

  /** Moves past the next opening parenthesis. A run of other tokens is one error. */
  private boolean findCommand() {
    while (lexer.next() != Token.OPEN) {
      if (lexer.token() == Token.END) {
        return false;
      }
      if (!amongStrayTokens) {
        amongStrayTokens = true;
        throw lexer.seesBinaryData()
            ? lexer.binaryData()
            : lexer.unexpected("( to start a command");
      }
    }
    amongStrayTokens = false;
    place = lexer.place();
    return true;
  }

  private ReadException recoverFrom(ReadException failure) {
    lexer.dropRecording();
    terms.release();
    ReadException outcome =
        failure.fault() == ReadException.Fault.FATAL ? failure : skipRest(failure);
    ended = outcome.fault() == ReadException.Fault.FATAL;
    undo(outcome.fault() == ReadException.Fault.MALFORMED ? null : outcome.reason());
    return outcome;
  }

  private ReadException skipRest(ReadException failure) {
    try {
      passRest(true);
      return failure;
    } catch (ReadException fatal) {
      return fatal;
    }
  }

  /** Moves to the end of the command at hand. */
  private void passRest(boolean notesLabels) {
    while (lexer.depth() > 0 && lexer.token() != Token.END) {
      if (!notesLabels || lexer.token() != Token.KEYWORD || !lexer.text().equals(":named")) {
        lexer.pass();
      } else if (lexer.next() == Token.SYMBOL) {
        declarationReader.noteLabel(lexer.name());
      }
    }
    if (lexer.depth() > 0) {
      String reason = "the input ends inside this command: it is cut short, or a ) is missing";
      throw new ReadException(place, reason, ReadException.Fault.FATAL);
    }
  }

  private void undo(@Nullable String missingFeature) {
    declarations.undoTo(mark);
    if (missingFeature != null) {
      for (Meaning.Abbreviation label : terms.labels()) {
        declarationReader.noteLabel(label.name());
      }
      declarationReader.refuseNames(missingFeature);
    }
  }

  private Command command() {
    Name name = lexer.expectName("the name of a command");
    commandName = name.text;
    if (isInAbandonedScope() && Abandonment.isLocal(commandName)) {
      passRest(false);
      return Abandonment.isCheck(commandName) ? check(List.of()) : Command.Simple.SKIPPED;
    }
    Command command = commandOverNames(name.text);
    started |= command != null;
    return command != null ? command : otherCommand(name);
  }

  private @Nullable Command commandOverNames(String name) {
    switch (name) {
      case "assert" -> {
        return assertion();
      }
      case "check-sat" -> {
        return check(writtenTerms(true));
      }
      case "check-sat-assuming" -> {
        return check(listOfTerms(true));
      }
      case "get-value" -> {
        return new Command.GetValue(listOfTerms(false));
      }
      case "push" -> {
        int count =
            lexer.optionalCount(
                1,
                maxScopes - declarations.scopes(),
                "the count of push",
                ReadLimits.passed("", ReadLimits.SCOPES, maxScopes));
        declarations.push(count);
        return new Command.Push(count);
      }
      case "pop" -> {
        int count = lexer.optionalCount(1, declarations.scopes(), "the count of pop", "");
        declarations.pop(count);
        abandonment.closeFrom(declarations.scopes() + 1);
        return new Command.Pop(count);
      }
      case "declare-fun" -> declarationReader.declareFunction(true);
      case "declare-const" -> declarationReader.declareFunction(false);
      case "define-fun" -> declarationReader.defineFunction(true);
      case "define-const" -> declarationReader.defineFunction(false);
      case "declare-sort" -> declarationReader.declareSort();
      case "define-sort" -> declarationReader.defineSort();
      case "define-fun-rec", "define-funs-rec" -> throw declarationReader.refuseRecursion(place);
      case "declare-datatype", "declare-datatypes", "declare-codatatypes" ->
          throw declarationReader.refuseDatatypes(place);
      case "declare-sort-parameter" -> throw declarationReader.refuseSortParameter(place);
      default -> {
        return null;
      }
    }
    return Command.Simple.DECLARE;
  }

  private Command otherCommand(Name name) {
    return switch (name.text) {
      case "set-logic" -> setLogic();
      case "set-option" -> setOption();
      case "set-info" -> setInfo();
      case "get-option" -> closed(new Command.GetOption(keyword()));
      case "get-info" -> closed(new Command.GetInfo(keyword()));
      case "echo" -> {
        lexer.expect(Token.STRING, "a string");
        yield closed(new Command.Echo(lexer.content()));
      }
      case "get-assertions" -> closed(Command.Simple.GET_ASSERTIONS);
      case "get-assignment" -> closed(Command.Simple.GET_ASSIGNMENT);
      case "get-model" -> closed(Command.Simple.GET_MODEL);
      case "get-proof" -> closed(Command.Simple.GET_PROOF);
      case "get-unsat-assumptions" -> closed(Command.Simple.GET_UNSAT_ASSUMPTIONS);
      case "get-unsat-core" -> closed(Command.Simple.GET_UNSAT_CORE);
      case "exit" -> closed(Command.Simple.EXIT);
      case "reset" -> reset();
      case "reset-assertions" -> {
        lexer.expectClose();
        declarations.popAll();
        abandonment.closeFrom(0);
        yield Command.Simple.RESET_ASSERTIONS;
      }
      case "benchmark" ->
          throw new ReadException(
              place, "this is SMT-LIB 1; only SMT-LIB 2 is supported", ReadException.Fault.FATAL);
      default -> throw ReadException.malformed(lexer.place(), "unknown command " + name);
    };
  }

  private Command check(List<Command.Written> assumptions) {
    lexer.restartByteCount();
    return new Command.CheckSat(assumptions);
  }

  private Command closed(Command command) {
    lexer.expectClose();
    return command;
  }

  private Command assertion() {
    lexer.next();
    if (keepsAssertionText) {
      lexer.startRecording();
    }
    Term formula;
    try {
      formula = formula("an assertion");
    } catch (ReadException failure) {
      throw failure.fault() == ReadException.Fault.UNSUPPORTED
          ? failure.as(ReadException.Fault.UNSUPPORTED_CONSTRAINT)
          : failure;
    }
    Optional<String> name = Optional.empty();
    for (Meaning.Abbreviation label : terms.labels()) {
      if (label.term().equals(formula)) {
        name = Optional.of(label.name().text);
      }
    }
    return closed(new Command.Assert(formula, name, lexer.stopRecording()));
  }

  private Term formula(String role) {
    long start = lexer.place();
    Term formula = terms.read();
    if (!formula.sort().isBool()) {
      throw ReadException.malformed(start, role + " must have sort Bool, not " + formula.sort());
    }
    return formula;
  }

  private List<Command.Written> listOfTerms(boolean areAssumptions) {
    lexer.expect(Token.OPEN, "a list of terms");
    List<Command.Written> written = writtenTerms(areAssumptions);
    lexer.expectClose();
    return written;
  }

  private List<Command.Written> writtenTerms(boolean areAssumptions) {
    List<Command.Written> written = new ArrayList<>();
    while (lexer.next() != Token.CLOSE) {
      lexer.startRecording();
      Term term = areAssumptions ? formula("an assumption") : terms.read();
      written.add(new Command.Written(term, lexer.stopRecording()));
    }
    return List.copyOf(written);
  }

  private Command setLogic() {
    String name = lexer.expectName("the name of a logic").text;
    lexer.expectClose();
    if (logicIsSet || started) {
      throw ReadException.malformed(
          place,
          logicIsSet
              ? "the logic is already set"
              : "set-logic must come before declarations and assertions");
    }
    logicIsSet = true;
    declarations.setVocabulary(new Vocabulary(signatures, Logic.canonical(name)));
    return new Command.SetLogic(name, Logic.isKnown(name));
  }

  private Command setOption() {
    String key = keyword();
    if (lexer.next() == Token.CLOSE) {
      return new Command.SetOption(key, "");
    }
    String value;
    if (lexer.token() == Token.OPEN) {
      lexer.startRecording();
      lexer.skipExpression();
      value = lexer.stopRecording();
    } else {
      value = lexer.content();
    }
    lexer.expectClose();
    if (value.equals("true") || value.equals("false")) {
      setFlag(key, value.equals("true"));
    }
    return new Command.SetOption(key, value);
  }

  /** Heeds the options that bear on reading. */
  private void setFlag(String key, boolean on) {
    if (key.equals("global-declarations") || key.equals("global-decls")) {
      if (on != declarations.isGlobal()
          && (declarations.mark() > 0 || declarations.scopes() > 0 || isInAbandonedScope())) {
        throw ReadException.malformed(
            place, ":" + key + " must be set before any declaration or push");
      }
      declarations.setGlobal(on);
    } else if (key.equals("produce-assertions") || key.equals("interactive-mode")) {
      keepsAssertionText = on;
    }
  }

  /** No information bears on an answer, so none is kept. */
  private Command setInfo() {
    keyword();
    lexer.skipTo(0);
    if (lexer.depth() > 0) {
      throw lexer.unexpected(")");
    }
    return Command.Simple.SET_INFO;
  }

  private Command reset() {
    lexer.expectClose();
    declarations.setGlobal(false);
    declarations.popAll();
    declarations.setVocabulary(new Vocabulary(signatures, Logic.ALL));
    abandonment.closeFrom(Abandonment.GLOBAL_SCOPE);
    logicIsSet = false;
    started = false;
    keepsAssertionText = false;
    return Command.Simple.RESET;
  }

  private String keyword() {
    lexer.expect(Token.KEYWORD, "a keyword");
    return lexer.text().substring(1);
  }
}
