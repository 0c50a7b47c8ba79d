package dev.entente.smtlib.reading;

import dev.entente.api.term.Term;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.writing.ScriptWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses the arguments of each command, and applies the command's effect on names: it declares
 * them, or opens and closes their scopes. This class knows the standard's commands. Any other
 * belongs to a {@link dev.entente.api.script.ScriptExtension}.
 */
final class CommandGrammar {
  private final Lexer lexer;
  private final Declarations declarations;
  private final TermReader terms;
  private final DeclarationReader declarationReader;
  private final ExtensionReader extensionReader;
  private final AbandonedScope abandonedScope;
  private final ScopeCounts scopeCounts;

  private boolean logicIsSet;

  /** Whether a command has declared or used a name. After that, {@code set-logic} is an error. */
  private boolean started;

  private boolean keepsAssertionText;

  /** The place of the current command. */
  private long place;

  CommandGrammar(
      Lexer lexer,
      Declarations declarations,
      TermReader terms,
      DeclarationReader declarationReader,
      ExtensionReader extensionReader,
      AbandonedScope abandonedScope) {
    this.lexer = lexer;
    this.declarations = declarations;
    this.terms = terms;
    this.declarationReader = declarationReader;
    this.extensionReader = extensionReader;
    this.abandonedScope = abandonedScope;
    scopeCounts = new ScopeCounts(lexer);
  }

  /** Reads to the end of the command whose name is the current token. */
  Command read(Name name, long commandPlace) {
    place = commandPlace;
    Command command = extensionReader.read(name.text, place);
    if (command != null) {
      started |= command == Command.Simple.DECLARE;
      return command;
    }
    command = commandOverNames(name.text);
    started |= command != null;
    return command != null ? command : otherCommand(name);
  }

  private @Nullable Command commandOverNames(String name) {
    switch (name) {
      case "assert" -> {
        return assertion();
      }
      case "check-sat" -> {
        return new Command.CheckSat(writtenTerms(true));
      }
      case "check-sat-assuming" -> {
        return new Command.CheckSat(listOfTerms(true));
      }
      case "get-value" -> {
        return new Command.GetValue(listOfTerms(false));
      }
      case "push" -> {
        int count = scopeCounts.ofPush(declarations.scopes());
        declarations.push(count);
        return new Command.Push(count);
      }
      case "pop" -> {
        int count = scopeCounts.ofPop(declarations.scopes());
        declarations.pop(count);
        abandonedScope.closeFrom(declarations.scopes() + 1);
        return new Command.Pop(count);
      }
      case "declare-fun" -> declarationReader.declareFunction(true);
      case "declare-const" -> declarationReader.declareFunction(false);
      case "define-fun" -> declarationReader.defineFunction(true);
      case "define-const" -> declarationReader.defineFunction(false);
      case "declare-sort" -> declarationReader.declareSort();
      case "define-sort" -> declarationReader.defineSort();
      case "define-fun-rec" -> declarationReader.defineUnlessRecursive(false);
      case "define-funs-rec" -> declarationReader.defineUnlessRecursive(true);
      case "declare-datatype", "declare-datatypes", "declare-codatatypes" ->
          throw declarationReader.refuseDatatypes(place);
      case "declare-sort-parameter" -> declarationReader.declareSortParameter();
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
      case "get-interpolants" -> new PartsReader(lexer).read();
      case "get-model" -> closed(Command.Simple.GET_MODEL);
      case "get-proof" -> closed(Command.Simple.GET_PROOF);
      case "get-unsat-assumptions" -> closed(Command.Simple.GET_UNSAT_ASSUMPTIONS);
      case "get-unsat-core" -> closed(Command.Simple.GET_UNSAT_CORE);
      case "exit" -> closed(Command.Simple.EXIT);
      case "reset" -> reset();
      case "reset-assertions" -> {
        lexer.expectClose();
        declarations.popAll();
        abandonedScope.closeFrom(0);
        scopeCounts.reset();
        yield Command.Simple.RESET_ASSERTIONS;
      }
      case "benchmark" ->
          throw new ReadFailure(
              place, "this is SMT-LIB 1; only SMT-LIB 2 is supported", ReadFailure.Fault.FATAL);
      default -> throw ReadFailure.malformed(lexer.place(), "unknown command " + name);
    };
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
    } catch (ReadFailure failure) {
      throw failure.fault() == ReadFailure.Fault.UNSUPPORTED
          ? failure.as(ReadFailure.Fault.UNSUPPORTED_CONSTRAINT)
          : failure;
    }
    Optional<String> name = Optional.empty();
    for (FunctionBinding.Abbreviation label : terms.labels()) {
      if (label.term().equals(formula)) {
        name = Optional.of(label.name().text);
      }
    }
    return closed(new Command.Assert(formula, name, lexer.stopRecording()));
  }

  private Term term() {
    long start = lexer.place();
    Term term = terms.read();
    declarations.requireNoSortParameter(term, start);
    return term;
  }

  private Term formula(String role) {
    long start = lexer.place();
    Term formula = term();
    if (!formula.sort().isBool()) {
      throw ReadFailure.malformed(start, role + " must have sort Bool, not " + formula.sort());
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
      Term term = areAssumptions ? formula("an assumption") : term();
      written.add(new Command.Written(term, lexer.stopRecording()));
    }
    return List.copyOf(written);
  }

  private Command setLogic() {
    String name = lexer.expectName("the name of a logic").text;
    lexer.expectClose();
    if (logicIsSet || started) {
      throw ReadFailure.malformed(
          place,
          logicIsSet
              ? "the logic is already set"
              : "set-logic must come before declarations and assertions");
    }
    logicIsSet = true;
    declarations.setTheorySymbols(declarations.theorySymbols().inLogic(Logic.canonical(name)));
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

  /** Applies the options that affect parsing. */
  private void setFlag(String key, boolean on) {
    if (key.equals("global-declarations") || key.equals("global-decls")) {
      if (on != declarations.isGlobal()
          && (declarations.mark() > 0 || declarations.scopes() > 0 || abandonedScope.isOpen())) {
        throw ReadFailure.malformed(
            place, ":" + key + " must be set before any declaration or push");
      }
      declarations.setGlobal(on);
    } else if (key.equals("produce-assertions") || key.equals("interactive-mode")) {
      keepsAssertionText = on;
    }
  }

  /**
   * The value of {@code set-info} is skipped, unless it is the {@link ScriptWriter#OPTION_INFO
   * setting of an option}.
   */
  private Command setInfo() {
    if (keyword().equals(ScriptWriter.OPTION_INFO)) {
      lexer.expect(Token.STRING, "a string of the form \"key=value\"");
      String[] setting = lexer.content().split("=", 2);
      return closed(new Command.SetOption(setting[0], setting.length == 2 ? setting[1] : ""));
    }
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
    declarations.setTheorySymbols(declarations.theorySymbols().inLogic(Logic.ALL));
    abandonedScope.closeFrom(AbandonedScope.GLOBAL_SCOPE);
    scopeCounts.reset();
    extensionReader.restart();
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
