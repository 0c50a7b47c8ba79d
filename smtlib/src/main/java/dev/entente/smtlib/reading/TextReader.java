package dev.entente.smtlib.reading;

import dev.entente.api.EntenteException;
import dev.entente.api.option.Options;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortDeclaration;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads strings that hold one term, one sort or one script, over the names that a program has made
 * known. Any other string is a {@link ReadFailure}.
 */
public final class TextReader {
  private final List<Signature> signatures;
  private final List<ScriptExtension> extensions = new ArrayList<>();
  private final TheorySymbols theorySymbols;
  private final KnownNames known = new KnownNames();
  private final Set<SortDeclaration> knownDeclarations = new HashSet<>();

  /** A reader of the standard signatures and the given ones, with the syntax that those bring. */
  public TextReader(Collection<Signature> signatures) {
    this.signatures = List.copyOf(signatures);
    List<ScriptInterpreter> interpreters = new ArrayList<>();
    for (Signature signature : signatures) {
      if (signature instanceof ScriptExtension extension) {
        extensions.add(extension);
        interpreters.add(extension.newInterpreter());
      }
    }
    theorySymbols = new TheorySymbols(signatures).withNotationsOf(interpreters);
  }

  /** Binds the function's name to it. */
  public void declare(FunctionSymbol function) {
    known.add(function);
  }

  /** Binds the names of the declared sorts in a sort, and all that their declarations introduce. */
  public void declare(Sort sort) {
    Deque<Sort> pending = new ArrayDeque<>(List.of(sort));
    while (!pending.isEmpty()) {
      Sort next = pending.remove();
      pending.addAll(next.parameters());
      Optional<SortDeclaration> declaration = next.symbol().declaration();
      if (declaration.isPresent() && knownDeclarations.add(declaration.get())) {
        readAgain(declaration.get(), pending);
      }
      if (isDeclared(next.symbol())) {
        known.add(next.symbol().name(), next.symbol());
      }
    }
  }

  private static boolean isDeclared(SortSymbol sort) {
    return sort.declaration().isPresent() || sort.signature().equals(Signatures.UNINTERPRETED);
  }

  /**
   * Learns a declaration's names by reading its command, which makes an equal declaration. The
   * other declared sorts that it mentions are written by aliases, as their names need not differ.
   */
  private void readAgain(SortDeclaration declaration, Deque<Sort> mentioned) {
    KnownNames aliased = new KnownNames();
    SortDeclaration.Names names =
        new SortDeclaration.Names() {
          private final Map<SortSymbol, SortSymbol> aliases = new HashMap<>();

          @Override
          public String sortName(SortSymbol constructor) {
            return Printer.symbol(constructor.name());
          }

          @Override
          public String functionName(String function) {
            return Printer.symbol(function);
          }

          @Override
          public String sortText(Sort sort) {
            mentioned.add(sort);
            return Printer.sort(withAliases(sort));
          }

          private Sort withAliases(Sort sort) {
            SortSymbol symbol = sort.symbol();
            if (isDeclared(symbol) && !symbol.declaration().equals(Optional.of(declaration))) {
              aliases.putIfAbsent(
                  symbol, SortSymbol.declare("?S" + aliases.size(), symbol.arity()));
              symbol = aliases.getOrDefault(symbol, symbol);
              aliased.add(symbol.name(), sort.symbol());
            }
            return Sort.of(
                symbol, sort.parameters().stream().map(this::withAliases).toArray(Sort[]::new));
          }
        };
    try {
      script(declaration.command(names), aliased);
    } catch (EntenteException unwritable) {
      // A name such as a|b has no spelling. The declaration's functions then stay unknown.
    }
  }

  /** The term that the text spells. */
  public Term term(String text) {
    Lexer lexer = start(text, Options.DEFAULTS);
    return wholeTerm(lexer, new Declarations(theorySymbols, known));
  }

  static Term wholeTerm(Lexer lexer, Declarations declarations) {
    lexer.next();
    Term term = new TermReader(lexer, declarations, new SortReader(lexer, declarations)).read();
    lexer.expect(Token.END, "the end of the text");
    return term;
  }

  /** The sort that the text spells. */
  public Sort sort(String text) {
    Lexer lexer = start(text, Options.DEFAULTS);
    Sort sort = new SortReader(lexer, new Declarations(theorySymbols, known)).next();
    lexer.expect(Token.END, "the end of the text");
    return sort;
  }

  /** What a script leaves asserted. Once all of it is read, its declarations become known. */
  public ScriptContents script(String text) {
    return script(text, known);
  }

  private ScriptContents script(String text, KnownNames usable) {
    Declarations declarations = new Declarations(new TheorySymbols(signatures), usable);
    CommandReader reader =
        new CommandReader(start(text, Options.DEFAULTS), declarations, extensions);
    ScriptContents contents = new ScriptContents();
    Optional<Command> next = reader.next();
    while (next.isPresent() && contents.apply(next.get())) {
      next = reader.next();
    }
    declarations.names().forEach(known::keep);
    return contents;
  }

  static Lexer start(String text, Options options) {
    return new Lexer(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
  }
}
