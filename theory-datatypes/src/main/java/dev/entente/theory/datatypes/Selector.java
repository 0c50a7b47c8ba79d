package dev.entente.theory.datatypes;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import java.util.List;

/**
 * A selector of a datatype, such as {@code head}. On the values of other constructors it is an
 * unspecified function, which each model chooses.
 */
public final class Selector extends DatatypeSymbol {
  private final Constructor constructor;
  private final int position;

  Selector(Constructor constructor, String name, int position) {
    super(
        constructor.datatype().declaration(),
        name,
        Rank.uniform(
            1, constructor.rank().result(), constructor.rank().parameters().get(position)));
    this.constructor = constructor;
    this.position = position;
  }

  /** The constructor that has this field. */
  public Constructor constructor() {
    return constructor;
  }

  /** The place of this field among the constructor's arguments, counted from 0. */
  public int position() {
    return position;
  }

  @Override
  public Symbol instantiate(Rank instance) {
    return Datatype.of(instance.parameters().get(0)).selector(spelling());
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    Term value = values.get(0);
    return value.is(constructor) ? value.argument(position) : model.lookUp(this, values);
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    Term argument = application.argument(0);
    return rewriter.simplifies() && argument.is(constructor)
        ? argument.argument(position)
        : application;
  }
}
