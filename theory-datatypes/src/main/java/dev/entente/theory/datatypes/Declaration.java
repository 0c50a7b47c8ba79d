package dev.entente.theory.datatypes;

import dev.entente.api.term.Sort;
import dev.entente.api.term.SortDeclaration;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Some datatypes that are declared together, and may mention each other.
 *
 * <p>The sorts of the fields hold placeholders: for the parameters, and for the datatypes of this
 * declaration. So a declaration has no cycle, and can be compared by structure. Like terms,
 * declarations are hash-consed, so that in practice equal ones are the same object.
 */
final class Declaration implements SortDeclaration {
  private static final String PARAMETER_PREFIX = "?T";

  /** No script can write a name that holds a bar. */
  private static final String REFERENCE_PREFIX = "|";

  private static final Map<Declaration, WeakReference<Declaration>> IN_USE = new WeakHashMap<>();

  /**
   * One datatype, with placeholders in its sorts.
   *
   * @param constructors for the name of each constructor, the names and sorts of its fields
   */
  record Template(String name, int arity, Map<String, Map<String, Sort>> constructors) {}

  private final Map<String, Template> templates = new LinkedHashMap<>();

  /** All names, arities and sorts, in order. */
  private final List<Object> structure = new ArrayList<>();

  private final int hash;
  private final Map<Sort, Datatype> instances = new ConcurrentHashMap<>();

  private Declaration(List<Template> declared) {
    for (Template template : declared) {
      if (templates.put(template.name, template) != null) {
        throw new SortException("the datatype " + template.name + " is declared twice");
      }
      structure.add(List.of(template.name, template.arity));
      for (Map.Entry<String, Map<String, Sort>> constructor : template.constructors.entrySet()) {
        structure.add(constructor.getKey());
        structure.add(List.copyOf(constructor.getValue().keySet()));
        structure.add(List.copyOf(constructor.getValue().values()));
      }
    }
    hash = structure.hashCode();
  }

  /** The one declaration of these templates. */
  static Declaration of(List<Template> templates) {
    Declaration fresh = new Declaration(templates);
    synchronized (IN_USE) {
      WeakReference<Declaration> entry = IN_USE.get(fresh);
      Declaration known = entry == null ? null : entry.get();
      if (known == null) {
        IN_USE.put(fresh, new WeakReference<>(fresh));
      }
      return known == null ? fresh : known;
    }
  }

  /** The placeholder for a parameter. */
  static Sort parameter(int index) {
    return Sort.of(SortSymbol.of(PARAMETER_PREFIX + index, 0, DatatypeSignature.INSTANCE));
  }

  /** The placeholder for a datatype of the same declaration. */
  static SortSymbol reference(String name, int arity) {
    return SortSymbol.of(REFERENCE_PREFIX + name, arity, DatatypeSignature.INSTANCE);
  }

  /** The number of the parameter that a sort stands for, or -1. */
  static int parameterIndex(Sort sort) {
    return isPlaceholder(sort, PARAMETER_PREFIX)
        ? Integer.parseInt(sort.symbol().name().substring(PARAMETER_PREFIX.length()))
        : -1;
  }

  /** The name of the datatype that a sort stands for, or null if it is no such placeholder. */
  static @Nullable String referencedName(Sort sort) {
    return isPlaceholder(sort, REFERENCE_PREFIX)
        ? sort.symbol().name().substring(REFERENCE_PREFIX.length())
        : null;
  }

  private static boolean isPlaceholder(Sort sort, String prefix) {
    return sort.signature().equals(DatatypeSignature.INSTANCE)
        && sort.symbol().declaration().isEmpty()
        && sort.symbol().name().startsWith(prefix);
  }

  /** The numbers of the parameters that occur in some sorts. */
  static BitSet parametersIn(Iterable<Sort> sorts) {
    BitSet parameters = new BitSet();
    for (Sort sort : sorts) {
      if (parameterIndex(sort) >= 0) {
        parameters.set(parameterIndex(sort));
      }
      parameters.or(parametersIn(sort.parameters()));
    }
    return parameters;
  }

  /** The sort constructors that this declaration introduces. */
  List<SortSymbol> sorts() {
    List<SortSymbol> sorts = new ArrayList<>();
    for (Template template : templates.values()) {
      sorts.add(symbolOf(template));
    }
    return sorts;
  }

  private SortSymbol symbolOf(Template template) {
    return SortSymbol.of(template.name, template.arity, DatatypeSignature.INSTANCE, this);
  }

  Template template(String name) {
    Template template = templates.get(name);
    if (template == null) {
      throw new SortException(
          "the datatype " + name + " must be built together with those that mention it");
    }
    return template;
  }

  /** The one datatype of a sort that this declaration introduces. */
  Datatype instance(Sort sort) {
    Datatype known = instances.get(sort);
    if (known == null) {
      Datatype made = new Datatype(sort, this);
      known = Objects.requireNonNullElse(instances.putIfAbsent(sort, made), made);
    }
    return known;
  }

  /** The sort of a field, with its placeholders replaced. */
  Sort instantiate(Sort field, List<Sort> parameters) {
    if (parameterIndex(field) >= 0) {
      return parameters.get(parameterIndex(field));
    }
    Sort[] inner = new Sort[field.parameters().size()];
    for (int i = 0; i < inner.length; i++) {
      inner[i] = instantiate(field.parameters().get(i), parameters);
    }
    String referenced = referencedName(field);
    return Sort.of(referenced == null ? field.symbol() : symbolOf(template(referenced)), inner);
  }

  @Override
  public String command(Names names) {
    StringJoiner heads = new StringJoiner(" ", "(", ")");
    StringJoiner bodies = new StringJoiner(" ", "(", ")");
    for (Template template : templates.values()) {
      heads.add("(" + names.sortName(symbolOf(template)) + " " + template.arity + ")");
      bodies.add(write(template, names));
    }
    return "(declare-datatypes " + heads + " " + bodies + ")";
  }

  private String write(Template template, Names names) {
    List<Sort> parameters = new ArrayList<>();
    StringJoiner parameterList = new StringJoiner(" ", "(", ")");
    for (int i = 0; i < template.arity; i++) {
      parameters.add(parameter(i));
      parameterList.add(names.sortText(parameter(i)));
    }
    StringJoiner constructors = new StringJoiner(" ", "(", ")");
    for (Map.Entry<String, Map<String, Sort>> entry : template.constructors.entrySet()) {
      StringJoiner constructor =
          new StringJoiner(" ", "(", ")").add(names.functionName(entry.getKey()));
      for (Map.Entry<String, Sort> field : entry.getValue().entrySet()) {
        Sort sort = instantiate(field.getValue(), parameters);
        constructor.add(
            "(" + names.functionName(field.getKey()) + " " + names.sortText(sort) + ")");
      }
      constructors.add(constructor.toString());
    }
    return template.arity == 0
        ? constructors.toString()
        : "(par " + parameterList + " " + constructors + ")";
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Declaration other
            && hash == other.hash
            && structure.equals(other.structure));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
