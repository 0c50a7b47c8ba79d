package dev.entente.smtlib;

import dev.entente.api.EntenteException;
import dev.entente.api.kit.Atoms;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.smtlib.reading.SymbolCharacters;
import dev.entente.smtlib.writing.ModelWriter;
import dev.entente.smtlib.writing.ScriptWriter;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Writes sorts, terms and models as SMT-LIB 2.7 that reads back as the same thing. */
public final class Printer {
  private static final Set<String> RESERVED =
      Set.of(
          ("! _ as BINARY DECIMAL exists forall HEXADECIMAL lambda let match NUMERAL par STRING assert"
                  + " check-sat check-sat-assuming declare-const declare-datatype declare-datatypes"
                  + " declare-fun declare-sort declare-sort-parameter define-const"
                  + " define-fun define-fun-rec define-funs-rec define-sort"
                  + " echo exit get-assertions get-assignment get-info get-model get-option get-proof"
                  + " get-unsat-assumptions get-unsat-core get-value pop push reset reset-assertions"
                  + " set-info set-logic set-option")
              .split(" "));

  private static final int LARGEST_PLAIN_VALUE = 2_000_000;

  private Printer() {}

  /**
   * A name, between bars if it needs them.
   *
   * @throws EntenteException if it holds a bar, which SMT-LIB has no way to write
   */
  public static String symbol(String name) {
    boolean simple =
        !name.isEmpty() && !Character.isDigit(name.charAt(0)) && !RESERVED.contains(name);
    for (int i = 0; simple && i < name.length(); i++) {
      simple = SymbolCharacters.includes(name.charAt(i));
    }
    if (!simple && name.indexOf('|') >= 0) {
      throw new EntenteException("SMT-LIB cannot write the name " + name + ", which holds a bar");
    }
    return simple ? name : "|" + name + "|";
  }

  /** A string literal with the given content. */
  public static String string(String content) {
    return '"' + content.replace("\"", "\"\"") + '"';
  }

  /** A sort. */
  public static String sort(Sort sort) {
    String name = symbol(sort.symbol().name());
    if (!sort.symbol().indices().isEmpty()) {
      return "(_ " + name + " " + String.join(" ", sort.symbol().indices()) + ")";
    }
    if (sort.parameters().isEmpty()) {
      return name;
    }
    StringBuilder text = new StringBuilder("(").append(name);
    for (Sort parameter : sort.parameters()) {
      text.append(' ').append(sort(parameter));
    }
    return text.append(')').toString();
  }

  /**
   * A term. If writing out its shared subterms would make the text much longer, {@code let} names
   * them.
   */
  public static String term(Term term) {
    return new TermWriter().write(term, 0);
  }

  /**
   * A script that declares all that the formulas need, and asserts each. {@link Parser#formulas}
   * reads it back as the same terms, unless a name had to change: one that stands for two symbols,
   * that holds a character that SMT-LIB cannot write, such as a bar, or that is a theory's which
   * the script needs.
   *
   * @throws dev.entente.api.term.SortException if a term is not a formula
   */
  public static String script(Collection<Term> formulas) {
    formulas.forEach(Atoms::requireFormula);
    StringBuilder script = new StringBuilder();
    ScriptWriter writer =
        ScriptWriter.declaring(formulas, line -> script.append(line).append('\n'));
    formulas.forEach(formula -> writer.add(formula, null));
    return script.toString();
  }

  /**
   * A value of a model. Clients expect no {@code let}, so {@code let} is used only if the value's
   * tree would have millions of nodes, as that of forty nested arrays can.
   */
  public static String value(Term value) {
    return new TermWriter().write(value, LARGEST_PLAIN_VALUE);
  }

  /** The response to {@code get-model}: a {@code define-fun} for each of the given symbols. */
  public static String model(Model model, List<FunctionSymbol> symbols) {
    return new ModelWriter(List.of()).model(model, symbols);
  }
}
