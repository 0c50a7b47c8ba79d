package dev.entente.theory.datatypes;

import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.Notation;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The meanings of a datatype's names in a script. A name such as {@code cons} stands for one symbol
 * in each instance of the datatype, which the sorts of the arguments choose.
 */
final class Notations {
  /** The start of a tester's name in the syntax before SMT-LIB 2.6. */
  static final String IS = "is-";

  private Notations() {}

  /** Declares the constructors and selectors of a datatype. */
  static void declareFunctions(SortSymbol datatype, CommandArguments script) {
    Declaration declaration = (Declaration) datatype.declaration().orElseThrow();
    for (Map.Entry<String, Map<String, Sort>> constructor :
        declaration.template(datatype.name()).constructors().entrySet()) {
      List<Sort> fields = List.copyOf(constructor.getValue().values());
      script.declareFunction(
          constructor.getKey(), new ConstructorName(datatype, constructor.getKey(), fields));
      for (String selector : constructor.getValue().keySet()) {
        script.declareFunction(selector, new SelectorName(datatype, selector));
      }
    }
  }

  /** The notation for {@code is}, which takes the constructor as an index, or for {@code is-C}. */
  static Notation tester(String name) {
    return new TesterName(name);
  }

  /**
   * The name of a constructor.
   *
   * @param fields the sorts of its fields, with placeholders
   */
  private record ConstructorName(SortSymbol datatype, String name, List<Sort> fields)
      implements Notation {
    @Override
    public Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result) {
      Sort sort = result != null ? result : inferredFrom(arguments);
      return Terms.apply(Datatype.of(sort).constructor(name), arguments);
    }

    private Sort inferredFrom(List<Term> arguments) {
      Map<Integer, Sort> found = new HashMap<>();
      for (int i = 0; i < Math.min(fields.size(), arguments.size()); i++) {
        match(fields.get(i), arguments.get(i).sort(), found);
      }
      Sort[] parameters = new Sort[datatype.arity()];
      for (int i = 0; i < parameters.length; i++) {
        Sort parameter = found.get(i);
        if (parameter == null) {
          throw new SortException(
              "the arguments do not tell the sort of "
                  + name
                  + ": write (as "
                  + name
                  + " ("
                  + datatype
                  + " ...))");
        }
        parameters[i] = parameter;
      }
      return Sort.of(datatype, parameters);
    }

    /** Finds parameters, and leaves mismatches to be reported later. Int converts to Real. */
    private static void match(Sort field, Sort given, Map<Integer, Sort> found) {
      int index = Declaration.parameterIndex(field);
      if (index >= 0 && (!found.containsKey(index) || given.isReal())) {
        found.put(index, given);
      }
      for (int i = 0; i < Math.min(field.parameters().size(), given.parameters().size()); i++) {
        match(field.parameters().get(i), given.parameters().get(i), found);
      }
    }
  }

  private record SelectorName(SortSymbol datatype, String name) implements Notation {
    @Override
    public Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result) {
      if (arguments.size() != 1 || !arguments.get(0).sort().symbol().equals(datatype)) {
        throw new SortException(name + " takes one argument, of the datatype " + datatype);
      }
      return Terms.apply(Datatype.of(arguments.get(0).sort()).selector(name), arguments);
    }
  }

  private record TesterName(String name) implements Notation {
    @Override
    public Term apply(List<String> indices, List<Term> arguments, @Nullable Sort result) {
      boolean isIndexed = name.equals(Tester.SPELLING);
      if (indices.size() != (isIndexed ? 1 : 0) || arguments.size() != 1) {
        throw new SortException(name + " is not declared, and a tester is written ((_ is C) x)");
      }
      String constructor = isIndexed ? indices.get(0) : name.substring(IS.length());
      Datatype datatype = Datatype.of(arguments.get(0).sort());
      return Terms.apply(datatype.constructor(constructor).tester(), arguments);
    }
  }
}
