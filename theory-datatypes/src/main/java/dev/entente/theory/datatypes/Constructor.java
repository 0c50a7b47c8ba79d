package dev.entente.theory.datatypes;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A constructor of a datatype, such as {@code cons}. Applied to values, it is a value. */
public final class Constructor extends DatatypeSymbol {
  private final Datatype datatype;
  private final List<Selector> selectors;
  private final Tester tester;
  private final boolean isQualified;

  /** Takes the fields as they are declared, with placeholders in their sorts. */
  Constructor(Datatype datatype, String name, Map<String, Sort> fields) {
    super(datatype.declaration(), name, rankOf(datatype, fields));
    this.datatype = datatype;
    List<Selector> made = new ArrayList<>();
    for (String field : fields.keySet()) {
      made.add(new Selector(this, field, made.size()));
    }
    this.selectors = List.copyOf(made);
    this.tester = new Tester(this);
    this.isQualified =
        Declaration.parametersIn(fields.values()).cardinality() < datatype.sort().symbol().arity();
  }

  private static Rank rankOf(Datatype datatype, Map<String, Sort> fields) {
    List<Sort> sorts = new ArrayList<>();
    for (Sort field : fields.values()) {
      sorts.add(datatype.declaration().instantiate(field, datatype.sort().parameters()));
    }
    return new Rank(sorts, datatype.sort());
  }

  /** The datatype that this constructor makes. */
  public Datatype datatype() {
    return datatype;
  }

  /** The selectors of the fields, in order. */
  public List<Selector> selectors() {
    return selectors;
  }

  /** The predicate {@code (_ is C)}, which holds of the values that this constructor makes. */
  public Symbol tester() {
    return tester;
  }

  /** The selectors applied to a term. */
  List<Term> fieldsOf(Term term) {
    List<Term> fields = new ArrayList<>();
    for (Selector selector : selectors) {
      fields.add(Terms.apply(selector, term));
    }
    return fields;
  }

  @Override
  public boolean isValue() {
    return selectors.isEmpty();
  }

  @Override
  public boolean isQualified() {
    return isQualified;
  }

  @Override
  public Symbol instantiate(Rank instance) {
    return Datatype.of(instance.result()).constructor(spelling());
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.apply(this, values);
  }
}
