package dev.entente.theory.datatypes;

import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.SortSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Declares a datatype. A builder is not thread-safe.
 *
 * <pre>{@code
 * DatatypeBuilder list = new DatatypeBuilder("List", 1);
 * Sort element = list.parameter(0);
 * list.constructor("nil");
 * list.constructor("cons").field("head", element).field("tail", list.sort(element));
 * Datatype integers = Datatype.of(Sort.of(list.build(), Sort.INT));
 * }</pre>
 *
 * <p>Equal declarations give equal sorts, and different declarations give different sorts, whatever
 * their names.
 */
public final class DatatypeBuilder {
  private final String name;
  private final int arity;
  private final Map<String, Map<String, Sort>> fieldsOfConstructor = new LinkedHashMap<>();
  private final Set<String> functionNames = new HashSet<>();
  private @Nullable Map<String, Sort> latestFields;

  /** Starts a datatype without parameters. */
  public DatatypeBuilder(String name) {
    this(name, 0);
  }

  /** Starts a datatype that has some sorts as parameters. */
  public DatatypeBuilder(String name, int arity) {
    if (arity < 0) {
      throw new SortException("the datatype " + name + " cannot have " + arity + " parameters");
    }
    this.name = name;
    this.arity = arity;
  }

  /** Stands for a parameter, counted from 0, in the sort of a field. */
  public Sort parameter(int index) {
    return Declaration.parameter(Objects.checkIndex(index, arity));
  }

  /** Stands for this datatype in the sort of a field: its own, or that of one built with it. */
  public Sort sort(Sort... parameters) {
    return Sort.of(reference(), parameters);
  }

  SortSymbol reference() {
    return Declaration.reference(name, arity);
  }

  /**
   * Adds a constructor.
   *
   * @throws SortException if the datatype has a constructor or a field of that name
   */
  public DatatypeBuilder constructor(String constructor) {
    requireNew(constructor);
    latestFields = new LinkedHashMap<>();
    fieldsOfConstructor.put(constructor, latestFields);
    return this;
  }

  /**
   * Adds a field to the latest constructor.
   *
   * @throws SortException if the datatype has a constructor or a field of that name
   * @throws IllegalStateException if there is no constructor yet
   */
  public DatatypeBuilder field(String selector, Sort sort) {
    if (latestFields == null) {
      throw new IllegalStateException("the field " + selector + " must follow a constructor");
    }
    requireNew(selector);
    latestFields.put(selector, sort);
    return this;
  }

  private void requireNew(String function) {
    if (!functionNames.add(function)) {
      throw new SortException("the datatype " + name + " declares " + function + " twice");
    }
  }

  /**
   * The datatype's sort constructor, to be applied by {@link Sort#of}.
   *
   * @throws SortException if the datatype has no finite value
   * @throws UnsupportedFeatureException if it contains itself inside a sort that is no datatype,
   *     such as an array, or at ever larger parameters
   */
  public SortSymbol build() {
    return buildTogether(List.of(this)).get(0);
  }

  /** Does as {@link #build} for datatypes that may mention each other, and keeps their order. */
  public static List<SortSymbol> buildTogether(List<DatatypeBuilder> builders) {
    List<Declaration.Template> templates = new ArrayList<>();
    for (DatatypeBuilder builder : builders) {
      Map<String, Map<String, Sort>> constructors = new LinkedHashMap<>();
      for (Map.Entry<String, Map<String, Sort>> entry : builder.fieldsOfConstructor.entrySet()) {
        constructors.put(entry.getKey(), new LinkedHashMap<>(entry.getValue()));
      }
      templates.add(new Declaration.Template(builder.name, builder.arity, constructors));
    }
    Declaration declaration = Declaration.of(templates);
    WellFormedness.check(declaration);
    return declaration.sorts();
  }
}
