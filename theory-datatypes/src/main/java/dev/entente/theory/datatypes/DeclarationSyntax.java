package dev.entente.theory.datatypes;

import dev.entente.api.EntenteException;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.SExpression;
import dev.entente.api.term.SortSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads one command that declares datatypes. Beside SMT-LIB 2.6 it takes the older form that Z3
 * introduced. In both, a constructor without fields may stand without parentheses, and a datatype
 * of the command without its parameters.
 *
 * <pre>
 * (declare-datatypes ((List 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))))
 * (declare-datatypes (T) ((List nil (cons (head T) (tail List)))))
 * </pre>
 */
final class DeclarationSyntax {
  /** One datatype as it is written. */
  private record Written(
      DatatypeBuilder builder, List<SExpression> parameters, List<SExpression> constructors) {}

  private final CommandArguments arguments;
  private final Map<String, Written> datatypes = new LinkedHashMap<>();

  DeclarationSyntax(CommandArguments arguments) {
    this.arguments = arguments;
  }

  /** Reads the arguments of {@code declare-datatype}. */
  void readOne() {
    SExpression name = arguments.nextExpression();
    addStandard(name, arguments.nextExpression());
    declareAll();
  }

  /** Reads the arguments of {@code declare-datatypes}. */
  void readSeveral() {
    List<SExpression> heads = list(arguments.nextExpression(), 0, "a list of sorts");
    List<SExpression> bodies = list(arguments.nextExpression(), 0, "a list of datatypes");
    if (heads.isEmpty() || heads.get(0).kind() != SExpression.Kind.LIST) {
      for (SExpression body : bodies) {
        List<SExpression> items = list(body, 1, "a datatype's name and constructors");
        add(items.get(0), heads, items.subList(1, items.size()));
      }
    } else if (heads.size() != bodies.size()) {
      throw new EntenteException(
          "each sort needs one list of constructors, but there are "
              + bodies.size()
              + " for "
              + heads.size());
    } else {
      for (int i = 0; i < heads.size(); i++) {
        List<SExpression> head = pair(heads.get(i), "a sort's name and arity");
        int arity = addStandard(head.get(0), bodies.get(i));
        if (!head.get(1).text().equals(String.valueOf(arity))) {
          throw new EntenteException(
              "the arity of "
                  + head.get(0).text()
                  + " must be the number of its parameters, "
                  + arity);
        }
      }
    }
    declareAll();
  }

  /** Notes a datatype in the syntax of SMT-LIB 2.6, and gives the number of its parameters. */
  private int addStandard(SExpression name, SExpression body) {
    List<SExpression> items = list(body, 0, "a list of constructors");
    List<SExpression> parameters = List.of();
    if (!items.isEmpty() && items.get(0).text().equals("par")) {
      List<SExpression> parts = items.subList(1, items.size());
      if (parts.size() != 2) {
        throw new EntenteException("par takes a list of parameters and a list of constructors");
      }
      parameters = list(parts.get(0), 0, "a list of parameters");
      items = list(parts.get(1), 0, "a list of constructors");
    }
    add(name, parameters, items);
    return parameters.size();
  }

  private void add(SExpression head, List<SExpression> parameters, List<SExpression> constructors) {
    String name = symbol(head, "the name of a datatype");
    Set<String> seen = new HashSet<>();
    for (SExpression parameter : parameters) {
      if (!seen.add(symbol(parameter, "the name of a parameter"))) {
        throw new EntenteException(name + " has the parameter " + parameter.text() + " twice");
      }
    }
    DatatypeBuilder builder = new DatatypeBuilder(name, parameters.size());
    if (datatypes.put(name, new Written(builder, parameters, constructors)) != null) {
      throw new EntenteException("the datatype " + name + " is declared twice");
    }
  }

  private void declareAll() {
    List<DatatypeBuilder> builders = new ArrayList<>();
    for (Written datatype : datatypes.values()) {
      builders.add(datatype.builder);
      for (SExpression constructor : datatype.constructors) {
        addConstructor(constructor, datatype);
      }
    }
    for (SortSymbol sort : DatatypeBuilder.buildTogether(builders)) {
      arguments.declareSort(sort);
      Notations.declareFunctions(sort, arguments);
    }
  }

  private void addConstructor(SExpression written, Written datatype) {
    List<SExpression> items =
        written.kind() == SExpression.Kind.SYMBOL
            ? List.of(written)
            : list(written, 1, "a constructor");
    datatype.builder.constructor(symbol(items.get(0), "the name of a constructor"));
    for (SExpression item : items.subList(1, items.size())) {
      List<SExpression> field = pair(item, "a selector's name and sort");
      Map<String, SortSymbol> placeholders = new HashMap<>();
      SExpression sort = complete(field.get(1), true, datatype, placeholders);
      datatype.builder.field(
          symbol(field.get(0), "the name of a selector"), arguments.sort(sort, placeholders));
    }
  }

  /**
   * Writes out the parameters that a sort omits, and collects the placeholders for its names.
   *
   * @param isWhole whether the expression is a whole sort, and not the first item of a list
   */
  private SExpression complete(
      SExpression sort, boolean isWhole, Written within, Map<String, SortSymbol> placeholders) {
    List<SExpression> items = new ArrayList<>();
    if (sort.kind() == SExpression.Kind.LIST) {
      for (SExpression item : sort.items()) {
        items.add(complete(item, !items.isEmpty(), within, placeholders));
      }
      return new SExpression(SExpression.Kind.LIST, "", items);
    }
    for (int i = 0; i < within.parameters.size(); i++) {
      if (within.parameters.get(i).text().equals(sort.text())) {
        placeholders.put(sort.text(), within.builder.parameter(i).symbol());
        return sort;
      }
    }
    Written named = datatypes.get(sort.text());
    if (named == null) {
      return sort;
    }
    placeholders.put(sort.text(), named.builder.reference());
    if (named.parameters.isEmpty() || !isWhole) {
      return sort;
    }
    if (named.parameters.size() != within.parameters.size()) {
      throw new EntenteException("the sort " + sort.text() + " needs its parameters here");
    }
    items.add(sort);
    items.addAll(within.parameters);
    return complete(new SExpression(SExpression.Kind.LIST, "", items), true, within, placeholders);
  }

  private static List<SExpression> list(SExpression written, int least, String description) {
    if (written.kind() != SExpression.Kind.LIST || written.items().size() < least) {
      throw unexpected(written, description);
    }
    return written.items();
  }

  private static List<SExpression> pair(SExpression written, String description) {
    if (written.items().size() != 2) {
      throw unexpected(written, description + " in parentheses");
    }
    return written.items();
  }

  private static String symbol(SExpression written, String description) {
    if (written.kind() != SExpression.Kind.SYMBOL) {
      throw unexpected(written, description);
    }
    return written.text();
  }

  private static EntenteException unexpected(SExpression found, String expected) {
    String text =
        found.kind() == SExpression.Kind.LIST ? "a list of " + found.items().size() : found.text();
    return new EntenteException("expected " + expected + ", but found " + text);
  }
}
