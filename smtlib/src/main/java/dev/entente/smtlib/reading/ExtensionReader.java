package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.Notation;
import dev.entente.api.script.SExpression;
import dev.entente.api.script.ScriptCommand;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Offers each command to the interpreters of the script's extensions, and reads on their behalf.
 */
final class ExtensionReader implements CommandArguments {
  /** Expressions are read and written by recursion, which this keeps shallow. */
  private static final int MAX_DEPTH = 200;

  private final Lexer lexer;
  private final Declarations declarations;
  private final TermReader terms;
  private final DeclarationReader declarationReader;
  private final List<ScriptExtension> extensions;
  private final List<ScriptInterpreter> interpreters = new ArrayList<>();

  /** Whether the current token starts an argument that is still to be read, or ends the command. */
  private boolean isAhead;

  private boolean isDeclaration;
  private String textOfLastTerm = "";

  ExtensionReader(
      Lexer lexer,
      Declarations declarations,
      TermReader terms,
      DeclarationReader declarationReader,
      Collection<ScriptExtension> extensions) {
    this.lexer = lexer;
    this.declarations = declarations;
    this.terms = terms;
    this.declarationReader = declarationReader;
    this.extensions = List.copyOf(extensions);
    restart();
  }

  /** Replaces the interpreters by new ones, as a script starts. */
  void restart() {
    interpreters.clear();
    for (ScriptExtension extension : extensions) {
      interpreters.add(extension.newInterpreter());
    }
    if (!interpreters.isEmpty()) {
      declarations.setTheorySymbols(declarations.theorySymbols().withNotationsOf(interpreters));
    }
  }

  List<ScriptInterpreter> interpreters() {
    return interpreters;
  }

  /** Reads to the end of a command, or reads nothing and gives null if no interpreter takes it. */
  @Nullable Command read(String name, long place) {
    isAhead = false;
    isDeclaration = name.startsWith("declare-") || name.startsWith("define-");
    for (int i = 0; i < interpreters.size(); i++) {
      Optional<ScriptCommand> command;
      try {
        command = interpreters.get(i).read(name, this);
      } catch (EntenteException refusal) {
        throw refusal instanceof ReadFailure placed ? placed : ReadFailure.at(place, refusal);
      }
      if (command.isPresent()) {
        if (hasNext()) {
          throw lexer.unexpected(")");
        }
        return command.get().equals(ScriptCommand.DECLARATION)
            ? Command.Simple.DECLARE
            : new Command.FromExtension(name, command.get());
      }
    }
    return null;
  }

  @Override
  public boolean hasNext() {
    if (!isAhead) {
      lexer.next();
      isAhead = true;
    }
    return lexer.token() != Token.CLOSE;
  }

  private void startArgument(String description) {
    if (!hasNext()) {
      throw lexer.unexpected(description);
    }
    isAhead = false;
  }

  @Override
  public Term nextTerm() {
    startArgument("a term");
    lexer.startRecording();
    Term term = terms.read();
    declarations.requireNoSortParameter(term, lexer.place());
    textOfLastTerm = lexer.stopRecording();
    return term;
  }

  @Override
  public String textOfLastTerm() {
    return textOfLastTerm;
  }

  @Override
  public SExpression nextExpression() {
    startArgument("another argument");
    return expression(0);
  }

  private SExpression expression(int depth) {
    return switch (lexer.token()) {
      case OPEN -> list(depth);
      case SYMBOL -> {
        if (isDeclaration) {
          declarationReader.noteIfNew(lexer.name());
        }
        yield token(SExpression.Kind.SYMBOL, lexer.content());
      }
      case KEYWORD -> token(SExpression.Kind.KEYWORD, lexer.text().substring(1));
      case NUMERAL, DECIMAL, BITS ->
          token(SExpression.Kind.NUMBER, lexer.withinDigits(lexer.text()));
      case STRING -> token(SExpression.Kind.STRING, lexer.content());
      default -> throw lexer.unexpected("an s-expression");
    };
  }

  private static SExpression token(SExpression.Kind kind, String text) {
    return new SExpression(kind, text, List.of());
  }

  private SExpression list(int depth) {
    if (depth == MAX_DEPTH) {
      throw ReadFailure.unsupported(
          lexer.place(), "this argument may be nested at most " + MAX_DEPTH + " deep");
    }
    List<SExpression> items = new ArrayList<>();
    while (lexer.next() != Token.CLOSE) {
      items.add(expression(depth + 1));
    }
    return new SExpression(SExpression.Kind.LIST, "", items);
  }

  /** Writes the expression out again, so that sorts have one reader. */
  @Override
  public Sort sort(SExpression written, Map<String, SortSymbol> localNames) {
    int mark = declarations.mark();
    try {
      for (Map.Entry<String, SortSymbol> local : localNames.entrySet()) {
        declarations.bindSort(
            lexer.names().intern(local.getKey()), new SortBinding.Constructor(local.getValue()));
      }
      Lexer other = lexer.over(write(written, new StringBuilder()).toString());
      return new SortReader(other, declarations).next();
    } catch (ReadFailure failure) {
      throw new ReadFailure(lexer.place(), failure.reason(), failure.fault());
    } finally {
      declarations.undoTo(mark);
    }
  }

  private static StringBuilder write(SExpression expression, StringBuilder out) {
    String text = expression.text();
    return switch (expression.kind()) {
      case SYMBOL -> out.append(text.equals("_") ? text : "|" + text + "|");
      case KEYWORD -> out.append(':').append(text);
      case NUMBER -> out.append(text);
      case STRING -> out.append(Printer.string(text));
      case LIST -> {
        out.append('(');
        for (SExpression item : expression.items()) {
          write(item, out).append(' ');
        }
        yield out.append(')');
      }
    };
  }

  @Override
  public void declareSort(SortSymbol constructor) {
    Name name = lexer.names().intern(constructor.name());
    declarations.requireFreeSort(name, lexer.place());
    declarations.bindSort(name, new SortBinding.Constructor(constructor));
  }

  @Override
  public void declareFunction(String spelling, Notation meaning) {
    Name name = lexer.names().intern(spelling);
    if (name.function instanceof NotationBinding earlier) {
      declarations.bindFunction(name, NotationBinding.of(meaning, earlier));
    } else {
      declarations.requireFreeFunction(name, lexer.place());
      declarations.bindFunction(name, NotationBinding.of(meaning, null));
    }
  }
}
