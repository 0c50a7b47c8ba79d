package dev.entente.smtlib.reading;

import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.ReadLimits;
import dev.entente.smtlib.ScriptReader;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds each command of a script, and has the {@link CommandGrammar} parse it. After an error, this
 * class skips the rest of the command and undoes its declarations. {@link ScriptReader} is its
 * public face; the solver's script runner uses it directly, to recover from failed commands and
 * from running out of memory too.
 */
public final class CommandReader {
  private final Lexer lexer;
  private final Declarations declarations;
  private final TermReader terms;
  private final DeclarationReader declarationReader;
  private final AbandonedScope abandonedScope = new AbandonedScope();
  private final ExtensionReader extensionReader;
  private final CommandGrammar grammar;

  private boolean amongStrayTokens;
  private boolean ended;

  /** The place of the current command, and the declarations before it. */
  private long place;

  private int mark;

  /** The name of the current command; empty until it has been read. */
  private String commandName = "";

  /** Prepares to read, within the {@link ReadLimits} that the options set. */
  public CommandReader(
      InputStream input,
      Collection<Signature> signatures,
      Collection<ScriptExtension> extensions,
      Options options) {
    this(
        new Lexer(input, options),
        new Declarations(new TheorySymbols(signatures), new KnownNames()),
        extensions);
  }

  CommandReader(Lexer lexer, Declarations declarations, Collection<ScriptExtension> extensions) {
    this.lexer = lexer;
    this.declarations = declarations;
    SortReader sorts = new SortReader(lexer, declarations);
    terms = new TermReader(lexer, declarations, sorts);
    declarationReader = new DeclarationReader(lexer, declarations, sorts, terms);
    extensionReader =
        new ExtensionReader(lexer, declarations, terms, declarationReader, extensions);
    grammar =
        new CommandGrammar(
            lexer, declarations, terms, declarationReader, extensionReader, abandonedScope);
  }

  /**
   * The next command, or nothing at the end of the input.
   *
   * @throws ReadFailure if the command cannot be read. It is skipped and changes nothing, and the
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
    } catch (ReadFailure failure) {
      throw recoverFrom(failure);
    }
  }

  /** Notes that the last command has been carried out, and is not to blame for what comes. */
  public void endCommand() {
    commandName = "";
  }

  /**
   * Whether the last command was a declaration or definition, and failed only for a missing
   * feature. Each use of its names will then fail with the same reason.
   */
  public boolean isRefusedDeclaration(ReadFailure failure) {
    return failure.fault() == ReadFailure.Fault.UNSUPPORTED
        && (commandName.startsWith("declare-") || commandName.startsWith("define-"));
  }

  /** Whether {@code pop} undoes all the effects of the last command. */
  public boolean isScopedCommand() {
    return AbandonedScope.isScoped(commandName);
  }

  /** The line on which the last command starts, counted from 1. */
  public int line() {
    return ByteScanner.lineOf(place);
  }

