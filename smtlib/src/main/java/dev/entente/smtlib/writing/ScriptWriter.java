package dev.entente.smtlib.writing;

import dev.entente.api.internal.Subterms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.option.Options;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadLimits;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the commands of a script, one a line, and before each the declarations that it needs. */
public final class ScriptWriter {
  /**
   * The keyword of a {@code set-info} whose value, {@code "key=value"}, sets one of Entente's
   * options. Other solvers pass over it, whereas an unknown {@code set-option} is an error to Z3.
   */
  public static final String OPTION_INFO = "entente-option";

  private final Consumer<String> lines;
  private final Namespace functionNames;
  private final Namespace sortNames;
  private final ScriptNames names;
  private final @Nullable PortableTerms portableTerms;
  private final Set<String> assertionNames = new HashSet<>();
  private int scopes;

  private ScriptWriter(boolean isPortable, Consumer<String> lines) {
    this.lines = lines;
    functionNames = new Namespace(name -> isPortable && PortableTerms.isReservedFunction(name));
    sortNames = new Namespace(name -> isPortable && PortableTerms.isReservedSort(name));
    portableTerms = isPortable ? new PortableTerms() : null;
    names = new ScriptNames(functionNames, sortNames, !isPortable, lines);
    reserve(Signatures.CORE);
  }

  /**
   * A writer for terms that are not known yet, and for other solvers too. It declares no name that
   * a signature or one of those solvers has.
   */
  public static ScriptWriter portable(Collection<Signature> signatures, Consumer<String> lines) {
    ScriptWriter writer = new ScriptWriter(true, lines);
    signatures.forEach(writer::reserve);
    return writer;
  }

  /**
   * A writer for just these terms, which has written all their declarations. A symbol is renamed
   * only if the terms could not be read back otherwise.
   */
  public static ScriptWriter declaring(Collection<Term> terms, Consumer<String> lines) {
    ScriptWriter writer = new ScriptWriter(false, lines);
    List<Term> subterms = Subterms.of(terms);
    Set<Sort> sorts = new LinkedHashSet<>();
    for (Term subterm : subterms) {
      sorts.add(subterm.sort());
      writer.reserveTheorySymbolOf(subterm);
    }
    sorts.forEach(sort -> sort.withComponents().forEach(writer::reserveTheorySortsOf));
    for (Term subterm : subterms) {
      if (subterm.symbol() instanceof FunctionSymbol function) {
        writer.names.claim(function);
      }
    }
    sorts.forEach(writer.names::declare);
    terms.forEach(writer::declare);
    return writer;
  }

  private void reserve(Signature signature) {
    signature.symbols().forEach(symbol -> functionNames.reserve(symbol.spelling()));
    signature.sorts().forEach(sort -> sortNames.reserve(sort.name()));
  }

  private void reserveTheorySymbolOf(Term term) {
    Symbol symbol = term.symbol();
    if (term.isNumeral()) {
      functionNames.reserve(Arithmetic.SUBTRACT.spelling());
      functionNames.reserve(Arithmetic.DIVIDE.spelling());
    } else if (!(symbol instanceof FunctionSymbol)
        && symbol.declaration().isEmpty()
        && symbol.indices().isEmpty()) {
      functionNames.reserve(symbol.spelling());
    }
  }

  private void reserveTheorySortsOf(Sort sort) {
    if (!sort.signature().equals(Signatures.UNINTERPRETED)
        && sort.symbol().declaration().isEmpty()) {
      sortNames.reserve(sort.symbol().name());
    }
    sort.parameters().forEach(this::reserveTheorySortsOf);
  }

  /** Writes the options that are set, but for the reader's limits, which no script may set. */
  public static void writeOptions(Options options, Consumer<String> lines) {
    for (Map.Entry<String, String> setting : options.settings().entrySet()) {
      if (ReadLimits.ALL.stream().noneMatch(limit -> limit.key().equals(setting.getKey()))) {
        String value = Printer.string(setting.getKey() + "=" + setting.getValue());
        lines.accept("(set-info :" + OPTION_INFO + " " + value + ")");
      }
    }
  }

  /** Writes the declarations that a term needs. */
  public void declare(Term term) {
    names.valueOf(asWritten(term));
  }

  private Term asWritten(Term term) {
    return portableTerms == null ? term : portableTerms.valueOf(term);
  }

  /** Whether a term has a function that is still to be declared, and an assertion has its name. */
  public boolean needsNameOfAssertion(Term term) {
    return !assertionNames.isEmpty()
        && new TermWalk<Boolean>() {
          @Override
          protected @Nullable Boolean enter(Term subterm) {
            return names.hasVisited(subterm) ? Boolean.FALSE : null;
          }

          @Override
          protected Boolean leave(Term subterm) {
            return (subterm.symbol() instanceof FunctionSymbol function
                    && assertionNames.contains(function.spelling()))
                || subterm.arguments().stream().anyMatch(this::known);
          }
        }.valueOf(asWritten(term));
  }

  /** Writes the declarations that a term needs, and gives its text. */
  public String text(Term term) {
    return Printer.term(names.valueOf(asWritten(term)));
  }

  /** Opens or closes scopes until so many are open. */
  public void setScopes(int open) {
    if (open != scopes) {
      lines.accept((open > scopes ? "(push " : "(pop ") + Math.abs(open - scopes) + ")");
      scopes = open;
    }
  }

  /** Writes an assertion. Its name, if it has one, gets a suffix if the script has used it. */
  public void add(Term formula, @Nullable String name) {
    String text = text(formula);
    if (name != null) {
      String label = functionNames.claim(name);
      assertionNames.add(label);
      text = "(! " + text + " :named " + Printer.symbol(label) + ")";
    }
    lines.accept("(assert " + text + ")");
  }
}