  /** The column at which the last command starts, counted from 1. */
  public int column() {
    return ByteScanner.columnOf(place);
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
   * out. Until the scope is closed, declarations and assertions are skipped, and come as {@link
   * Command.Simple#DECLARE}; checks come without their assumptions, so the only true answer to a
   * check is unknown. If declarations are global, or the command may have been one that opens or
   * closes scopes, this lasts until {@code reset}.
   *
   * @throws ReadFailure if the rest of the command cannot be read, which ends the script
   */
  public void abandonScope() {
    releaseOpenTerms();
    boolean isLocal =
        !declarations.isGlobal()
            && (commandName.isEmpty()
                ? lexer.depth() == 0
                : !AbandonedScope.outlastsScope(commandName));
    abandonedScope.begin(isLocal ? declarations.scopes() : AbandonedScope.GLOBAL_SCOPE);
    declarations.forget(!isLocal);
    lexer.names().sweepSoon();
    lexer.dropRecording();
    skipWithoutAllocating();
  }

  /** Lets go of the term that was being read, without allocating. */
  public void releaseOpenTerms() {
    terms.release();
    terms.clear();
  }

  /** Whether the scope that was {@link #abandonScope abandoned} is still open. */
  public boolean isInAbandonedScope() {
    return abandonedScope.isOpen();
  }

  /**
   * The term that a text spells, with the names that the script has in scope.
   *
   * @throws ReadFailure unless the text is exactly one well-sorted term
   */
  public Term term(String text) {
    declarationReader.clear();
    Lexer other = TextReader.start(text, lexer.options());
    return TextReader.wholeTerm(other, declarations.copyFor(other.names()));
  }

  /** The interpreters of the extensions, as a view: {@code reset} replaces them. */
  public List<ScriptInterpreter> interpreters() {
    return extensionReader.interpreters();
  }

  /** The declared functions and constants in scope, in the order of their declaration. */
  public List<FunctionSymbol> declaredSymbols() {
    List<FunctionSymbol> symbols = new ArrayList<>();
    for (FunctionBinding binding : declarations.functions()) {
      if (binding instanceof FunctionBinding.Declared declared) {
        symbols.add(declared.symbol());
      } else if (binding instanceof PolymorphicFunction.Declared polymorphic) {
        symbols.addAll(polymorphic.instances());
      }
    }
    return symbols;
  }

  /** The {@code :named} terms in scope, in the order of their naming. */
  public Map<String, Term> namedTerms() {
    Map<String, Term> named = new LinkedHashMap<>();
    for (FunctionBinding binding : declarations.functions()) {
      if (binding instanceof FunctionBinding.Abbreviation label && label.isLabel()) {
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
            ? lexer.binaryData(0)
            : lexer.unexpected("( to start a command");
      }
    }
    amongStrayTokens = false;
    place = lexer.place();
    return true;
  }

  private ReadFailure recoverFrom(ReadFailure failure) {
    lexer.dropRecording();
    terms.release();
    ReadFailure outcome = failure.fault() == ReadFailure.Fault.FATAL ? failure : skipRest(failure);
    ended = outcome.fault() == ReadFailure.Fault.FATAL;
    undo(outcome.fault() == ReadFailure.Fault.MALFORMED ? null : outcome.reason());
    return outcome;
  }

  /**
   * Skips the rest of a failed command. If the rest uses a missing feature, the error counts as
   * unsupported rather than malformed: the symbol that we did not know may belong to that feature.
   */
  private ReadFailure skipRest(ReadFailure failure) {
    boolean showsMissingFeature = false;
    try {
      while (isInsideCommand()) {
        showsMissingFeature |= isAtMissingFeature();
        boolean named = lexer.token() == Token.KEYWORD && lexer.text().equals(":named");
        if (lexer.next() == Token.SYMBOL && named) {
          declarationReader.noteLabel(lexer.name());
        }
      }
      requireEndOfCommand();
    } catch (ReadFailure fatal) {
      return fatal;
    }
    if (!showsMissingFeature || failure.fault() != ReadFailure.Fault.MALFORMED) {
      return failure;
    }
    return failure.as(
        commandName.equals("assert")
            ? ReadFailure.Fault.UNSUPPORTED_CONSTRAINT
            : ReadFailure.Fault.UNSUPPORTED);
  }

  private boolean isAtMissingFeature() {
    return switch (lexer.token()) {
      case BITS, STRING -> true;
      case SYMBOL ->
          lexer.name().function instanceof FunctionBinding.Unsupported
              || lexer.name().sort instanceof FunctionBinding.Unsupported
              || (lexer.name().function == null
                  && (lexer.isWord("lambda") || lexer.isWord("forall") || lexer.isWord("exists")));
      default -> false;
    };
  }

  /** Moves to the end of the current command, without allocating. */
  private void skipWithoutAllocating() {
    while (isInsideCommand()) {
      lexer.skipToken();
    }
    requireEndOfCommand();
  }

  private boolean isInsideCommand() {
    return lexer.depth() > 0 && lexer.token() != Token.END;
  }

  private void requireEndOfCommand() {
    if (lexer.depth() > 0) {
      String reason = "the input ends inside this command: it is cut short, or a ) is missing";
      throw new ReadFailure(place, reason, ReadFailure.Fault.FATAL);
    }
  }

  private void undo(@Nullable String missingFeature) {
    declarations.undoTo(mark);
    if (missingFeature != null) {
      for (FunctionBinding.Abbreviation label : terms.labels()) {
        declarationReader.noteLabel(label.name());
      }
      declarationReader.refuseNames(missingFeature);
    }
  }

  private Command command() {
    Name name = lexer.expectName("the name of a command");
    commandName = name.text;
    Command command =
        isInAbandonedScope() && AbandonedScope.isScoped(commandName)
            ? skipped()
            : grammar.read(name, place);
    if (command instanceof Command.CheckSat) {
      lexer.restartByteCount();
    }
    return command;
  }

  private Command skipped() {
    skipWithoutAllocating();
    return AbandonedScope.isCheck(commandName)
        ? new Command.CheckSat(List.of())
        : Command.Simple.DECLARE;
  }

  /** Says whether terms are also kept as they are written, as a proof needs them. */
  public void setKeepsWrittenTerms(boolean keeps) {
    if (keeps != (terms.written != null)) {
      terms.written = keeps ? new WrittenTerms() : null;
    }
  }

  /** A formula of the command that has just been read, as it is written if that is kept. */
  public Term asWritten(Term formula) {
    return terms.written == null ? formula : terms.written.asWritten(formula);
  }
}
